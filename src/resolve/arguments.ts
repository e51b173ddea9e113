import type {
  AfterRest,
  AllPassed,
  AsList,
  BeforeRest,
  Drop,
  Fill,
  HasHead,
  IsIrregular,
  List,
  RestElement,
} from '../basic/list.js';
import type { Fits, IsFound, IsUnion, None } from '../basic/logic.js';
import type { IsSameNow } from '../compiler/now.js';
import type { IsSubtype } from '../compiler/subtype.js';
import type { ListsSuitingAll } from '../option-maps/common-list.js';
import type { Reading } from '../order/reading.js';
import type { CanEnd, Remaining } from '../signature/remaining.js';

/** The arguments that spreading this list passes. An optional element is passed too, and may be `undefined`. */
export type Passed<Args extends List> = Args extends Required<Args> ? [...Args] : AsList<AllPassed<[...Args]>>;

/** Whether a call has the right number of arguments. */
export type HasArity<Params, Args extends List> = number extends Args['length']
  ? TakesSpread<Remaining<Params, BeforeRest<Args>, 'unchecked'>>
  : CanEnd<Remaining<Params, Args, 'unchecked'>>;

// A spread must come after the required parameters, and there must be one for it to go to.
type TakesSpread<Left> = Fits<
  true,
  Left extends readonly [] ? false : Left extends readonly [unknown, ...unknown[]] ? false : true
>;

/** How the arguments of a call fit: as subtypes (`true`), only by assignment (`false`), or not at all (`None`). */
export type Match<Params extends List, Args extends List> = number extends Args['length']
  ? HasArity<Params, Args> extends true
    ? MatchSpread<Params, Args>
    : None
  : Compared<Args, ArgumentByArgument<Params, Args>>;

type Compared<Args, Params> = Args extends Params ? IsSubtype<Args, Params> : None;

// A spread is checked as one argument, and what is past the last parameter is not checked at all.
type MatchSpread<Params extends List, Args extends List, Spread = Drop<Args, BeforeRest<Args>>> =
  true extends IsIrregular<Params>
    ? Compared<Args, Params>
    : Match<
        number extends Params['length'] ? Params : [...Params, ...unknown[]],
        [...AsList<BeforeRest<Args>>, RestElement<Spread>, ...AsList<AfterRest<Spread>>]
      >;

/**
 * The list to compare `Args` with as one tuple, so that the answer is that of a call. A union of lists is compared so
 * in a call too. But for a bare array a call checks each argument, where a tuple's elements would be united, and one
 * `any` would hide the others.
 */
export type ArgumentByArgument<Params extends List, Args> = never[] extends Params
  ? [Args, HasHead<Params>, IsUnion<Params>] extends [[unknown, ...unknown[]], false, false]
    ? [Params[number], ...Params]
    : TakingUndefined<Params>
  : TakingUndefined<Params>;

// Under `exactOptionalPropertyTypes` an optional element refuses `undefined`, but the parameter that it makes does not.
type TakingUndefined<Params> = [undefined] extends [0?]
  ? Params
  : true extends IsUnion<Params>
    ? Params
    : {
        [K in keyof Params]: K extends `${number}`
          ? {} extends Pick<Params, K>
            ? Params[K] | undefined
            : Params[K]
          : Params[K];
      };

/**
 * The parameters that are left where `Params` is a union of lists, and the members of a union argument go to different
 * ones. What is left must suit every member.
 */
export type RemainingForEach<Params, Args> =
  true extends IsUnion<Params>
    ? ListsSuitingAll<RemainingBoxed<Params, EachCase<Args>>[0], RemainingBoxed<Params, EachCase<Args>>>
    : never;

type RemainingBoxed<Params, Args> = Args extends unknown ? [Remaining<Params, Args>] : never;

// Only the first two unions are taken apart. The compiler itself gives up past 25 cases.
type EachCase<Args, Done extends List = [], Splits = [0, 0]> = [Args, Splits] extends [
  readonly [infer First, ...infer More],
  [0, ...infer Fewer],
]
  ? true extends IsUnion<First>
    ? First extends unknown
      ? EachCase<More, [...Done, First], Fewer>
      : never
    : EachCase<More, [...Done, First], Splits>
  : [...Done, ...AsList<Args>];

// A call of a union is accepted only if every member accepts it. `never` would vanish among the other results.

/** The result for one member. */
export type OrRefused<Result> = [Result] extends [never] ? 'refused' : Result;

/** The results for all members, or `never` if one refused. */
export type UnlessRefused<Results> = 'refused' extends Results ? never : Results;

/**
 * The arguments that one member of a union has to accept. A union takes as many as its longest member does, and the
 * others ignore what they have no parameter for.
 *
 *     () => void   in   (() => void) | ((event: Date) => void)   and   [Date]   gives   []
 */
export type ArgumentsForMember<Member, Union, Args extends List> =
  IsSameNow<Member, Union, Member> extends true
    ? Args
    : true extends HasPlaceForLast<Union, Args>
      ? AsList<WithoutSurplus<Member, Args>>
      : Args;

type WithoutSurplus<F, Args extends List> =
  true extends HasPlaceForLast<F, Args>
    ? Args
    : Args extends readonly [...infer Earlier, unknown]
      ? WithoutSurplus<F, Earlier>
      : Args;

type HasPlaceForLast<F, Args extends List> = F extends Reading<F>['limit']
  ? IsFound<Remaining<Reading<F>['declared'][number]['parameters'], Fill<Args, 0>, 'unchecked'>>
  : true;
