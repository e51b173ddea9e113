import type { IsIrregular } from '../basic/list.js';
import type { IsSame } from '../basic/logic.js';
import type { FunctionWith, PlainFunction } from './function-with.js';
import type { PredicateOf } from './predicate.js';
import type { SignaturesOf } from './read.js';
import type { Intersect } from './rebuild.js';
import type { Signature, Signatures } from './signature.js';
import type { IsUndeclared } from './undeclared.js';

/** One signature of `F` as a function type, with its predicate. */
export type FunctionOf<F, S extends Signature> = FunctionWith<
  S['this'],
  S['parameters'],
  S['returnType'],
  PredicateOf<F, S>
>;

export type FunctionsOf<F, All extends Signatures> = { [K in keyof All]: FunctionOf<F, All[K]> };

/**
 * Whether reading lost something of this signature of `F`. That is nearly always its type parameters, and else a
 * predicate on a later parameter.
 */
export type IsErased<F, S extends Signature> =
  IsSame<F, PlainFunction<S['this'], S['parameters'], S['returnType']>> extends true
    ? false
    : IsUndeclared<F, Intersect<FunctionsOf<F, SignaturesOf<F>>>, S> extends true
      ? true
      : IsUndeclaredAlone<F, S>;

// Where lists are irregular, a look-alike may have dropped this one from the intersection of all.
type IsUndeclaredAlone<F, S extends Signature> =
  true extends HasIrregular<SignaturesOf<F>[number]> ? IsUndeclared<F, FunctionOf<F, S>, S> : false;
type HasIrregular<S> = S extends Signature ? IsIrregular<S['parameters']> : never;
