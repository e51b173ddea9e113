import type { SignaturesOf } from './read.js';
import type { Signature } from './signature.js';
import type { Start } from './window.js';

/**
 * Whether `F` lacks the signature in `Candidates` that has the parameters and return type of `S`.
 *
 * An intersection drops a signature that is identical to an earlier one. So the candidates that are still there
 * behind `F` are those that it does not declare. This sees what `infer` cannot: type parameters and bare assertions.
 */
export type IsUndeclared<F, Candidates, S extends Signature> =
  Shape<S> extends UndeclaredShapes<F, Candidates> ? true : false;

type UndeclaredShapes<F, Candidates> = Shape<SignaturesOf<F & Start & Candidates>[number]>;

type Shape<S> = S extends Signature ? Invariant<[S['parameters'], S['returnType']]> : never;

interface Invariant<in out T> {
  value: T;
}
