import type { HasGenerics, IsGeneric } from '#engine/classify.js';
import type { Assumed, GenericRewrite, IgnoringTypeArguments, Kept, Sketched } from '#engine/overload.js';
import type { List } from '../basic/list.js';
import type {
  AnyFunction,
  Fits,
  IfFound,
  IntersectBoxed,
  IsFound,
  IsSame,
  IsUnion,
  None,
  OrElse,
  SkipCheck,
} from '../basic/logic.js';
import type { FitsNow, IsResolved, IsSameNow } from '../compiler/now.js';
import type { Reading } from '../order/reading.js';
import type { BareSignature } from '../signature/bare-signature.js';
import type { FunctionOf } from '../signature/function-of.js';
import type { FunctionWith, HasThis } from '../signature/function-with.js';
import type { PredicateOf } from '../signature/predicate.js';
import type { SignaturesOf } from '../signature/read.js';
import type { FunctionNow, HasThisNow, Rewrite } from '../signature/rewrite.js';
import type { Signature, Signatures } from '../signature/signature.js';
import type { ParameterAt } from '../tags/position.js';
import type { EachServing } from '../tags/serving.js';
import type { WideMembers } from '../tags/tag.js';
import type { MappedOverload } from './mapped-overload.js';
import type { OverloadMapper } from './overload-mapper.js';

/** What the mapper makes of each of these signatures of `F`. */
export type MapEach<F, All extends Signatures, Mapper extends OverloadMapper> = {
  [K in keyof All]: IsGeneric<F, All[K]> extends true
    ? AsGeneric<F, All[K], Mapper, MapOne<F, Sketched<F, All[K]>, Mapper>>
    : MapOne<F, All[K], Mapper>;
};

type MapOne<F, S extends Signature, Mapper extends OverloadMapper> = KeepingThis<
  InItsPlace<F, MappedOverload<NeedsPredicates<F, Mapper> extends true ? FunctionOf<F, S> : FunctionNow<S>, Mapper>>,
  S['this']
>;

// A literal that the mapper writes would move a plain overload before the generic ones, which are written as tuples.
type InItsPlace<F, Result> =
  HasGenerics<F> extends true ? (Result extends AnyFunction ? AsTuple<Result, BareSignature<Result>> : Result) : Result;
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

// What the mapper makes of the erased signature tells whether its result is of a kind that can be made generic.
type AsGeneric<F, S extends Signature, Mapper extends OverloadMapper, Erased> = [Erased] extends [never]
  ? never
  : IsOnePlainSignature<Erased> extends true
    ? IsFound<GenericRewrite<F, S, Mapping<Mapper>>> extends true
      ? GenericRewrite<F, S, Mapping<Mapper>>
      : OrElse<TagByTag<F, S, Mapper>, IgnoringTypeArguments<F, S, MapOne<F, Assumed<F, S>, Mapper>>>
    : IsSame<Erased, FunctionOf<F, Sketched<F, S>>> extends true
      ? Kept<F, S>
      : MapOne<F, Assumed<F, S>, Mapper>;

// Erased, `<K extends keyof Map>(tag: K, ...args: Map[K])` would give each tag the arguments of all. Tags exclude each
// other, so the order of their overloads does not matter.
type TagByTag<F, S extends Signature, Mapper extends OverloadMapper, Tags = ParameterAt<S['parameters'], 0>> =
  FitsNow<
    [Fits<true, IsUnion<S['parameters']>>, Fits<[], S['parameters']>, WideMembers<Tags>],
    [true, false, never],
    Mapper
  > extends true
    ? Extract<IntersectBoxed<EachTagMapped<EachServing<F, S, Tags, 0>, Mapper>>, AnyFunction>
    : never;
type EachTagMapped<Served, Mapper extends OverloadMapper> = Served extends Signature
  ? IfFound<KeepingThis<MappedOverload<FunctionNow<Served>, Mapper>, Served['this']>>
  : never;

type IsOnePlainSignature<Result> = Result extends AnyFunction
  ? SignaturesOf<Result> extends [infer S extends Signature]
    ? Fits<[IsGeneric<Result, S>, PredicateOf<Result, S>, keyof Result], [false, None, never]>
    : false
  : false;

export interface Mapping<Mapper extends OverloadMapper> extends Rewrite {
  result: WithThisNow<MappedOverload<FunctionNow<this['source']>, Mapper>, this['source']>;
}

type WithThisNow<Result, Source extends Signature> = Result extends
  ((this: infer This, ...args: infer Params extends List) => infer Return) | SkipCheck<infer _>
  ? FunctionNow<Signature<HasThisNow<This, Source> extends true ? This : Source['this'], Params, Return>>
  : never;

export type KeepingThis<Result, This> = HasThis<This> extends true ? WithThis<Result, This> : Result;

type WithThis<Result, This> = Result extends AnyFunction
  ? SignaturesOf<Result> extends [infer S extends Signature]
    ? HasThis<S['this']> extends true
      ? Result
      : FunctionWith<This, S['parameters'], S['returnType'], PredicateOf<Result, S>>
    : Result
  : Result;
