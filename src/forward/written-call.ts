import type { ForCall, ForPartialCall, Prepared, TypedFor } from '#engine/call.js';
import type { GoesFirst, IsGeneric } from '#engine/classify.js';
import type { AsList, IndexOrAny, List } from '../basic/list.js';
import type { AnyFunction, Fits, IsFound, None } from '../basic/logic.js';
import type { FitsNow, IsResolved, Pair } from '../compiler/now.js';
import type { Rank } from '../order/call-order.js';
import type { Match, RemainingForEach } from '../resolve/arguments.js';
import type { AsAttempt, AtOnce, Attempt, Call, Extent, Failed, Resolution } from '../resolve/search.js';
import type { Remaining } from '../signature/remaining.js';
import type { Check, ParametersOf, Signature, Signatures } from '../signature/signature.js';
import type { Narrowest, Primitive, Written, WrittenList } from '../signature/written.js';
import type { HasExcess } from './collected.js';

/**
 * The overload that a direct call would come to with these arguments, or `Failed`.
 *
 *     { (to: { id: number }): 1; (to: object): 2 }   and   the literal { id: 1, name: 'a' }   gives   the second
 */
export type ChosenForWritten<F, All extends Signatures, Args extends WrittenList, How extends Extent> = AsAttempt<
  Resolution<F, All, WrittenCall<F, Args, How>>
>;

interface WrittenCall<in out F, in out Args extends WrittenList, in out How extends Extent> extends Call {
  arguments: Args;
  extent: How;
  types: How | Args[number]['form'] extends 'whole' | 'typed' | 'primitive' ? Narrowest<Args> : None;
  result: Prepared<F, this['turn']['signature'], How> extends boolean
    ? Admitted<Attempted<F, this['turn']['signature'], Args, How>, Args, this['turn']['pass']>
    : Failed;
}

type Admitted<Tried extends Attempt, Args extends WrittenList, Mode> = Tried['rank'] extends 4
  ? Failed
  : false extends TakesPending<Args, Tried['signature']['parameters'], Mode>
    ? Failed
    : Mode extends 'lenient' | 'alone'
      ? Tried
      : HasExcess<Args, Tried['signature']['parameters']> extends true
        ? Failed
        : Tried;

type TakesPending<Args extends WrittenList, Params extends List, Mode> = 'pending' extends Args[number]['form']
  ? {
      [K in keyof Args]: Args[K] extends Written<never, 'pending'> ? MayHold<Params[IndexOrAny<K>], Mode> : true;
    }[number]
  : true;

// What is pending is most likely a callback, and else an object with one in it.
type MayHold<Parameter, Mode> =
  IsResolved<Parameter, Mode> extends false
    ? true
    : FitsNow<() => never, Parameter, Mode> extends true
      ? true
      : Fits<true, Parameter extends object ? (Mode extends 'strict' ? IsBareFunction<Parameter> : true) : false>;

// A callback has no properties, so it is no `BooleanConstructor`.
type IsBareFunction<T> = T extends AnyFunction ? FitsNow<keyof T, never, T> : false;

/**
 * For a generic overload, the types that a call would give the arguments go first, and then the narrowest.
 *
 *     <T>(items: T[]) => T   and   the literal ['a']   gives   (items: string[]) => string, with the types [string[]]
 */
export type Attempted<F, S extends Signature, Args extends WrittenList, How extends Extent> = AsAttempt<
  IsResolved<ByEitherTypes<F, S, Args, How>, How> extends true ? ByEitherTypes<F, S, Args, How> : Unchecking<S, Args>
>;

// An overload that mentions an outer type parameter may wait for good to be taken out. It is then taken to fit.
type Unchecking<S extends Signature, Args extends WrittenList> = Attempt<
  1,
  Signature<unknown, any[], unknown, S['skip']>,
  Narrowest<Args>
>;

