import type { HasGenerics, IsGeneric, IsOnePlain } from '#engine/classify.js';
import type { Assumed } from '#engine/overload.js';
import type { AsList, Drop, Fill, IndexOrAny, List } from '../basic/list.js';
import type { Fits, IntersectBoxed, SkipCheck } from '../basic/logic.js';
import type { BindLeft, BindNow, Shortened } from '../bind/bind-left.js';
import type { When } from '../compiler/hold-back.js';
import type { FitsNow, IsResolved, IsSeveral, OrWide, Pair } from '../compiler/now.js';
import type { Reading } from '../order/reading.js';
import type { ArgumentsForMember } from '../resolve/arguments.js';
import type { AppliedFunction } from '../resolve/choose.js';
import type { Attempt, Extent, HasRoom } from '../resolve/search.js';
import type { TakingAnything } from '../signature/function-with.js';
import type { TooMany } from '../signature/limit.js';
import type { Compact } from '../signature/rebuild.js';
import type { AsSignatures, Signature, Signatures } from '../signature/signature.js';
import type { Narrowest, WrittenList } from '../signature/written.js';
import type { MappedOverload } from '../transform/map-each.js';
import type { OverloadMapper } from '../transform/overload-mapper.js';
import type { OwnParameters, Target, TargetOf } from './callee.js';
import type { HasExcess } from './collected.js';
import type { Aligned, Expected, Reported } from './expected.js';
import type { Forwarding } from './forwarded.js';
import type { Attempted, ChosenForWritten } from './written-call.js';

// A call of a union is accepted only if every member accepts it.

export type AsWritten<T> = [T] extends [infer Args extends WrittenList] ? Args : never;

type Own<F, Union, Args extends WrittenList> = AsWritten<ArgumentsForMember<F, Union, Args>>;

/** The type to check each argument against. */
export type ParametersFor<F, Job extends Forwarding, Args extends WrittenList> = AsList<
  IsSeveral<F> extends true
    ? { [K in keyof Args]: IntersectBoxed<BoxedAt<EachParameters<F, Job, Args>, IndexOrAny<K>>> }
    : EachParameters<F, Job, Args>
>;

type BoxedAt<Lists, Index extends number> = Lists extends List ? [ParameterOrSurplus<Lists, Index>] : never;

type ParameterOrSurplus<Params extends List, Index extends number> = true extends
  Fits<`${Index}`, keyof Params> | Fits<number, Params['length']>
  ? Params[Index]
  : unknown;

type EachParameters<F, Job extends Forwarding, Args extends WrittenList, Union = F> = F extends Reading<F>['limit']
  ? IsOnePlain<F> extends true
    ? Aligned<OwnParameters<F>, Own<F, Union, Args>, Job['extent']>
    : ParametersOfTarget<TargetOf<F, Job, Own<F, Union, Args>>, Job['extent']>
  : Fill<Args, unknown>;

type ParametersOfTarget<To, How extends Extent> = To extends Target
  ? Drop<Expected<To['callee'], To['signatures'], To['arguments'], How>, To['leading']>
  : never;

/** Whether some overload takes the arguments. */
export type IsTaken<F, Job extends Forwarding, Args extends WrittenList, Union = F> = Fits<
  F extends Reading<F>['limit'] ? IsFoundIn<TargetOf<F, Job, Own<F, Union, Args>>, Job['extent']> : true,
  true
>;

type IsFoundIn<To, How extends Extent> = To extends Target
  ? ChosenForWritten<To['callee'], To['signatures'], To['arguments'], How>['rank'] extends 4
    ? false
    : true
  : never;

/** Whether some overload has the right number of parameters, and takes the receiver. */
export type HasAnyRoom<F, Job extends Forwarding, Args extends WrittenList, Union = F> = Fits<
  F extends Reading<F>['limit'] ? HasRoomIn<TargetOf<F, Job, Own<F, Union, Args>>, Job['extent']> : true,
  true
>;

type HasRoomIn<To, How extends Extent> = To extends Target
  ? IsFoundIn<To, How> extends true
    ? true
    : To['leading'] extends []
      ? Fits<true, EachHasRoom<To['signatures'][number], To['arguments'], How>>
      : // The receiver may be at fault, and it has no parameter to report that.
        Fits<'pending', To['arguments'][number]['form']>
  : never;

type EachHasRoom<S, Args extends List, How> = S extends Signature ? HasRoom<S, Args, How> : never;

