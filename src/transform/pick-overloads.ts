import type { AnyFunction } from '../basic/logic.js';
import type { AnswerEdge } from '../compiler/edge.js';
import type { Filtered, PartOf } from './filter.js';

/**
 * Only the overloads that are assignable to `Pattern`, or `never` if none is. It keeps what `MapOverloads` keeps.
 * A generic overload is judged by its constraints, and stays generic.
 *
 * @example
 * ```ts
 * import type { PickOverloads } from 'ts-overloads';
 *
 * interface Split {
 *   (word: string): string[];
 *   (count: number): Promise<number[]>;
 * }
 *
 * type Slow = PickOverloads<Split, (...args: never) => Promise<unknown>>;
 * //=> (count: number) => Promise<number[]>
 * ```
 */
export type PickOverloads<F extends AnyFunction, Pattern extends AnyFunction> = AnswerEdge<
  F,
  { exact: Filtered<F, Pattern, true>; usual: PartOf<F, Extract<F, Pattern>> }
>;
