import type { IsErased } from '../core/erased.js';
import type { List } from '../core/list.js';
import type { Fits } from '../core/logic.js';
import type { Check, Signature } from '../core/signature.js';

// `ts-overloads/plain` has this in the place of ../generics/call.ts. A type parameter reads as its constraint.

export type ForCall<_F, S extends Signature, _Args extends List, _How extends Check = 'checked'> = S;
export type ForPartialCall<
  _F,
  S extends Signature,
  _Args extends List,
  _How extends Check = 'checked',
  _Skipped extends List = [],
> = S;
export type AwaitsRest<_F, _S extends Signature, _Applied extends Signature> = false;
export type IsFullyApplied<F, S extends Signature, _Applied extends Signature> = Fits<IsErased<F, S>, false>;
export type LoosenedIfOpen<S extends Signature> = S;
