import type { Traits } from '#engine/classify.js';
import type { AsList, List } from '../basic/list.js';
import type { AnyFunction } from '../basic/logic.js';
import type { ReturnTypeFor } from '../resolve/return-type-for.js';
import type { Signature } from '../signature/signature.js';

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
