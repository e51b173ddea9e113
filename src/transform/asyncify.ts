import type { AnyFunction } from '../core/logic.js';
import type { Mapped, ResultMapper } from './map-overloads.js';

/**
 * Every overload returning a promise of its result, as through an RPC proxy. It keeps what `MapOverloads` keeps.
 *
 * @example
 * ```ts
 * import type { Asyncify } from 'ts-overloads';
 *
 * interface Split {
 *   (word: string): string[];
 *   (count: number): Promise<number[]>;
 * }
 *
 * type Remote = Asyncify<Split>;
 * //=> ((word: string) => Promise<string[]>) & ((count: number) => Promise<number[]>)
 * ```
 */
export type Asyncify<F extends AnyFunction> = F extends unknown ? Mapped<F, ReturningPromise, 'look-alikes'> : never;

interface ReturningPromise extends ResultMapper {
  result: (...args: this['parameters']) => Promise<Awaited<this['returnType']>>;
}
