import type { FunctionWith } from './function-with.js';
import type { PredicateOf } from './predicate.js';
import type { Signature, Signatures } from './signature.js';

/** One signature of `F` as a function type, with its predicate. */
export type FunctionOf<F, S extends Signature> = FunctionWith<
  S['this'],
  S['parameters'],
  S['returnType'],
  PredicateOf<F, S>
>;

export type FunctionsOf<F, All extends Signatures> = { [K in keyof All]: FunctionOf<F, All[K]> };
