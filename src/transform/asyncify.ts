import type { AnyFunction } from '../basic/logic.js';
import type { AnswerEdge } from '../compiler/edge.js';
import type { IsResolved } from '../compiler/now.js';
import type { UsualFunction } from '../inspect/usual.js';
import type { ResultMapper } from './map-each.js';
import type { RewriteSides } from './map-each.js';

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
export type Asyncify<F extends AnyFunction> = AnswerEdge<F, AsyncSides<F>>;

interface AsyncSides<F extends AnyFunction> extends RewriteSides<F, ReturningPromise, 'look-alikes'> {
  alike: IsResolved<F, this> extends true ? this['usual'] : UsualFunction<F, Promise<ReturnType<F>>>;
}

interface ReturningPromise extends ResultMapper {
  result: (...args: this['parameters']) => Promise<Awaited<this['returnType']>>;
}
