import type { Edge, TwoWay } from '../core/edge.js';
import type { IsErased } from '../core/erased.js';
import type { FunctionOf } from '../core/function-of.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { AsList, ElementAt, IsIrregular, List } from '../core/list.js';
import type { AnyFunction, Fits, IsFound, IsSame } from '../core/logic.js';
import type { SignaturesOf } from '../core/read.js';
import type { Compact } from '../core/rebuild.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { HasGenerics, IsGeneric } from '../generics/classify.js';
import type { InCallOrder } from '../resolve/call-order.js';
import type { InMergedOrder } from '../resolve/merged.js';
import type { CallsReaching } from '../resolve/shadowing.js';

/**
 * The overloads that no call can choose, since one that the compiler tries earlier takes all their arguments. A sound
 * function gives `[]`.
 *
 * A generic overload counts as taking what its constraints do, where that is certain. It is itself reported only if it
 * repeats the type parameters and parameters of an earlier one, and then as `OverloadsOf` lists it.
 *
 * @example
 * ```ts
 * import type { UnreachableOverloads } from 'ts-overloads';
 *
 * declare function format(value: object): string;
 * declare function format(value: Date): number;
 *
 * type Dead = UnreachableOverloads<typeof format>;
 * //=> [(value: Date) => number]
 * ```
 */
export type UnreachableOverloads<F extends AnyFunction> = Edge<
  F,
  {
    exact: F extends WithinLimit<F> ? Unreached<F, InCallOrder<InMergedOrder<F>>> : TooMany<F>;
    usual: TwoWay<F, List, never>;
  }
>;

type Unreached<F, All extends Signatures, Calls extends List = CallsReaching<F, All>> = AsList<
  Compact<{ [K in keyof All]: IfUnreached<F, All[K], ElementAt<Calls, K>> }>
>;

// A call with type arguments passes over plain overloads, and over generic ones that take another number of them.
type IfUnreached<F, S extends Signature, Calls> =
  IsRepeatedGeneric<F, S> extends true
    ? FunctionOf<F, S>
    : IsFound<Calls> extends true
      ? never
      : true extends IsErased<F, S> | IsGeneric<F, S>
        ? never
        : FunctionOf<F, S>;

// A generic signature that is an earlier one over again is not found among the generic ones, and so passes for plain.
type IsRepeatedGeneric<F, S extends Signature> =
  HasGenerics<F> extends true
    ? [IsGeneric<F, S>, IsIrregular<S['parameters']>] extends [false, false]
      ? IsErased<F, S> extends true
        ? Fits<true, HasSameParameters<F, SignaturesOf<F>[number], S>>
        : false
      : false
    : false;

type HasSameParameters<F, Other, S extends Signature> = Other extends Signature
  ? IsSame<Other['parameters'], S['parameters']> extends true
    ? IsGeneric<F, Other>
    : false
  : never;
