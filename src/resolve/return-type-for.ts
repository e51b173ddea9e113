import type { List } from '../basic/list.js';
import type { AnyFunction } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { IsResolved, IsSameNow } from '../compiler/now.js';
import type { ResultTiedTo } from '../inspect/usual.js';
import type { OverloadReturnType } from '../inspect/overload-return-type.js';
import type { TooMany } from '../signature/limit.js';
import type { Signature } from '../signature/signature.js';
import type { Choice, Choices } from './choose.js';
import type { AnyReturnMeanwhile, ChosenNow } from './meanwhile.js';

/**
 * What a call with these arguments returns, or `never` if the call is refused.
 *
 * A generic overload is applied to the arguments. A type parameter that they leave open takes its default where that
 * can be proved, and else its constraint. A union of functions or of argument lists must be accepted in every member.
 *
 * @example
 * ```ts
 * import type { ReturnTypeFor } from 'ts-overloads';
 *
 * declare function read(path: string, encoding: 'utf8'): string;
 * declare function read(path: string): Uint8Array;
 * declare function first<T>(items: readonly T[]): T | undefined;
 *
 * type Text = ReturnTypeFor<typeof read, [string, 'utf8']>;
 * //=> string
 * // From here on, `ts-overloads/plain` would read each type parameter as its constraint.
 * type Earliest = ReturnTypeFor<typeof first, [Date[]]>;
 * //=> Date | undefined
 * ```
 */
export type ReturnTypeFor<F extends AnyFunction, Args extends List> = Edge<F, ReturnSides<F, Args>, Choices<F, Args>>;

interface ReturnSides<F extends AnyFunction, Args extends List> {
  exact: Returned<Choices<F, Args>>;
  now: ReturnedNow<ChosenNow<F, Args, this>, AnyReturnMeanwhile<F, Args, Choices<F, Args>, this>>;
  usual: IsResolved<F, this> extends true
    ? this['now']
    : IsSameNow<this['now'], OverloadReturnType<F>, this> extends true
      ? ResultTiedTo<F, Args>
      : this['now'];
  alike: IsResolved<F, this> extends true ? this['usual'] : ResultTiedTo<F, Args>;
  members: this['usual'];
}

type ReturnedNow<S, Otherwise> = S extends Signature ? S['returnType'] : Otherwise;

type Returned<Found> = Found extends Choice ? Found['signature']['returnType'] : TooMany<Found>;
