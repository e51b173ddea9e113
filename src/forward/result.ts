import type { IsGeneric } from '#engine/classify.js';
import type { AsList } from '../basic/list.js';
import type { SkipCheck } from '../basic/logic.js';
import type { BindLeft, Shortened } from '../bind/bind-left.js';
import type { BindNow } from '../bind/bind-now.js';
import type { When } from '../compiler/hold-back.js';
import type { FitsNow, IsResolved, OrWide, Pair } from '../compiler/now.js';
import type { AppliedFunction } from '../resolve/applied-function.js';
import type { Attempt } from '../resolve/attempt.js';
import type { TakingAnything } from '../signature/function-with.js';
import type { Compact } from '../signature/rebuild.js';
import type { AsSignatures, Signature, Signatures } from '../signature/signature.js';
import type { Narrowest, WrittenList } from '../signature/written.js';
import type { MappedOverload } from '../transform/mapped-overload.js';
import type { OverloadMapper } from '../transform/overload-mapper.js';
import type { Attempted } from './attempt.js';
import type { Target } from './callee.js';
import type { HasExcess } from './excess.js';
import type { Forwarding } from './forwarding.js';

/**
 * What the forwarder gives, once the compiler has accepted the arguments for the `Chosen` overload.
 *
 *     (id: number) => Date   and   a mapper that promises the result   gives   Promise<Date>
 */
export type ResultFor<To extends Target, Job extends Forwarding, Chosen extends Attempt> = Job['extent'] extends 'start'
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
