import type { ArgumentsOf } from '../../core/function-with.js';
import type { AllPassed, AsList, Fill, HasHead, Head, List, Tail } from '../../core/list.js';
import type { Fits, IsUnion, OrElse } from '../../core/logic.js';
import type { Signature } from '../../core/signature.js';
import type { Remaining } from '../remaining.js';
import type { AsResult, Goal, InMember, Takes, Unrelated } from './goal.js';
import type { PartsOfArguments } from './parts.js';
import type { ProveInput } from './prove-input.js';
import type { ProveOutput } from './prove-output.js';
import type { Widest } from './select.js';

// `infer` erases type parameters, but assignability applies a lone generic signature. So an answer can be proposed,
// and the compiler asked whether `F` is assignable to it.

/** The lone generic signature `S` of `F` as a call with `Args` sees it, or `never` if the call is refused. */
export type AppliedToCall<F, S extends Signature, Args extends List> =
  Takes<F, Args> extends true
    ? [] extends RestLists<F, S['parameters'], Args>
      ? Signature<S['this'], AsList<Named<Args, S['parameters']>>, ProveReturn<F, S, Args>, S['skip']>
      : never
    : never;

/** What is left of `S` after the leading `Args`, or `never` if it refuses them. */
export type AppliedToLeading<F, S extends Signature, Args extends List> = WithRest<
  F,
  S,
  Args,
  AsList<ProveRest<F, Args, Forwarded<F, Args, RestLists<F, S['parameters'], Args>>>>
>;

/** What is left of `S` before the trailing `Args`. `Before` holds the erased lists that leave room for them. */
export type AppliedToTrailing<F, S extends Signature, Before, Args extends List> = Before extends List
  ? Takes<F, [...Fill<Before, never>, ...Args]> extends true
    ? Signature<S['this'], Before, ProveReturnFor<F, S, Before, Args>, S['skip']>
    : never
  : never;

type WithRest<F, S extends Signature, Args extends List, Rest extends List> = [Rest] extends [never]
  ? never
  : Signature<S['this'], Rest, ProveReturnFor<F, S, Args, Rest>, S['skip']>;

// The result must hold whatever the later arguments are, so it is proved with the whole of their types.
type ProveReturnFor<F, S extends Signature, Args extends List, Rest extends List> = Rest extends unknown
  ? Takes<F, [...Args, ...Rest]> extends true
    ? ProveReturn<F, S, [...Args, ...Rest]>
    : S['returnType']
  : never;

type ProveReturn<F, S extends Signature, Args extends List> = ProveOutput<
  Returning<F, Args, S['returnType']>,
  S['returnType'],
  PartsOfArguments<Args>
>;

// Erasure turns `...args: Jobs[K]` into a union of lists, one of which is right for these arguments.
type RestLists<F, Params, Args extends List, Lists = Remaining<Params, Args, 'unchecked'>> =
  true extends IsUnion<Params>
    ? Widest<OrElse<TakenWhole<F, Args, Lists>, TakenInLength<F, Args, Lists>>>
    : TakenLeading<F, Args, Lists>;

type TakenLeading<F, Args extends List, Rest> = Rest extends List
  ? Takes<F, [...Args, ...Fill<Rest, never>]> extends true
    ? Rest
    : never
  : never;
type TakenWhole<F, Args extends List, Rest> = Rest extends List ? IfTakesWhole<F, [...Args, ...Rest], Rest> : never;
type TakenInLength<F, Args extends List, Rest> = Rest extends List
  ? IfTakesWhole<F, [...Args, ...Fill<Rest, never>], Rest>
  : never;

// Against a union the compiler compares whole lists, so a list that is too long fails.
type IfTakesWhole<F, Args extends List, Result> = F extends (...args: Args | (Args & Unrelated)) => void
  ? Result
  : never;

// In `(fn: (...args: A) => R, ...args: A)` the rest is the parameter list of an earlier argument.
type Forwarded<F, Args extends List, Rest> = unknown[] extends Rest
  ? Takes<F, [...Args, ...AsList<Rest>]> extends true
    ? Rest
    : OrElse<TakenAsIs<F, Args, ArgumentsOf<Args[number]>>, Rest>
  : Rest;
type TakenAsIs<F, Args extends List, Rest> = Rest extends List
  ? Takes<F, [...Args, ...Rest]> extends true
    ? Rest
    : never
  : never;

type ProveRest<F, Args extends List, Rest> = Rest extends unknown
  ? { [K in keyof Rest]: ProveInput<InMember<Continuing<F, Args>, Rest, K, never>, Rest[K], PartsOfArguments<Args>> }
  : never;

/** `Args` with the names of the parameters that they are passed for. */
type Named<Args, Params, Done extends List = []> = Args extends [infer First, ...infer More]
  ? [HasHead<Params>, IsUnion<Params>] extends [true, false]
    ? Named<More, Tail<Params>, [...Done, ...AsList<Fill<AllPassed<Head<Params>>, First>>]>
    : [...Done, ...Args]
  : [...Done, ...AsList<Args>];

// A type parameter that the arguments leave open is inferred from the proposal, which would then prove itself. Each
// decoy fits no result, but widens such an inference back to the constraint: the first for a type parameter inside
// the result, the second for one that is a member of it.
interface Returning<F, Args extends List, Erased> extends Goal {
  holds: unknown extends Erased
    ? Gives<F, Args, this['value']>
    : Gives<F, Args, this['value'] | (Erased & Unrelated)> extends true
      ? Gives<F, Args, this['value'] | Unrelated>
      : false;
}
type Gives<F, Args extends List, Result> = Fits<F, (...args: Args) => AsResult<Result>>;

interface Continuing<F, Args extends List> extends Goal {
  holds: Takes<F, [...Args, ...AsList<this['value']>]>;
}
