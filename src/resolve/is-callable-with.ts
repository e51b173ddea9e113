import type { List } from '../basic/list.js';
import type { AnyFunction } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { TooMany } from '../signature/limit.js';
import type { Choice, Choices, EachChoice } from './choose.js';

/**
 * Whether the compiler accepts a call with these arguments. The receiver, `this`, is not checked.
 *
 * For a union of functions or of argument lists, every member must be accepted.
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
export type IsCallableWith<F extends AnyFunction, Args extends List> = Edge<
  unknown,
  { exact: IsAccepted<EachChoice<F, Args>>; usual: Args extends Parameters<F> ? true : false },
  Choices<F, Args>
>;

type IsAccepted<Found> = 'refused' extends Found ? false : Accepted<Found>;
type Accepted<Found> = Found extends Choice ? true : TooMany<Found>;
