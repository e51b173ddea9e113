import type { IsOnePlain } from '#engine/classify.js';
import type { Assumed } from '#engine/overload.js';
import type { AsList, Drop, Fill, IndexOrAny, List } from '../basic/list.js';
import type { Fits, IntersectBoxed } from '../basic/logic.js';
import type { Shortened } from '../bind/bind-left.js';
import type { IsSeveral } from '../compiler/now.js';
import type { Reading } from '../order/reading.js';
import type { Extent, HasRoom } from '../resolve/attempt.js';
import type { ArgumentsForMember } from '../resolve/unions.js';
import type { TooMany } from '../signature/limit.js';
import type { Signature } from '../signature/signature.js';
import type { WrittenList } from '../signature/written.js';
import type { OverloadMapper } from '../transform/overload-mapper.js';
import type { OwnParameters, Target, TargetOf } from './callee.js';
import type { Aligned, Expected, Reported } from './expected.js';
import type { Forwarding } from './forwarding.js';
import type { MappedResult, ResultFor } from './result.js';
import type { ChosenForWritten } from './written-call.js';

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
