import type { IsErased } from '../core/erased.js';
import type { FunctionOf } from '../core/function-of.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { AsList, List } from '../core/list.js';
import type { AnyFunction } from '../core/logic.js';
import type { SignaturesOf } from '../core/read.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { Next } from '../core/windows.generated.js';
import type { InCallOrder } from '../resolve/call-order.js';
import type { CallsGettingPast } from './shadowing.js';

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
  F extends WithinLimit<F> ? AsList<Collect<F, InCallOrder<SignaturesOf<F>>>> : TooMany<F>;

type Collect<
  F,
  All extends Signatures,
  Index extends number = 0,
  Earlier = never,
  Found extends List = [],
> = Index extends All['length']
  ? Found
  : Collect<
      F,
      All,
      Next[Index],
      Earlier | All[Index]['parameters'],
      [...Found, ...IfUnreachable<F, All[Index], CallsGettingPast<F, All, Index, Earlier>>]
    >;

type IfUnreachable<F, S extends Signature, Calls> = [Calls] extends [never]
  ? IsErased<F, S> extends true
    ? []
    : [FunctionOf<F, S>]
  : [];
