import type { LoosenedIfOpen } from '#engine/call.js';
import type { OpenRewrite, PredicateIn } from '#engine/overload.js';
import type { AsList, ElementAt, Fill, List, Repeat } from '../basic/list.js';
import type { IsFound, IsSame, IsUnion, None } from '../basic/logic.js';
import type { GoesFirst, Rank, SortByRank } from '../order/call-order.js';
import type { FunctionWith, PlainFunction, Predicate } from '../signature/function-with.js';
import type { Position } from '../signature/predicates.generated.js';
import type { Assembled } from '../signature/rebuild.js';
import type { Rewrite, Rewritten } from '../signature/rewrite.js';
import type { Signature, Signatures } from '../signature/signature.js';

/**
 * One callable from what is left of each signature after binding, which is a function or `never`.
 *
 * `BySubtype` says whether the bound arguments are subtypes of its parameters. The compiler would not move a literal
 * forward in the result, so its overloads are put in the direct call's order.
 */
export type Bound<F, All extends Signatures, Functions extends List, BySubtype extends List, Risk> = Assembled<
  SortByRank<Functions, { [K in keyof All]: BoundRank<F, All[K], ElementAt<Functions, K>, ElementAt<BySubtype, K>> }>,
  unknown,
  Risk
>;

type BoundRank<F, S extends Signature, Left, IsSubtypeMatch> = Left extends unknown
  ? Rank<GoesFirst<F, S>, IsSubtypeMatch>
  : never;

/** A signature with the parameters `Rest` left, unless that is `never`. `Removed` counts those gone from the front. */
export type BoundFunction<F, S extends Signature, Rest, Removed> = [Rest] extends [never]
  ? never
  : PredicateIn<F, S> extends None
    ? Unguarded<[Rest], S['returnType']>
    : FunctionWith<unknown, AsList<Rest>, S['returnType'], Moved<PredicateIn<F, S>, Removed, Rest>>;

type Unguarded<Params extends [any], Return> = PlainFunction<unknown, Params[0], Return>;

/**
 * What is left of a signature that may have been applied, once `How` has shortened it. Type parameters that are left open stay,
 * where that can be done.
 */
export type BoundOverload<F, S extends Signature, Rest, Removed, How extends Rewrite> =
  IsFound<Rest> extends true
    ? IsFound<OpenRewrite<S, How, Moved<PredicateIn<F, S, 'proposed'>, Removed, Rest>>> extends true
      ? OpenRewrite<S, How, Moved<PredicateIn<F, S, 'proposed'>, Removed, Rest>>
      : WithoutOpenTypeParameters<F, S, LoosenedIfOpen<S>, Rest, Removed, How>
    : never;

type WithoutOpenTypeParameters<F, S extends Signature, Safe extends Signature, Rest, Removed, How extends Rewrite> =
  IsSame<S['origin'], Safe['origin']> extends true ? BoundFunction<F, S, Rest, Removed> : Rewritten<How, Safe, never>;

// A predicate stays if the parameter that it is about does, and moves forward with it.
type Moved<Found, Removed, Rest> = Found extends None
  ? None
  : Found extends Predicate<infer Kind extends 'guard' | 'assertion' | 'bareAssertion', infer Type, infer At>
    ? Repeat<0, At> extends [...AsList<Fill<Removed, 0>>, ...infer Before]
      ? [`${Before['length']}`, IsUnion<Rest>] extends [keyof Rest, false]
        ? Predicate<Kind, Type, Before['length'] & Position>
        : None
      : None
    : None;
