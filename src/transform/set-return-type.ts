import type { AnyFunction } from '../basic/logic.js';
import type { AnswerEdge } from '../compiler/edge.js';
import type { ResultMapper } from './map-each.js';
import type { RewriteSides } from './map-each.js';

/**
 * Every overload with this return type. It keeps what `MapOverloads` keeps.
 *
 * @example
 * ```ts
 * import type { SetReturnType } from 'ts-overloads';
 *
 * interface Split {
 *   (word: string): string[];
 *   (count: number): Promise<number[]>;
 * }
 *
 * type FireAndForget = SetReturnType<Split, void>;
 * //=> ((word: string) => void) & ((count: number) => void)
 * ```
 */
export type SetReturnType<F extends AnyFunction, Return> = AnswerEdge<
  F,
  RewriteSides<F, Returning<Return>, 'look-alikes'>
>;

interface Returning<Return> extends ResultMapper {
  result: (...args: this['parameters']) => Return;
}
