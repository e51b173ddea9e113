import type { AsList, Drop, ElementAt, IsFixedLength, List } from '../../../basic/list.js';
import type { HasStrictVariance, None } from '../../../basic/logic.js';
import type { Pair } from '../../../compiler/now.js';
import type { Signature } from '../../../signature/signature.js';
import type { Applied, HasGenericRest } from '../apply/apply.js';
import type { Range } from '../apply/template.js';
import type { IsUndecided } from '../apply/type-arguments.js';
import type { Generic, Origin } from '../combine/generic.js';
import type { Altered, Taking } from '../combine/sets.js';
import type { Widest } from './assumed.js';
import type { ExceedsCallback } from './candidates.js';
import type { WithGenericsApplied } from './generic-arguments.js';
import type { Inferred, InferredForCall, InferredTypeArguments, WithoutArguments } from './infer.js';
import type { IsGiven, ReachesRest, WithRestSpeltOut } from './is-given.js';
import type { TakingArguments } from './room.js';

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
      : true extends
            IsGiven<WithoutResult<Lone>, Args> | IsGiven<WithoutResult<Lone>, WithUnreachedRest<G, Args, Found>>
        ? TakingArguments<
            G,
            IsGiven<Lone, Args, Inferred<G, Args, Where>['returnType']> extends true
              ? Inferred<G, Args, Where>
              : Widest<G>,
            Args
          >
        : None;

// Assignability would infer from the result that it is asked about, and `any` has every key.
type WithoutResult<Lone> = Lone extends object ? Altered<Lone, Taking<[unknown[]], any>> : never;

// It would also infer `never` from no arguments for `...items: T[]`, where a call leaves `T` open.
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