export type ResultOf<F, Job extends Forwarding, Args extends WrittenList, Union = F> = F extends Reading<F>['limit']
  ? ResultOfTarget<TargetOf<F, Job, Own<F, Union, Args>>, Job>
  : TooMany<F>;

type ResultOfTarget<To, Job extends Forwarding> = To extends Target
  ? ResultFor<To, Job, Reported<To['callee'], To['signatures'], To['arguments'], Job['extent']>>
  : never;

/** The lists that some overload may take, to report a call against that none has room for. */
export type AssumedLists<F, How> = AsList<
  IntersectBoxed<F extends Reading<F>['limit'] ? [EachAssumedList<F, Reading<F>['declared'][number], How>] : never>
>;

type EachAssumedList<F, S, How> = S extends Signature
  ? How extends 'whole'
    ? Assumed<F, S>['parameters']
    : Starts<Assumed<F, S>['parameters']>
  : never;

type Starts<Lists> = Lists extends List
  ? Lists | (Lists extends readonly [...infer Init, unknown] ? Starts<Init> : [])
  : never;

/** What any of its overloads may give. */
export type AnyResult<F, Mapper extends OverloadMapper> = F extends Reading<F>['limit']
  ? EachResult<F, Reading<F>['declared'][number], Mapper>
  : TooMany<F>;

type EachResult<F, S, Mapper extends OverloadMapper> = S extends Signature
  ? OverloadMapper extends Mapper
    ? Assumed<F, S>['returnType']
    : MappedResult<Shortened<Assumed<F, S>, []>, Mapper>
  : never;

/**
 * What the forwarder gives, once the compiler has accepted the arguments for the `Chosen` overload.
 *
 *     (id: number) => Date   and   a mapper that promises the result   gives   Promise<Date>
 */
type ResultFor<To extends Target, Job extends Forwarding, Chosen extends Attempt> = Job['extent'] extends 'start'
  ? BoundTo<To['callee'], Admitting<To['callee'], To['signatures'], To['arguments']>, To['arguments'], Chosen>
  : OverloadMapper extends Job['mapper']
    ? Chosen['signature']['returnType']
    : MappedResult<AsOverload<To['callee'], Chosen['signature']>, Job['mapper']>;

export type MappedResult<Overload, Mapper extends OverloadMapper> =
  MappedOverload<Overload, Mapper> extends ((...args: never) => infer Result) | SkipCheck<infer _> ? Result : never;

type AsOverload<F, S extends Signature> =
  IsResolved<AppliedFunction<F, S>, S> extends true ? AppliedFunction<F, S> : Shortened<S, []>;

type BoundTo<
  F,
  All extends Signatures,
  Args extends WrittenList,
  Chosen extends Attempt,
  Exact = BindLeft<F, All, Chosen['types'], AsList<TypedByEach<F, All, Args>>>,
> =
  Pair<IsResolved<Exact, Chosen>, FitsNow<Exact, never, Chosen>> extends [true, false]
    ? Exact
    : OrWide<BindNow<F, Chosen['types'], Chosen>, ChosenOrAnother<All, Chosen>, Chosen>;

// A literal stays one for `kind: 'a' | 'b'`, and is widened for `value: T`.
type TypedByEach<F, All extends Signatures, Args extends WrittenList> =
  Pair<All['length'], Args[number]['form']> extends [1, unknown] | [number, 'typed']
    ? []
    : HasGenerics<F> extends false
      ? []
      : {
          [K in keyof All]: IsGeneric<F, All[K]> extends true
            ? TypesIfTaken<Attempted<F, All[K], Args, When<K, 'start'>>, Args>
            : Narrowest<Args>;
        };
type TypesIfTaken<Tried extends Attempt, Args extends WrittenList> = Tried['rank'] extends 4
  ? Narrowest<Args>
  : Tried['types'];

// The other overloads wait for an outer type parameter. The later arguments may yet be meant for one of them.
type ChosenOrAnother<All extends Signatures, Chosen extends Attempt> = Shortened<Chosen['signature'], Chosen['types']> &
  (All['length'] extends 1 ? unknown : TakingAnything);

// The type of an object literal fits an overload that the literal itself has a property too many for.
type Admitting<F, All extends Signatures, Args extends WrittenList> = AsSignatures<
  'literal' extends Args[number]['form'] ? Compact<WithoutExcess<F, All, Args>> : All
>;

type WithoutExcess<F, All extends Signatures, Args extends WrittenList> = {
  [K in keyof All]: Pair<IsGeneric<F, All[K]>, HasExcess<Args, All[K]['parameters']>> extends [false, true]
    ? never
    : All[K];
};
