import type { Invariant } from '../basic/logic.js';
import type { SignaturesOf } from './read.js';
import type { Signature } from './signature.js';
import type { Start } from './window.js';

/**
 * The signatures in `Candidates` that `F` does not declare.
 *
 * An intersection drops a signature that is identical to an earlier one, so these are the ones that are still there
 * behind `F`. This sees what `infer` cannot: type parameters and bare assertions.
 */
export type Undeclared<F, Candidates> = SignaturesOf<F & Start & Candidates>;

/** Whether one of those has the parameters and return type of `S`. */
export type IsUndeclared<F, Candidates, S extends Signature> =
  ComparedParts<S> extends ComparedParts<Undeclared<F, Candidates>[number]> ? true : false;

type ComparedParts<S> = S extends Signature ? Invariant<[S['parameters'], S['returnType']]> : never;
