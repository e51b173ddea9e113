import type { InMergedOrder } from '../resolve/merged.js';
import type { IsErased } from '../core/erased.js';
import type { FunctionOf } from '../core/function-of.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { AsList, ElementAt, List } from '../core/list.js';
import type { AnyFunction, IsFound } from '../core/logic.js';
import type { Compact } from '../core/rebuild.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { InCallOrder } from '../resolve/call-order.js';
import type { CallsReaching } from './shadowing.js';

/**
 * The overloads that no call can choose, since one that the compiler tries earlier takes all their arguments. A sound
 * function gives `[]`.
 *
 * Generic overloads are passed over, on both sides.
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
export type UnreachableOverloads<F extends AnyFunction> =
  F extends WithinLimit<F> ? Unreached<F, InCallOrder<InMergedOrder<F>>> : TooMany<F>;

type Unreached<F, All extends Signatures, Calls extends List = CallsReaching<F, All>> = AsList<
  Compact<{ [K in keyof All]: IfUnreached<F, All[K], ElementAt<Calls, K>> }>
>;

type IfUnreached<F, S extends Signature, Calls> =
  IsFound<Calls> extends true ? never : IsErased<F, S> extends true ? never : FunctionOf<F, S>;
