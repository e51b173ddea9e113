import type { AsList, Fill, IsIrregular, List } from '../../../basic/list.js';
import type { HasStrictVariance, None } from '../../../basic/logic.js';
import type { DropNow, FitsNow, Pair, TakeNow } from '../../../compiler/now.js';
import type { Signature, WithParameters } from '../../../signature/signature.js';
import type { Applied, HasGenericRest, Range } from '../apply/apply.js';
import type { Deciding, HasUndecided } from '../apply/type-arguments.js';
import type { Generic, Origin } from '../combine/generic.js';
import type { Count } from '../combine/sizes.generated.js';
import type { AssumedIfOpen } from './assumed.js';
import type { WithoutErasedRest } from './by-tag.js';
import type { Inferred } from './infer.js';
import type { InferredFromStart, InferredUnlessOverruled } from './unfinished.js';
import type { IsGiven, ReachesRest, WidenedToTake, WithRestSpeltOut } from './whole-call.js';

// A bound argument may depend on one that is not bound yet. `never` in the place of that fits every parameter, but
// decides its type parameter. So where one is left open, `any` is tried too, and the parameters make room.
export type CheckedPartly<
  G extends Generic,
  Args extends List,
  Skipped extends List,
  Lone = WithRestSpeltOut<G, [...Skipped, ...Args]>,
> =
  HasGenericRest<G> extends true
    ? FitsNow<G['erased']['parameters'], never, G> extends true
      ? WithSomeRest<InferredPartly<G, Args, Skipped>>
      : InferredPartly<G, Args, Skipped>
    : IsGiven<Lone, PaddedWith<Args, Skipped, never>> extends true
      ? WithRoomIfOpen<InferredPartly<G, Args, Skipped>, [...Fill<Skipped, never>, ...Args]>
      : IsGivenBesideAny<G, Lone, Args, Skipped> extends false
        ? IfGivenBesideNever<G, Lone, Args, Skipped>
        : IsOpen<InferredPartly<G, Args, Skipped>> extends true
          ? IfGivenBeside<any, InferredPartly<G, Args, Skipped>, Lone, Args, Skipped>
          : IfOpenAndTaking<
              InferredUnlessOverruled<G, Args, Skipped>,
              InferredPartly<G, Args, Skipped>,
              [...Fill<Skipped, never>, ...Args]
            >;

// `...args: K extends 'move' ? [x: number] : never` is `never` for the constraint of an open `K`, but not for every `K`.
type WithSomeRest<S extends Signature> =
  Pair<FitsNow<S['parameters'], never, S>, IsOpen<S>> extends [true, true]
    ? WithParameters<S, ParametersWith<S, any>>
    : S;

// `Row extends Record<Key, string>` asks least of a bound row where `Key` is `never`.
type IfGivenBesideNever<G extends Generic, Lone, Args extends List, Skipped extends List> =
  Pair<G['constrained'], G['count']> extends [true, Exclude<Count, 1>]
    ? IsOpen<InferredPartly<G, Args, Skipped>> extends true
      ? IfGivenBeside<never, InferredPartly<G, Args, Skipped>, Lone, Args, Skipped>
      : None
    : None;

// `any` itself says nothing of the `T` in `rows: T[]`, and then no key is a `keyof T`. So `any[]` is tried too, but
// only where one type parameter could constrain another, since every refused overload pays for the try.
type IsGivenBesideAny<G extends Generic, Lone, Args extends List, Skipped extends List> =
  IsGiven<Lone, PaddedWith<Args, Skipped, any>> extends true
    ? true
    : Pair<G['constrained'], G['count']> extends [true, Exclude<Count, 1>]
      ? IsGivenBesideShapes<InferredPartly<G, Args, Skipped>, Lone, Args, Skipped>
      : false;

// The bound arguments have to fit without `any`, which would let any object pass for a `Record<string, T>`.
type IsGivenBesideShapes<S extends Signature, Lone, Args extends List, Skipped extends List> =
  IsOpenAndTaking<S, S, [...Fill<Skipped, never>, ...Args]> extends true
    ? IsGiven<Lone, PaddedFrom<ArgumentsWithAny<S>, Args, Skipped>>
    : false;

// A later `any` also excuses a bound argument that breaks its own constraint. So here only what is open is `Open`.
type IfGivenBeside<Open, S extends Signature, Lone, Args extends List, Skipped extends List> =
  IsGiven<Lone, PaddedFrom<ParametersWith<S, Open>, Args, Skipped>> extends true
    ? WithRoomIfOpen<S, [...Fill<Skipped, never>, ...Args]>
    : None;

type IfOpenAndTaking<S extends Signature, Decided extends Signature, Args> =
  IsOpenAndTaking<S, Decided, Args> extends true ? WithRoomIfOpen<S, Args> : None;

type IsOpenAndTaking<S extends Signature, Decided extends Signature, Args> = [IsOpen<S>, Args] extends [
  true,
  TakeNow<Decided['parameters'], Args, S>,
]
  ? true
  : false;

type WithRoomIfOpen<S extends Signature, Args> = [IsOpen<S>, HasStrictVariance, IsIrregular<S['parameters']>] extends [
  true,
  true,
  false,
]
  ? WidenedToTake<S, Args>
  : S;

export type IsOpen<S extends Signature> = S['origin'] extends Origin ? HasUndecided<S['origin']['decided']> : false;

// A generic rest parameter cannot stay generic without the arguments that it has been given.
export type InferredPartly<G extends Generic, Args extends List, Skipped extends List> =
  ReachesRest<G, [...Skipped, ...Args]> extends false
    ? IsOpen<Inferred<WithoutErasedRest<G>, Args, Range<Skipped, false>>> extends false
      ? Inferred<WithoutErasedRest<G>, Args, Range<Skipped, false>>
      : Inferred<G, Args, Range<Skipped, false>>
    : HasGenericRest<G> extends true
      ? AssumedIfOpen<InferredFromStart<G, Args, Skipped>>
      : Inferred<G, Args, Range<Skipped, true>>;

// Only a whole call can be checked, so the arguments that are not bound yet get fillers.

/** The arguments, with `Filler` for each of the others. */
export type PaddedWith<Args extends List, Skipped extends List, Filler> = number extends Args['length']
  ? [...Fill<Skipped, Filler>, ...Args]
  : [...Fill<Skipped, Filler>, ...Args, ...Filler[]];

/** The arguments, with the others from the same places in `Fillers`. */
type PaddedFrom<Fillers, Args extends List, Skipped extends List> = [
  ...AsList<TakeNow<Fillers, Skipped, Fillers>>,
  ...Args,
  ...(number extends Args['length'] ? [] : AsList<DropNow<Fillers, [...Skipped, ...Args], Fillers>>),
];

/**
 * Arguments that make `any` of each type parameter that the applied signature `S` leaves open.
 *
 *     <T, K extends keyof T>(key: K, rows: T[]) => void   with T open   gives   [any, any[]]
 */
type ArgumentsWithAny<S extends Signature> = ObjectsOrAny<ParametersWith<S, any>>;
type ObjectsOrAny<Params> = {
  [K in keyof Params]: FitsNow<Params[K], object | null | undefined, K> extends true ? Params[K] : any;
};

/** The parameters of the applied signature `S`, with `Open` for each type parameter that it leaves open. */
type ParametersWith<S extends Signature, Open> =
  S['origin'] extends Origin<infer G, infer Decided>
    ? Applied<G, AsList<Deciding<Decided, Open>>>['parameters']
    : never;