type ByEitherTypes<F, S extends Signature, Args extends WrittenList, How extends Extent> = AsAttempt<
  IsGeneric<F, S> extends false
    ? WithTypes<F, S, Args, How, Narrowest<Args>>
    : WithTypes<F, S, Args, How, TypedFor<F, S, Args>>['rank'] extends 4
      ? Pair<WithTypes<F, S, Args, How, Narrowest<Args>>['rank'], 'literal'> extends [4, Args[number]['form']]
        ? WithTypes<F, S, Args, How, TypedFor<F, S, Args, 'parameter'>>
        : WithTypes<F, S, Args, How, Narrowest<Args>>
      : WithTypes<F, S, Args, How, TypedFor<F, S, Args>>
>;

type WithTypes<F, S extends Signature, Args extends WrittenList, How extends Extent, Types extends List> = AsAttempt<
  IsResolved<WrittenRank<F, S, AppliedToWritten<F, S, Args, How, Types>, Args, How, Types>, How> extends true
    ? AttemptIfRanked<
        WrittenRank<F, S, AppliedToWritten<F, S, Args, How, Types>, Args, How, Types>,
        AppliedToWritten<F, S, Args, How, Types>,
        Types
      >
    : AtOnce<F, S, ForPendingCall<F, S, Args, How, Types>, How, Types>
>;

type AttemptIfRanked<Place, S, Types extends List> = Place extends 4
  ? Failed
  : S extends Signature
    ? Attempt<Place, S, Types>
    : Failed;

// The `never` of a pending callback would confuse the check.
type AppliedToWritten<
  F,
  S extends Signature,
  Args extends WrittenList,
  How,
  Types extends List,
> = 'pending' extends Args[number]['form']
  ? ForPendingCall<F, S, Args, How, Types>
  : ForExtent<F, S, How, Types, 'checked'>;

/**
 * The signature, applied without a check. A pending argument decides no type parameter, unless its parameter has a
 * context to give without one: in `Out | Schema<string>`, an open `Out` would swallow the rest.
 */
export type ForPendingCall<F, S extends Signature, Args extends WrittenList, How, Types extends List> = ForExtent<
  F,
  S,
  How,
  Types,
  'pending' extends Args[number]['form']
    ? FitsNow<HaveContext<Args, ParametersOf<ForExtent<F, S, How, Types, 'unchecked'>>>[number], true, How> extends true
      ? 'unchecked'
      : 'pending'
    : 'unchecked'
>;

type HaveContext<Args extends WrittenList, Params extends List> = {
  [K in keyof Args]: Args[K]['form'] extends 'pending'
    ? FitsNow<Args[K]['type'], never, K> extends true
      ? Fits<FitsNow<Params[IndexOrAny<K>], Primitive, K>, false>
      : false
    : true;
};

type ForExtent<F, S extends Signature, How, Types extends List, Mode extends Check> = How extends 'whole'
  ? ForCall<F, S, Types, Mode>
  : ForPartialCall<F, S, Types, Mode>;

type WrittenRank<
  F,
  Declared extends Signature,
  S,
  Args extends WrittenList,
  How,
  Types extends List,
> = S extends Signature
  ? Fit<S['parameters'], Types, How> extends boolean
    ? Rank<
        GoesFirst<F, Declared>,
        Fit<S['parameters'], Types, How> extends true ? true : Fit<S['parameters'], WithoutLiterals<Args, Types>, How>
      >
    : 4
  : 4;

type Fit<Params extends List, Types extends List, How> = How extends 'whole'
  ? Match<Params, Types>
  : IsFound<Remaining<Params, Types> | RemainingForEach<Params, Types>> extends true
    ? IsFound<Remaining<Params, Types, 'subtype'>>
    : None;

// An object literal is a subtype even where it leaves out an optional property.
type WithoutLiterals<Args extends WrittenList, Types extends List> = AsList<{
  [K in keyof Types]: Args[IndexOrAny<K>]['form'] extends 'literal' | 'pending' ? never : Types[K];
}>;
