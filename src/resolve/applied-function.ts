import type { PredicateIn } from '#engine/overload.js';
import type { FunctionWith } from '../signature/function-with.js';
import type { Signature } from '../signature/signature.js';

/** A signature that may have been applied. */
export type AppliedFunction<F, S extends Signature> = FunctionWith<
  S['this'],
  S['parameters'],
  S['returnType'],
  PredicateIn<F, S>
>;
