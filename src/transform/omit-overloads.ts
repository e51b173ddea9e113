import type { AnyFunction } from '../core/logic.js';
import type { Mapped } from './map-overloads.js';
import type { OverloadMapper } from './overload-mapper.js';

/**
 * Only the overloads that are not assignable to `Pattern`, or `never` if all are. It keeps what `MapOverloads` keeps.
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
export type OmitOverloads<F extends AnyFunction, Pattern extends AnyFunction> = [F, Pattern] extends [unknown, unknown]
  ? Mapped<F, Dropping<Pattern>>
  : never;

interface Dropping<Pattern> extends OverloadMapper {
  result: Exclude<this['overload'], Pattern>;
}
