import type { GoesFirst, HasConst } from '#engine/classify.js';
import type { AsList, ElementAt, List } from '../basic/list.js';
import type { AnyFunction } from '../basic/logic.js';
import type { Rank, SortByRank } from '../order/call-order.js';
import type { ReturnTypeFor } from '../resolve/return-type-for.js';
import type { Assembled } from '../signature/rebuild.js';
import type { Signature, Signatures } from '../signature/signature.js';

/**
 * One callable from what is left of each signature after binding, which is a function or `never`.
 *
 * `BySubtype` says whether the bound arguments are subtypes of its parameters. The compiler would not move a literal
 * forward in the result, so its overloads are put in the direct call's order.
 */
export type InDirectOrder<F, All extends Signatures, Functions extends List, BySubtype extends List, Risk> = Assembled<
  SortByRank<Functions, { [K in keyof All]: BoundRank<F, All[K], ElementAt<Functions, K>, ElementAt<BySubtype, K>> }>,
  unknown,
  Risk
>;

type BoundRank<F, S extends Signature, Left, IsSubtypeMatch> = Left extends unknown
  ? Rank<GoesFirst<F, S>, IsSubtypeMatch>
  : never;

/**
 * What is left of the overload `S` of `F` when the bound arguments reach into a generic rest parameter. Its type
 * argument depends on all the arguments, so the result waits for the later ones, which must be among `Lists`.
 */
export type AwaitingRest<F, S extends Signature, Lists, Before extends List, After extends List> = [Lists] extends [
  never,
]
  ? never
  : F extends AnyFunction
    ? Waiting<F, AsList<Lists>, Before, After, HasConst<F, S>>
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
