import type { TooMany, WithinLimit } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { AnyFunction } from '../core/logic.js';
import type { ReturnOf } from '../core/signature.js';
import type { Chosen } from './choose.js';

/**
 * What a call with these arguments returns, or `never` if the call is refused.
 *
 * A lone generic signature is applied to the arguments as far as that can be proved. Where it cannot, and for a
 * generic overload among several, a type parameter reads as its constraint.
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
export type ReturnTypeFor<F extends AnyFunction, Args extends List> = [F, Args[number]] extends [unknown, unknown]
  ? Returned<F, Args>
  : never;

type Returned<F extends AnyFunction, Args extends List> =
  F extends WithinLimit<F> ? ReturnOf<Chosen<F, Args>> : TooMany<F>;
