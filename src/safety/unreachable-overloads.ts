import type { IsGeneric, IsRepeatedGeneric } from '#engine/classify.js';
import type { AsList, ElementAt, List } from '../basic/list.js';
import type { AnyFunction, IsFound } from '../basic/logic.js';
import type { Edge, TwoWay } from '../compiler/edge.js';
import type { Reading } from '../order/reading.js';
import type { CallsReaching } from '../resolve/shadowing.js';
import type { IsErased } from '../signature/function-of.js';
import type { FunctionOf } from '../signature/function-of.js';
import type { TooMany } from '../signature/limit.js';
import type { Compact } from '../signature/rebuild.js';
import type { Signature, Signatures } from '../signature/signature.js';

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
    exact: F extends Reading<F>['limit'] ? Unreached<F, Reading<F>['tried']> : TooMany<F>;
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
