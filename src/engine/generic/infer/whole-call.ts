import type {
  AsList,
  BeforeRest,
  Drop,
  ElementAt,
  Fill,
  IsFixedLength,
  IsIrregular,
  List,
  Take,
} from '../../../basic/list.js';
import type { HasStrictVariance, None, SkipCheck } from '../../../basic/logic.js';
import type { When } from '../../../compiler/hold-back.js';
import type { FitsNow, Pair } from '../../../compiler/now.js';
import type { Signature, WithParameters } from '../../../signature/signature.js';
import type { Applied, HasGenericRest, Range } from '../apply/apply.js';
import type { IsUndecided } from '../apply/type-arguments.js';
import type { Generic, Origin } from '../combine/generic.js';
import type { Altered, Callables, Combine, Taking } from '../combine/sets.js';
import type { AssumedOf } from './assumed.js';
import type { ExceedsCallback } from './candidates.js';
import type { WithGenericsApplied } from './generic-arguments.js';
import type { Inferred, InferredForCall, InferredTypeArguments, WithoutArguments } from './infer.js';

/** `G` applied to all the arguments of a call, or `None` if the compiler refuses them. */
export type Called<
  G extends Generic,
  Args extends List,
  Where extends Range,
  Plain extends List = WithGenericsApplied<G, Args, Where>,
> = Args['length'] extends 0
  ? IsGiven<G['lone'], []> extends true
    ? TakingArguments<G, WithoutArguments<G, InferredForCall<G, [], Where>>, []>
    : None
  : IsSurplus<G, Plain, Where> extends true
    ? None
    : CheckedCall<G, Plain, Where, InferredForCall<G, Plain, Where>>;

// A callback may have fewer parameters than its type, so no later check would refuse the arguments that it lacks.
type IsSurplus<G extends Generic, Args extends List, Where extends Range> =
  ReachesRest<G, Args> | IsFixedLength<Args> | HasStrictVariance extends true
  ? HasGenericRest<G> extends true
    ? ExceedsCallback<G, Args, Where, AsList<InferredTypeArguments<G, Args, Where>>>
    : false
  : false;

// Taking a signature out flattens a generic rest parameter, which may then take or refuse the wrong arguments.
type CheckedCall<
  G extends Generic,
  Args extends List,
  Where extends Range,
  Found extends Signature,
  Lone = WithRestSpeltOut<G, Args>,
> =
  IsGiven<Lone, Args, Found['returnType']> extends true
    ? TakingArguments<G, Found, Args>
    : HasGenericRest<G> extends true
      ? TakingArguments<G, Inferred<G, Args, Where>, Args>
      : IsGivenWithRest<G, WithoutResult<Lone>, Args, Found, any> extends true
        ? TakingArguments<
            G,
            IsGivenWithRest<G, Lone, Args, Found, Inferred<G, Args, Where>['returnType']> extends true
              ? Inferred<G, Args, Where>
              : AssumedOf<G>,
            Args
          >
        : None;

// Assignability would infer from the result that it is asked about, and `any` has every key.
type WithoutResult<Lone> = Lone extends object ? Altered<Lone, Taking<[unknown[]], any>> : never;

// It would also infer `never` from no arguments for `...items: T[]`, where a call leaves `T` open.
type IsGivenWithRest<G extends Generic, Lone, Args extends List, Found extends Signature, Result> =
  IsGiven<Lone, Args, Result> extends true ? true : IsGiven<Lone, WithUnreachedRest<G, Args, Found>, Result>;

type WithUnreachedRest<G extends Generic, Args extends List, Found extends Signature> =
  Pair<ReachesRest<G, Args>, IsFixedLength<Found['parameters']>> extends [false, false]
    ? Found['origin'] extends Origin<Generic, infer Decided, infer TypeArgs>
      ? [...Args, ...AsList<Drop<Applied<G, AsList<OnlyOpen<Decided, TypeArgs>>>['parameters'], Args>>]
      : Args
    : Args;

type OnlyOpen<Decided, TypeArgs extends List> = {
  [K in keyof Decided]: IsUndecided<Decided[K], Decided> extends true ? ElementAt<TypeArgs, K> : never;
};

// No arguments say nothing of `T` in `...items: T[]`, but they make `...args: Args` empty.
export type InfersFromRest<G extends Generic, Args extends List> =
  ReachesRest<G, Args> extends true
    ? true
    : number extends G['erased']['parameters']['length']
      ? HasGenericRest<G>
      : true;

// The conditional type is there to wait for an outer type parameter, but its answer is not to be trusted. It puts a
// wildcard for each of those, which an overload that was taken out does not survive. And it drops the constraints of a
// signature that the compiler has carried over to the result of a wrapper.
export type IsGiven<F, Args extends List, Result = any> = F extends Callables<Args, Result>['call']
  ? FitsNow<F, Callables<Args, Result>['call'], F>
  : FitsNow<F, Callables<Args, Result>['call'], F>;

// Assignability would unite the arguments for `...items: T[]`, where a call infers from each.
export type WithRestSpeltOut<G extends Generic, Args extends List> =
  ReachesRest<G, Args> extends false
    ? G['lone']
    : HasGenericRest<G> extends true
      ? G['lone']
      : Combine<G['lone'], Taking<[[...AsList<Fill<BeforeRest<Args>, unknown>>, ...unknown[]]]>>;

export type ReachesRest<G extends Generic, Args extends List> = number extends Args['length']
  ? true
  : `${G['length']}` extends keyof Args
    ? true
    : false;

// The compiler has taken the arguments, or will judge them by a generic rest parameter. Where we inferred otherwise, the
// parameters make room for them. Those that are missing may take `void`.
type TakingArguments<G extends Generic, S extends Signature, Args extends List> = Args extends S['parameters']
  ? S
  : HasGenericRest<G> extends true
    ? WithParameters<S, WithVoidOptional<[S['parameters']], S>>
    : true extends IsIrregular<S['parameters']>
      ? S
      : WidenedToTake<
          WithParameters<S, WithoutVoid<G, S['parameters'], Args>>,
          HasStrictVariance extends true ? Args : []
        >;

// `T | void` may be left out as well, whatever `T` comes to.
type WithoutVoid<G extends Generic, Params, Args extends List> = Params extends readonly [
  ...Fill<Args, unknown>,
  unknown,
  ...unknown[],
]
  ? FitsNow<Fill<Args, never>, WithVoidOptional<[Applied<G, never[]>['parameters']], G>, G> extends true
    ? Take<Params, Args>
    : Params
  : Params;

// Reading a function marks a last `void` as optional.
type WithVoidOptional<Params extends [any], Known> =
  When<Known, (...args: Params[0]) => void> extends ((...args: infer Read extends List) => void) | SkipCheck<infer _>
    ? Read
    : never;

export type WidenedToTake<S extends Signature, Args> = WithParameters<S, Widened<S['parameters'], Args>>;

type Widened<Params, Args> = {
  [K in keyof Params]: K extends keyof Args & string
    ? [Args[K]] extends [Params[K]]
      ? Params[K]
      : Params[K] | Args[K]
    : Params[K];
};
