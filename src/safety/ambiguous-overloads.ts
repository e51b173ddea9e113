import type { IsErased } from '../core/erased.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { Arities, AsList, List } from '../core/list.js';
import type { AnyFunction, Fits, IsSame } from '../core/logic.js';
import type { FunctionOf } from '../core/predicate.js';
import type { SignaturesOf } from '../core/read.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { Next } from '../core/windows.generated.js';
import type { InCallOrder } from '../resolve/call-order.js';
import type { Remaining } from '../resolve/remaining.js';
import type { CallsGettingPast } from './shadowing.js';

/**
 * The pairs `[earlier, later]` where a value that fits the earlier overload can be typed by the later, wider one,
 * whose return type does not cover the earlier one's. A sound function gives `[]`.
 *
 * Earlier means tried earlier by a call. Generic overloads are passed over.
 *
 * @example
 * ```ts
 * import type { AmbiguousOverloads } from 'ts-overloads';
 *
 * declare function total(values: number[]): number;
 * declare function total(values: unknown[]): string;
 *
 * type Unsound = AmbiguousOverloads<typeof total>;
 * //=> [[(values: number[]) => number, (values: unknown[]) => string]]
 * ```
 */
export type AmbiguousOverloads<F extends AnyFunction> =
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
      Earlier | All[Index],
      [...Found, ...AsList<PairsWith<F, All, Index, CallsGettingPast<F, All[Index], Earlier>>>]
    >;

// The pairs of the signature at `Later`, which `Calls` reach, with each one before it.
type PairsWith<
  F,
  All extends Signatures,
  Later extends number,
  Calls,
  Index extends number = 0,
  Found extends List = [],
> = Index extends Later
  ? Found
  : IsAmbiguous<F, All[Index], All[Later], Calls> extends true
    ? PairsWith<F, All, Later, Calls, Next[Index], [...Found, [FunctionOf<F, All[Index]>, FunctionOf<F, All[Later]>]]>
    : PairsWith<F, All, Later, Calls, Next[Index], Found>;

type IsAmbiguous<F, Earlier extends Signature, Later extends Signature, Calls> =
  Covers<Later['returnType'], Earlier['returnType']> extends true
    ? false
    : CanBeTypedAs<Earlier['parameters'], Later['parameters'], Calls> extends true
      ? true extends IsErased<F, Earlier> | IsErased<F, Later>
        ? false
        : true
      : false;

// The first test tries only the required arguments. It settles most pairs at a third of the cost.
type CanBeTypedAs<Params, LaterParams, Calls> = [
  Remaining<LaterParams, RequiredStart<Params>, 'partlyAssignable'>,
] extends [never]
  ? false
  : Fits<[], Remaining<Calls, Arities<Params>, 'partlyAssignable'>>;

type RequiredStart<Params, Start extends List = []> = Params extends readonly [infer First, ...infer More]
  ? RequiredStart<More, [...Start, First]>
  : Start;

// A caller must ignore a `void` result, whatever it really is.
type Covers<Wide, Narrow> = [Narrow] extends [Wide] ? true : IsSame<Wide, void>;
