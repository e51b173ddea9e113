import type { TooMany } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { AnyFunction, None } from '../core/logic.js';
import type { Boxed } from '../core/now.js';
import type { Signature } from '../core/signature.js';
import type { ChosenNow, OrWide } from './at-once.js';
import type { Choice, Choices } from './choose.js';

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
 * type Earliest = ReturnTypeFor<typeof first, [Date[]]>;
 * //=> Date | undefined
 * ```
 */
export type ReturnTypeFor<F extends AnyFunction, Args extends List> =
  Boxed<ChoicesOnceKnown<F, Args>> extends [infer Found]
    ? unknown extends Found
      ? ReturnedNow<OrWide<ChosenNow<F, Args, Found>, None, Found>>
      : Returned<Found>
    : never;
type ChoicesOnceKnown<F, Args extends List> = [F, Args[number]] extends [unknown, unknown] ? Choices<F, Args> : never;
type ReturnedNow<S> = S extends Signature ? S['returnType'] : unknown;

export type Returned<Found> = Found extends Choice ? Found['signature']['returnType'] : TooMany<Found>;
