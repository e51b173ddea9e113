import type { PlainFunction } from './function-with.js';
import type { IsSame } from './logic.js';
import type { FunctionsOf } from './predicate.js';
import type { SignaturesOf } from './read.js';
import type { Intersect } from './rebuild.js';
import type { Signature } from './signature.js';
import type { IsUndeclared } from './undeclared.js';

/**
 * Whether reading lost something of this signature of `F`. That is nearly always its type parameters, and else a
 * predicate on a later parameter.
 */
export type IsErased<F, S extends Signature> =
  IsSame<F, PlainFunction<S['this'], S['parameters'], S['returnType']>> extends true
    ? false
    : IsUndeclared<F, Intersect<FunctionsOf<F, SignaturesOf<F>>>, S>;

/** Whether `F` has just one signature, and that generic. The compiler applies such a one when it compares types. */
export type IsLoneGeneric<F> = SignaturesOf<F>['length'] extends 1
  ? 0 extends 1 & F
    ? false
    : IsErased<F, SignaturesOf<F>[0]>
  : false;
