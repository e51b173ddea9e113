import type {
  AfterRest,
  AllPassed,
  AsList,
  BeforeRest,
  Drop,
  HasHead,
  IsIrregular,
  List,
  RestElement,
} from '../basic/list.js';
import type { Fits, IsUnion, None } from '../basic/logic.js';
import type { IsSubtype } from '../compiler/subtype.js';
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
