import type { AsList, List } from '../core/list.js';
import type { AnyFunction } from '../core/logic.js';
import type { Signature } from '../core/signature.js';
import type { Traits } from '../generics/classify.js';
import type { ReturnTypeFor } from '../resolve/return-type-for.js';

/**
 * What is left of the overload `S` of `F` when the bound arguments reach into a generic rest parameter. Its type
 * argument depends on all the arguments, so the result waits for the later ones, which must be among `Lists`.
 */
export type AwaitingRest<F, S extends Signature, Lists, Before extends List, After extends List> = [Lists] extends [
  never,
]
  ? never
  : F extends AnyFunction
    ? Waiting<F, AsList<Lists>, Before, After, Traits<F, S>['hasConst']>
    : never;
type Waiting<
  F extends AnyFunction,
  Lists extends List,
  Before extends List,
  After extends List,
  IsConst,
> = IsConst extends true
  ? <const Rest extends Lists>(...rest: Rest) => ReturnTypeFor<F, [...Before, ...Rest, ...After]>
  : <Rest extends Lists>(...rest: Rest) => ReturnTypeFor<F, [...Before, ...Rest, ...After]>;
