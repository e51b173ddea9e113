import type { TypedFor } from '#engine/call.js';
import type { AsList, IndexOrAny, List } from '../basic/list.js';
import type { AnyFunction, IsAny, IsFound } from '../basic/logic.js';
import type { When } from '../compiler/hold-back.js';
import type { FitsNow, IsResolved, OrWide, Pair } from '../compiler/now.js';
import type { AsAttempt, Attempt, Extent, Failed, HasRoom } from '../resolve/attempt.js';
import type { Remaining } from '../signature/remaining.js';
import type { ParametersOf, Signature, Signatures } from '../signature/signature.js';
import type { Narrowest, Primitive, Written, WrittenList } from '../signature/written.js';
import type { ForPendingCall } from './attempt.js';
import type { ListsTaking, Nearest } from './nearest.js';
import type { ChosenForWritten } from './written-call.js';

/**
 * The type to check each argument against, as a list with one element for each.
 *
 *     { (id: number): 1; (name: string, as: 'a' | 'b'): 2 }   and   ['x', 'a']   gives   [string, 'a' | 'b']
 */
export type Expected<F, All extends Signatures, Args extends WrittenList, How extends Extent> = AsList<
  ChosenForWritten<F, All, Args, How>['rank'] extends 4
    ? 'pending' extends Args[number]['form']
      ? OfAnyOverload<F, All[number], Args, How>
      : Aligned<Reported<F, All, Args, How>['signature']['parameters'], Args, How>
    : OfChosen<All, Args, ChosenForWritten<F, All, Args, How>, How>
>;

/** The overload that the arguments are checked against. The compiler may yet find that it takes them. */
export type Reported<F, All extends Signatures, Args extends WrittenList, How extends Extent> = AsAttempt<
  ChosenForWritten<F, All, Args, How>['rank'] extends 4
    ? OrWide<Nearest<F, All, Args, How>, Failed, How>
    : ChosenForWritten<F, All, Args, How>
>;

type OfChosen<
  All extends Signatures,
  Args extends WrittenList,
  Chosen extends Attempt,
  How,
  Params extends List = AsList<
    Aligned<ListsTaking<Chosen['signature']['parameters'], Chosen['types'], How>, Args, How>
  >,
> = {
  [K in keyof Args]: MayBePending<Args[K], Params[IndexOrAny<K>], K> extends true
    ? ForPending<Params[IndexOrAny<K>], EachParameterAt<All[number], IndexOrAny<K>>, How>
    : Pair<Args[K]['form'], Chosen['rank']> extends ['typed', 2 | 3]
      ? // The compiler looks for a signature that takes subtypes first, and must not pass over this one then.
        Params[IndexOrAny<K>] | Args[K]['type']
      : Params[IndexOrAny<K>];
};

// Inside a whole list, a string that the editor completes is not pending but `any`.
type MayBePending<Arg extends Written, Param, Known> = Arg['form'] extends 'pending'
  ? true
  : FitsNow<IsAny<Arg['type']>, true, Known> extends true
    ? FitsNow<IsFound<StringsIn<Param>>, true, Known>
    : false;

// It may be no callback after all: an object of callbacks is pending too, and so is a string that the editor completes.

type ForPending<Own, Others, Known> =
  Pair<IsResolved<Own, Known>, IsResolved<Others, Known>> extends [true, true]
    ? Completable<Own, Known> | StringsIn<Others> | WithOtherKeys<ObjectsIn<Others>, KeysOfEach<ObjectsIn<Own>>>
    : Own;

// Two objects with one key would leave a callback there without a context.
type WithOtherKeys<Each, Taken> = Each extends unknown
  ? IsFound<keyof Each & Taken> extends true
    ? never
    : Each
  : never;
type KeysOfEach<Each> = Each extends unknown ? keyof Each : never;

type EachParameterAt<S, Index extends number> = S extends Signature ? Completable<S['parameters'][Index], S> : never;

// In a union, `string` would swallow the literals of other overloads.
type Completable<T, Known> =
  Pair<FitsNow<string, T, Known>, FitsNow<unknown, T, Known>> extends [true, false]
    ? Exclude<T, string> | (string & {})
    : T;

type StringsIn<T> = T extends string ? (string extends T ? never : T) : never;

type ObjectsIn<T> = unknown extends T
  ? never
  : T extends AnyFunction | List | Primitive
    ? never
    : FitsNow<keyof T, never, T> extends true
      ? never
      : T;

// While an argument is pending and nothing fits, each overload has its say. That gives the editor its completions.
type OfAnyOverload<F, S, Args extends WrittenList, How extends Extent> = {
  [K in keyof Args]: ParameterOfEach<F, S, Args, How, IndexOrAny<K>>;
};

type ParameterOfEach<F, S, Args extends WrittenList, How extends Extent, Index extends number> = S extends Signature
  ? HasRoom<S, Args, When<How, 'start'>> extends true
    ? Completable<ParametersOf<ForPendingCall<F, S, Args, How, TypedFor<F, S, Args>>>[Index], How>
    : never
  : never;

/** The parameter for each argument. */
export type Aligned<Params extends List, Args extends WrittenList, How> =
  FitsNow<Params, readonly [...unknown[], unknown], Args> extends true
    ? number extends Params['length']
      ? MayStopInRest<Params, Args, How> extends true
        ? ByIndex<Params, Args>
        : FromEnd<Params, Args>
      : ByIndex<Params, Args>
    : ByIndex<Params, Args>;

// The start of a call need not reach the parameters after a rest element.
type MayStopInRest<Params extends List, Args extends WrittenList, How> = How extends 'start'
  ? FitsNow<IsFound<Remaining<Params, Narrowest<Args>>>, true, How>
  : false;

type ByIndex<Params extends List, Args> = { [K in keyof Args]: Params[IndexOrAny<K>] };

// The last arguments are for the parameters after the rest element.
type FromEnd<Params extends List, Args> = [Params, Args] extends [
  readonly [...infer EarlierParams, infer Last],
  readonly [...infer EarlierArgs, unknown],
]
  ? [...AsList<FromEnd<EarlierParams, EarlierArgs>>, Last]
  : ByIndex<Params, Args>;
