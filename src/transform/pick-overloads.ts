import type { AnyFunction } from '../core/logic.js';
import type { Mapped } from './map-overloads.js';
import type { OverloadMapper } from './overload-mapper.js';

/**
 * Only the overloads that are assignable to `Pattern`, or `never` if none is. It keeps what `MapOverloads` keeps.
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
export type PickOverloads<F extends AnyFunction, Pattern extends AnyFunction> = [F, Pattern] extends [unknown, unknown]
  ? Mapped<F, Keeping<Pattern>>
  : never;

interface Keeping<Pattern> extends OverloadMapper {
  result: Extract<this['overload'], Pattern>;
}
