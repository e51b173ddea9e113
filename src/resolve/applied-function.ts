import type { FunctionWith } from '../core/function-with.js';
import type { Signature } from '../core/signature.js';
import type { PredicateIn } from '../generics/overload.js';

/** A signature that may have been applied. */
export type AppliedFunction<F, S extends Signature> = FunctionWith<
  S['this'],
  S['parameters'],
  S['returnType'],
  PredicateIn<F, S>
>;
