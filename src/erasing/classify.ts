import type { Signature } from '../core/signature.js';

// `ts-overloads/plain` has this in the place of ../generics/classify.ts. A type parameter reads as its constraint.

export type HasGenerics<_F> = false;
export type IsGeneric<_F, _S extends Signature> = false;

export interface Traits<_F, S extends Signature> {
  takesAsErased: false;
  returnsAsErased: true;
  hasConst: false;
  hasGenericThis: false;
  loosestResult: S['returnType'];
  besideTypeParameters: never;
}
