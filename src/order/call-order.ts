import type { GoesFirst } from '#engine/classify.js';
import type { Arities, AsList, ElementAt, List } from '../basic/list.js';
import type { IsLiteral } from '../basic/literal.js';
import type { IsFound, IsUnion } from '../basic/logic.js';
import type { Next } from '../basic/next.generated.js';
import type { Compact } from '../signature/rebuild.js';
import type { SharesCall, WithoutRest } from '../signature/remaining.js';
import type { AsSignatures, Signatures } from '../signature/signature.js';

/**
 * When a call tries an overload. It goes through them twice, first for one that the arguments are subtypes of, then
 * for one that they are assignable to. Each time, those with a literal parameter go first.
 */
export type Rank<IsFirst, IsSubtypeMatch> = IsSubtypeMatch extends true
  ? IsFirst extends true
    ? 0
    : 1
  : IsFirst extends true
    ? 2
    : 3;

/** `Items` sorted by the rank at the same index, stably. An item ranked `never` must itself be `never`. */
export type SortByRank<Items extends List, Ranks extends List> =
  true extends IsUnion<Ranks[number]>
    ? [...OfRank<Items, Ranks, 0>, ...OfRank<Items, Ranks, 1>, ...OfRank<Items, Ranks, 2>, ...OfRank<Items, Ranks, 3>]
    : Items;

type OfRank<Items extends List, Ranks extends List, Wanted> = Wanted extends Ranks[number]
  ? AsList<Compact<{ [K in keyof Items]: Wanted extends ElementAt<Ranks, K> ? Items[K] : never }>>
  : [];

/** The signatures in the order that a call tries them. */
export type InCallOrder<F, All extends Signatures> = AsSignatures<
  SortByRank<All, { [K in keyof All]: Rank<GoesFirst<F, All[K]>, true> }>
>;

/**
 * The order to rebuild signatures in. The compiler no longer moves a rebuilt signature forward for its literal. So
 * where an earlier overload would then take its calls, this is the call order. Otherwise it is the declared one.
 */
export type InSafeOrder<F, All extends Signatures> = All['length'] extends 1
  ? All
  : HidesLiteral<F, All, BeforeSomeLiteral<F, All>> extends true
    ? InCallOrder<F, All>
    : All;

// Only these lists can hide a literal. Most functions have none, since their catch-all comes last.
type BeforeSomeLiteral<
  F,
  All extends Signatures,
  Index extends number = 0,
  Earlier = never,
  Found = never,
> = Index extends All['length']
  ? Found
  : GoesFirst<F, All[Index]> extends true
    ? BeforeSomeLiteral<F, All, Next[Index], Earlier, Earlier>
    : BeforeSomeLiteral<F, All, Next[Index], Earlier | All[Index]['parameters'], Found>;

type HidesLiteral<
  F,
  All extends Signatures,
  Suspects,
  Index extends number = 0,
  Earlier = never,
> = Index extends All['length']
  ? false
  : GoesFirst<F, All[Index]> extends false
    ? HidesLiteral<F, All, Suspects, Next[Index], Earlier | All[Index]['parameters']>
    : IsHidden<All[Index]['parameters'], Earlier, Suspects> extends true
      ? true
      : HidesLiteral<F, All, Suspects, Next[Index], Earlier>;

// The test against all suspects at once is cheap, and spares most signatures the test against each.
type IsHidden<Params, Earlier, Suspects> =
  IsFound<Suspects> extends true
    ? IsFound<Extract<OnlyLiterals<WithoutRest<Arities<Params>>>, Suspects>> extends true
      ? SharesCall<Earlier, Params>
      : false
    : false;

type OnlyLiterals<Params> = { [K in keyof Params]: IsLiteral<Params[K]> extends true ? Params[K] : never };
