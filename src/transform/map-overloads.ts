import type { FunctionOf } from '../core/function-of.js';
import type { FunctionWith, HasThis } from '../core/function-with.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { AnyFunction } from '../core/logic.js';
import type { PredicateOf } from '../core/predicate.js';
import type { OwnProperties } from '../core/properties.js';
import type { SignaturesOf } from '../core/read.js';
import type { Rebuild } from '../core/rebuild.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { InSafeOrder } from '../resolve/safe-order.js';
import type { OverloadMapper } from './overload-mapper.js';

/**
 * Rewrites every overload with an `OverloadMapper`. A `never` result drops that overload; if all do, it is `never`.
 *
 * It keeps a callable's own properties, and each `this` unless the result declares its own. It keeps the order too,
 * except that overloads with a literal move forward where a call would otherwise no longer reach them. A type
 * parameter reads as its constraint.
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
export type MapOverloads<F extends AnyFunction, Mapper extends OverloadMapper> = [F, Mapper] extends [unknown, unknown]
  ? Mapped<F, Mapper>
  : never;

export type Mapped<F, Mapper extends OverloadMapper> =
  F extends WithinLimit<F> ? Rebuild<MapEach<F, InSafeOrder<SignaturesOf<F>>, Mapper>, OwnProperties<F>> : TooMany<F>;

type MapEach<F, All extends Signatures, Mapper extends OverloadMapper> = {
  [K in keyof All]: KeepingThis<(Mapper & Given<FunctionOf<F, All[K]>>)['result'], All[K]['this']>;
};

// An interface, since an object type written in place would hold on to all the signatures, at a quadratic cost.
interface Given<Overload> {
  overload: Overload;
}

type KeepingThis<Result, This> = HasThis<This> extends true ? WithThis<Result, This> : Result;

type WithThis<Result, This> = Result extends AnyFunction
  ? SignaturesOf<Result> extends [infer S extends Signature]
    ? HasThis<S['this']> extends true
      ? Result
      : FunctionWith<This, S['parameters'], S['returnType'], PredicateOf<Result, S>>
    : Result
  : Result;
