import type { IsErased } from '../core/erased.js';
import type { Fits } from '../core/logic.js';
import type { Signature } from '../core/signature.js';

// `ts-overloads/plain` has this in the place of ../generics/classify.ts. A type parameter reads as its constraint.

export type HasGenerics<_F> = false;
export type IsGeneric<_F, _S extends Signature> = false;

export interface Traits<in out F, in out S extends Signature> {
  takesAsErased: Fits<IsErased<F, S>, false>;
  returnsAsErased: this['takesAsErased'];
  hasConst: false;
  hasGenericThis: false;
  loosestResult: S['returnType'];
  besideTypeParameters: never;
}
