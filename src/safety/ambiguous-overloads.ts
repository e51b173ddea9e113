import type { ReadsExactly } from '#engine/classify.js';
import type { Kept } from '#engine/overload.js';
import type { AfterRest, Arities, AsList, BeforeRest, Drop, List, RestElement } from '../basic/list.js';
import type { AnyFunction, Fits, IsFound, IsSame, IsUnion } from '../basic/logic.js';
import type { Next } from '../basic/next.generated.js';
import type { Edge, TwoWay } from '../compiler/edge.js';
import type { Reading } from '../order/reading.js';
import type { CallsReaching, TakesReceiver } from '../resolve/shadowing.js';
import type { TooMany } from '../signature/limit.js';
import type { CanEnd, Remaining } from '../signature/remaining.js';
import type { Signature, Signatures } from '../signature/signature.js';

/**
 * The pairs `[earlier, later]` where a value that fits the earlier overload can be typed by the later, wider one,
 * whose return type does not cover the earlier one's. A sound function gives `[]`.
 *
 * Earlier means tried earlier by a call. A generic overload is checked where its constraints say exactly what it takes
 * and its result has no type parameter.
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
export type AmbiguousOverloads<F extends AnyFunction> = Edge<
  F,
  {
    exact: F extends Reading<F>['limit'] ? AsList<AllPairs<F, Reading<F>['tried']>> : TooMany<F>;
    usual: TwoWay<F, List, never>;
  }
>;

type AllPairs<
  F,
  All extends Signatures,
  Calls extends List = CallsReaching<F, All>,
  Later extends number = 0,
  Found extends List = [],
> = Later extends All['length']
  ? Found
  : AllPairs<F, All, Calls, Next[Later], [...Found, ...PairsIfReached<F, All, Later, Calls[Later]>]>;

type PairsIfReached<F, All extends Signatures, Later extends number, Calls> =
  IsFound<Calls> extends true ? AsList<PairsWith<F, All, Later, Calls>> : [];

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
    ? PairsWith<F, All, Later, Calls, Next[Index], [...Found, [Kept<F, All[Index]>, Kept<F, All[Later]>]]>
    : PairsWith<F, All, Later, Calls, Next[Index], Found>;

type IsAmbiguous<F, Earlier extends Signature, Later extends Signature, Calls> =
  CoversResult<Later['returnType'], Earlier['returnType']> extends true
    ? false
    : CanBeTypedAs<Earlier['parameters'], Later['parameters'], Calls> extends true
      ? IsCertain<F, Earlier, Later>
      : false;

type IsCertain<F, Earlier extends Signature, Later extends Signature> = true extends
  TakesReceiver<Later['this'], Earlier['this']> | TakesReceiver<Earlier['this'], Later['this']>
  ? Fits<ReadsExactly<F, Earlier> | ReadsExactly<F, Later>, true>
  : false;

// A caller must ignore a `void` result, whatever it really is. And what gives `void` in practice gives `undefined`.
type CoversResult<Wide, Narrow> = [VoidAsUndefined<Narrow>] extends [Wide] ? true : IsSame<Wide, void>;
type VoidAsUndefined<T> =
  IsSame<T, void> extends true ? undefined : IsSame<T, Promise<void>> extends true ? Promise<undefined> : T;

/**
 * Whether some arguments for `Params` can be typed as one of `Calls`, which are argument lists for `LaterParams`.
 *
 * There are 32,640 pairs at the limit, and the compiler stops at five million instantiations. So two cheaper tests
 * come before the real one.
 */
type CanBeTypedAs<Params, LaterParams, Calls> =
  Extract<WithoutUnions<Samples<Arities<Params>>>, LaterParams> extends never
    ? false
    : IsFound<Remaining<LaterParams, RequiredStart<Params>, 'partlyAssignable'>> extends true
      ? CanEnd<Remaining<Calls, Samples<Arities<Params>>, 'partlyAssignable'>>
      : false;

// One list for each member of the first union. Later unions become `never`, so that the lists do not multiply.
type WithoutUnions<L, Done extends List = []> = L extends readonly [infer First, ...infer More]
  ? true extends IsUnion<First>
    ? First extends unknown
      ? [...Done, First, ...{ [K in keyof More]: true extends IsUnion<More[K]> ? never : More[K] }]
      : never
    : WithoutUnions<More, [...Done, First]>
  : Done;

// Lists of fixed length, with one and with two arguments for a rest element.
type Samples<L> = L extends List
  ? number extends L['length']
    ? SamplesAround<AsList<BeforeRest<L>>, Drop<L, BeforeRest<L>>>
    : L
  : never;
type SamplesAround<Before extends List, Rest, Element = RestElement<Rest>> = [
  ...Before,
  Element,
  ...([] | [Element]),
  ...AsList<AfterRest<Rest>>,
];

type RequiredStart<Params, Start extends List = []> = Params extends readonly [infer First, ...infer More]
  ? RequiredStart<More, [...Start, First]>
  : Start;
