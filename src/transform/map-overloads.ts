import type { AnyFunction } from '../basic/logic.js';
import type { AnswerEdge } from '../compiler/edge.js';
import type { OverloadMapper } from './overload-mapper.js';
import type { RewriteSides } from './map-each.js';

/**
 * Rewrites every overload with an `OverloadMapper`. A `never` result drops that overload; if all do, it is `never`.
 *
 * It keeps a callable's own properties, and each `this` unless the result declares its own. It keeps the order too,
 * except that overloads with a literal move forward where a call would otherwise no longer reach them. A generic
 * overload stays generic, unless the mapper decides by a conditional type on one of its type parameters. Where the
 * mapper only narrows parameters, appends some or adds members to the result, even computed constraints and defaults stay.
 *
 * @example
 * ```ts
 * import type { MapOverloads, OverloadMapper } from 'ts-overloads';
 *
 * interface Split {
 *   (word: string): string[];
 *   (count: number): Promise<number[]>;
 * }
 * interface WithToken extends OverloadMapper {
 *   result: (token: symbol, ...args: this['parameters']) => this['returnType'];
 * }
 *
 * type Guarded = MapOverloads<Split, WithToken>;
 * //=> ((token: symbol, word: string) => string[]) & ((token: symbol, count: number) => Promise<number[]>)
 * ```
 */
export type MapOverloads<F extends AnyFunction, Mapper extends OverloadMapper> = AnswerEdge<F, RewriteSides<F, Mapper>>;
