import type { ForPartialCall, TypedFor } from '#engine/call.js';
import type { IsGeneric } from '#engine/classify.js';
import type { AsList, Fill, IndexOrAny, List, Picked, Replace } from '../basic/list.js';
import type { AnyFunction, IsAny, IsFound, IsUnion, OrElse } from '../basic/logic.js';
import type { Next } from '../basic/next.generated.js';
import type { When } from '../compiler/hold-back.js';
import type { FitsNow, IsResolved, OrWide, Pair, TakeNow } from '../compiler/now.js';
import type { AsAttempt, Attempt, Extent, Failed, HasRoom } from '../resolve/search.js';
import type { Remaining } from '../signature/remaining.js';
import type { ParametersOf, Signature, Signatures, WithParameters } from '../signature/signature.js';
import type { Narrowest, Primitive, Written, WrittenList } from '../signature/written.js';
import type { ChosenForWritten, ForPendingCall } from './written-call.js';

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

/**
 * For a refused call, the overload to report it against: the first of those that take the most leading arguments.
 * It is `Failed` if none has the right number of parameters.
 *
 *     { (id: number, as: 'a'): 1; (name: string, as: 'a'): 2 }   and   ['x', 'typo']   gives   the second
 */
type Nearest<
  F,
  All extends Signatures,
  Args extends WrittenList,
  How extends Extent,
  Index extends number = 0,
  Best extends Attempt = Failed,
  Most = [],
> = Index extends All['length']
  ? Best
  : HasRoom<All[Index], Args, How> extends false
    ? Nearest<F, All, Args, How, Next[Index], Best, Most>
    : LongestStartTaken<F, All[Index], TypedFor<F, All[Index], Args>> extends infer Start extends List
      ? [0, ...Fill<Start, 0>] extends [...AsList<Most>, 0, ...0[]]
        ? Nearest<
            F,
            All,
            Args,
            How,
            Next[Index],
            Shown<F, All[Index], TypedFor<F, All[Index], Args>, Start>,
            [0, ...Fill<Start, 0>]
          >
        : Nearest<F, All, Args, How, Next[Index], Best, Most>
      : never;

type LongestStartTaken<F, S extends Signature, Types, Start extends List = []> = Types extends readonly [
  infer First,
  ...infer Later,
]
  ? TakesStart<F, S, [...Start, First]> extends true
    ? LongestStartTaken<F, S, Later, [...Start, First]>
    : Start
  : Start;

type TakesStart<
  F,
  S extends Signature,
  Start extends List,
  Test = IsFound<Remaining<ParametersOf<ForPartialCall<F, S, Start>>, Start>>,
> =
  IsResolved<Test, S> extends true
    ? Test
    : FitsNow<Start, TakeNow<ParametersOf<ForPartialCall<F, S, Start, 'unchecked'>>, Start, S>, S>;

// If it takes each start of the arguments but not the whole, the last is blamed.
type Shown<F, S extends Signature, Types extends List, Start extends List> = Start extends [...infer Earlier, unknown]
  ? Start['length'] extends Types['length']
    ? After<F, S, Types, Earlier>
    : After<F, S, Types, Start>
  : After<F, S, Types, Start>;

// A generic one is applied to the arguments that it takes, so that the error says what the next one should have been.
// A union of lists is narrowed to those that take them, since each argument is checked by itself.
type After<F, S extends Signature, Types extends List, Start extends List> =
  ForPartialCall<F, S, Start, 'unchecked'> extends infer Applied extends Signature
    ? Attempt<
        0,
        true extends IsGeneric<F, S> | FitsNow<true, IsUnion<S['parameters']>, S>
          ? Refusing<WithParameters<Applied, ListsTaking<Applied['parameters'], Start, S>>, Types, Start['length']>
          : S,
        Types
      >
    : never;

// Where a constraint is hidden, the parameter would take the argument that the overload refuses.
type Refusing<S extends Signature, Types extends List, Index extends number> = `${Index}` extends keyof Types
  ? FitsNow<Types[Index], S['parameters'][Index], S> extends true
    ? Signature<S['this'], AsList<Replace<Picked<Types, S['parameters']>, `${Index}`, never>>, S['returnType']>
    : S
  : S;

type ListsTaking<Params, Types extends List, Known> =
  FitsNow<IsUnion<Params>, true, Known> extends true
    ? OrElse<
        Params extends unknown
          ? FitsNow<Types, TakeNow<Params, Types, Known>, Known> extends true
            ? Params
            : never
          : never,
        Params
      >
    : Params;
