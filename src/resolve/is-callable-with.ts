import type { TooMany, WithinLimit } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { AnyFunction, IsFound } from '../core/logic.js';
import type { Chosen } from './choose.js';

/**
 * Whether the compiler accepts a call with these arguments. The receiver, `this`, is not checked.
 *
 * @example
 * ```ts
 * import type { IsCallableWith } from 'ts-overloads';
 *
 * declare function read(path: string, encoding: 'utf8'): string;
 * declare function read(path: string): Uint8Array;
 *
 * type WithPath = IsCallableWith<typeof read, [string]>;
 * //=> true
 * type WithTypo = IsCallableWith<typeof read, [string, 'uft8']>;
 * //=> false
 * ```
 */
export type IsCallableWith<F extends AnyFunction, Args extends List> = [F, Args[number]] extends [unknown, unknown]
  ? IsAccepted<F, Args>
  : never;

type IsAccepted<F extends AnyFunction, Args extends List> = F extends WithinLimit<F> ? IsResolved<F, Args> : TooMany<F>;

type IsResolved<F, Args extends List> = Args extends unknown ? IsFound<Chosen<F, Args>> : never;
