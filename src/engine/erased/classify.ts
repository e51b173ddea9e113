import type { Fits } from '../../basic/logic.js';
import type { IsOverloaded } from '../../signature/limit.js';
import type { Signature } from '../../signature/signature.js';

// The answers of `ts-overloads/plain` to the questions in ../generic/classify.ts. A type parameter reads as its constraint.

export type HasGenerics<_F> = false;
export type IsGeneric<_F, _S extends Signature> = false;

export interface Traits<_F, S extends Signature> {
  takesAsErased: false;
  returnsAsErased: true;
  isLoosened: false;
  hasConst: false;
  hasGenericThis: false;
  loosestResult: S['returnType'];
  besideTypeParameters: never;
}

export type IsOnePlain<F> = Fits<F extends unknown ? IsOverloaded<F> : never, false>;

export type IsRepeatedGeneric<_F, _S extends Signature> = false;

export type MaybeGeneric<_F, _S> = never;
