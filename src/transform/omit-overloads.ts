import type { AnyFunction } from '../basic/logic.js';
import type { AnswerEdge } from '../compiler/edge.js';
import type { Filtered, PartOf } from './filter.js';

/**
 * Only the overloads that are not assignable to `Pattern`, or `never` if all are. It keeps what `MapOverloads` keeps.
 * A generic overload is judged by its constraints, and stays generic.
 *
 * @example
 * ```ts
 * import type { OmitOverloads } from 'ts-overloads';
 *
 * interface Split {
 *   (word: string): string[];
 *   (count: number): Promise<number[]>;
 * }
 *
 * type Fast = OmitOverloads<Split, (...args: never) => Promise<unknown>>;
 * //=> (word: string) => string[]
 * ```
 */
export type OmitOverloads<F extends AnyFunction, Pattern extends AnyFunction> = AnswerEdge<
  F,
  { exact: Filtered<F, Pattern, false>; usual: PartOf<F, Exclude<F, Pattern>> }
>;
