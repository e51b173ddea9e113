import type { HasGenerics, IsGeneric } from '#engine/classify.js';
import type { IsBestLeft, RewrittenGeneric } from '#engine/overload.js';
import type { List } from '../basic/list.js';
import type { AnyFunction, Fits, OwnProperties, SkipCheck } from '../basic/logic.js';
import type { IsResolved, IsSameNow, OrWide } from '../compiler/now.js';
import type { UsualFunction } from '../inspect/usual.js';
import type { Reading } from '../order/reading.js';
import type { FunctionOf } from '../signature/function-of.js';
import type { FunctionWith, HasThis, TakingAnything } from '../signature/function-with.js';
import type { TooMany } from '../signature/limit.js';
import type { PredicateOf } from '../signature/predicate.js';
import type { BareSignature, SignaturesOf } from '../signature/read.js';
import type { AsFunction, Assembled, Intersect, Risks } from '../signature/rebuild.js';
import type { FunctionNow, HasThisNow, Rewrite } from '../signature/rewrite.js';
import type { Signature, Signatures } from '../signature/signature.js';
import type { OverloadMapper } from './overload-mapper.js';

/** What the mapper makes of each of these signatures of `F`. */
export type MapEach<F, All extends Signatures, Mapper extends OverloadMapper> =
  HasGenerics<F> extends true
    ? { [K in keyof All]: MapBesideGenerics<F, All[K], Mapper> }
    : { [K in keyof All]: MapOne<F, All[K], Mapper> };

type MapBesideGenerics<F, S extends Signature, Mapper extends OverloadMapper> =
  IsGeneric<F, S> extends true
    ? RewrittenGeneric<F, S, Mapping<Mapper>, MappingOne<F, Mapper>>
    : InItsPlace<MapOne<F, S, Mapper>>;

type MapOne<F, S extends Signature, Mapper extends OverloadMapper> = KeepingThis<
  MappedOverload<NeedsPredicates<F, Mapper> extends true ? FunctionOf<F, S> : FunctionNow<S>, Mapper>,
  S['this']
>;

interface MappingOne<F, Mapper extends OverloadMapper> extends Rewrite {
  result: InItsPlace<MapOne<F, this['source'], Mapper>>;
}

// A literal that the mapper writes would move a plain overload before the generic ones, which are written as tuples.
type InItsPlace<Result> = Result extends AnyFunction ? AsTuple<Result, BareSignature<Result>> : Result;
type AsTuple<Result, Bare> = Bare extends [infer S extends Signature] ? FunctionNow<S> : Result;

/** One of our mappers that replaces the result, so that no predicate has to be looked for. */
export interface ResultMapper extends OverloadMapper {
  replacesResult: true;
}

// The search for a predicate waits for an outer type parameter. A mapper that has no use for one need not.
type NeedsPredicates<F, Mapper extends OverloadMapper> = Mapper extends ResultMapper
  ? false
  : IsResolved<EachPredicate<F, Reading<F>['declared'][number]>, Mapper> extends true
    ? true
    : Fits<IgnoresPredicates<Mapper>, false>;

type EachPredicate<F, S extends Signature> = S extends unknown ? PredicateOf<F, S> : never;

type IgnoresPredicates<Mapper extends OverloadMapper> = IsSameNow<
  MappedOverload<(value: unknown) => value is Date, Mapper>,
  MappedOverload<(value: unknown) => boolean, Mapper>,
  Mapper
>;

export interface Mapping<Mapper extends OverloadMapper> extends Rewrite {
  result: WithThisNow<MappedOverload<FunctionNow<this['source']>, Mapper>, this['source']>;
}

type WithThisNow<Result, Source extends Signature> = Result extends
  ((this: infer This, ...args: infer Params extends List) => infer Return) | SkipCheck<infer _>
  ? FunctionNow<Signature<HasThisNow<This, Source> extends true ? This : Source['this'], Params, Return>>
  : never;

type KeepingThis<Result, This> = HasThis<This> extends true ? WithThis<Result, This> : Result;

type WithThis<Result, This> = Result extends AnyFunction
  ? SignaturesOf<Result> extends [infer S extends Signature]
    ? HasThis<S['this']> extends true
      ? Result
      : FunctionWith<This, S['parameters'], S['returnType'], PredicateOf<Result, S>>
    : Result
  : Result;

/** What the mapper makes of one overload. */
export type MappedOverload<Overload, Mapper extends OverloadMapper> = (Mapper & WithOverload<Overload>)['result'];

// An interface, since an object type written in place would hold on to all the signatures, at a quadratic cost.
interface WithOverload<Overload> {
  overload: Overload;
}

/** A mapper that always gives one signature can say so with `'look-alikes'`, which spares a look at each result. */
export interface RewriteSides<F extends AnyFunction, Mapper extends OverloadMapper, Risk extends Risks = 'nested'> {
  exact: Mapped<F, Mapper, Risk>;
  usual: OrWide<
    IsResolved<F, this> extends true
      ? OrWide<Intersect<MapEach<F, Reading<F>['declared'], Mapper>>, MappedOverload<TakingAnything, Mapper>, this>
      : MappedOverload<UsualFunction<F>, Mapper>,
    TakingAnything<this['anyResult']>,
    this
  >;
  /** For a mapper that gives nothing while `F` waits. */
  anyResult: unknown;
  /** What else the result depends on. */
  options: unknown;
  inputs: [F, IsResolved<Mapper, this> extends true ? this['options'] : Mapper];
}

export type Mapped<F, Mapper extends OverloadMapper, Risk extends Risks> = F extends unknown
  ? BareSignature<F>['length'] extends 0
    ? // `object` passes on the error of an inner type, which is a string.
      F extends Reading<F>['limit'] & object
      ? AsFunction<
          IsBestLeft<F, AsWrittenBy<Mapper>> extends true
            ? F
            : Assembled<MapEach<F, Reading<F>['toRebuild'], Mapper>, OwnProperties<F>, Risk>
        >
      : TooMany<F>
    : AsFunction<KeepingThis<MappedOverload<F, Mapper>, BareSignature<F>[number]['this']>>
  : never;

interface AsWrittenBy<Mapper extends OverloadMapper> extends Rewrite {
  result: MappedOverload<FunctionNow<this['source']>, Mapper>;
}
