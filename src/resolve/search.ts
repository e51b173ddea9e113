import type { GoesFirst, HasGenerics, IsGeneric, MaybeGeneric } from '#engine/classify.js';
import type { Fill, List } from '../basic/list.js';
import type { Fits, IsFound, IsSame, SkipCheck } from '../basic/logic.js';
import type { Next } from '../basic/next.generated.js';
import type { FitsNow, TakeNow } from '../compiler/now.js';
import type { Evaluate, TypeFunction } from '../compiler/type-function.js';
import type { Remaining } from '../signature/remaining.js';
import type { ParametersOf, Signature, Signatures } from '../signature/signature.js';
import type { ArgumentByArgument, HasArity } from './arguments.js';

// The one search for the overload that a call resolves to. Its users differ only in how they try one overload.

/** A call, and the way to try an overload with it. */
export interface Call extends TypeFunction {
  /** The overload to try, and the pass that asks. A lone overload needs no rank. */
  turn: this['given'] extends (infer Asked extends Turn) | SkipCheck<infer _> ? Asked : never;
  /** The `Attempt`. */
  result: unknown;
  /** One element for each argument. */
  arguments: List;
  extent: Extent;
  /** The types of the arguments, if those say all there is to say for a plain overload. Otherwise `None`. */
  types: unknown;
}
interface Turn<S extends Signature = Signature, In extends Pass = Pass> {
  signature: S;
  pass: In;
}
type Pass = 'strict' | 'lenient' | 'alone';

/**
 * The `Attempt` with the overload among `All` that the compiler would choose, or `Failed`.
 *
 *     [(name: string): 1, (name: 'start'): 2]   and   ['start']   give   the second, since its literal goes first
 */
export type Resolution<F, All extends Signatures, Of extends Call> =
  HasGenerics<F> extends true ? SearchedInTurn<F, All, Of> : AmongPlain<F, All, Of>;

// Mostly one overload alone takes the arguments, and nothing has to be ranked.
type AmongPlain<F, All extends Signatures, Of extends Call, Types = Of['types']> = Types extends List
  ? number extends Types['length']
    ? SearchedInTurn<F, All, Of>
    : SoleOrSearched<F, All, Of, Types, Takers<All[number], Types>>
  : SearchedInTurn<F, All, Of>;

/** The plain signatures that take a fixed list of arguments. */
export type Takers<S extends Signature, Types> = S extends unknown
  ? Types extends ArgumentByArgument<S['parameters'], Types>
    ? S
    : never
  : never;

type SoleOrSearched<F, All extends Signatures, Of extends Call, Types extends List, Found extends Signature> =
  FitsNow<IsWhole<Found>, true, Of> extends true
    ? [Found] extends [never]
      ? Failed
      : Attempt<2, Found, Types>
    : SearchedInTurn<F, All, Of>;

// Applying a generic overload is costly, so the strict pass leaves out those of another arity. A generic rest parameter
// can erase to the wrong one, so a refusal is tried again.
type SearchedInTurn<F, All extends Signatures, Of extends Call> = All['length'] extends 1
  ? Tried<Of, All[0], 'alone'>
  : AsAttempt<BestFrom<F, All, Of, 'strict'>>['rank'] extends 4
    ? BestFrom<F, All, Of, 'lenient'>
    : BestFrom<F, All, Of, 'strict'>;

type Tried<Of extends Call, S extends Signature, In extends Pass> = Evaluate<Of, Turn<S, In>>;

type BestFrom<
  F,
  All extends Signatures,
  Of extends Call,
  In extends Pass,
  Index extends number = 0,
  Best extends Attempt = Failed,
> = Index extends All['length']
  ? Best
  : Best['rank'] extends 0
    ? Best
    : BestFrom<
        F,
        All,
        Of,
        In,
        Next[Index],
        IsWorthTrying<F, All[Index], Of, In, Best['rank']> extends true
          ? Better<Best, AsAttempt<Tried<Of, All[Index], In>>>
          : Best
      >;

type IsWorthTrying<F, S extends Signature, Of extends Call, In, ToBeat> = ToBeat extends 1
  ? FitsNow<GoesFirst<F, S>, true, Of> extends true
    ? MayHaveRoom<F, S, Of>
    : false
  : In extends 'strict'
    ? MayHaveRoom<F, S, Of>
    : Fits<true, FitsNow<IsGeneric<F, S>, true, Of> | HasRoom<S, Of['arguments'], Of['extent']>>;

// A last `T | void` may be left out, but erases to a required `unknown`.
type MayHaveRoom<F, S extends Signature, Of extends Call> =
  HasRoom<S, Of['arguments'], Of['extent']> extends true
    ? true
    : FitsNow<true, LacksOnlyVoid<ParametersOf<MaybeGeneric<F, S>>, Of['arguments']>, Of>;

type LacksOnlyVoid<Params, Args, Missing = Remaining<Params, Fill<Args, 0>, 'unchecked'>> = Missing extends readonly [
  infer First,
  ...unknown[],
]
  ? Fits<void, First>
  : false;

type Better<Best extends Attempt, Other extends Attempt> = Other['rank'] extends Ahead[Best['rank']] ? Other : Best;
type Ahead = [never, 0, 0 | 1, 0 | 1 | 2, 0 | 1 | 2 | 3];

// A taker that waits passes for both branches, so the `false` sends it to the search.
type IsWhole<S, All = S> = S extends unknown ? IsSame<S, All> : false;

/** Whether the arguments are all of a call, or its start. */
export type Extent = 'whole' | 'start';

/** An overload, tried with some arguments. */
export interface Attempt<Place = any, S extends Signature = Signature, Types extends List = List> {
  /** When a call would come to it: see `Rank`. It is 4 if the overload refuses them. */
  rank: Place;
  /** Applied to them, if it is generic. */
  signature: S;
  /** The types that it gives them. */
  types: Types;
}

export type Failed = Attempt<4>;

export type AsAttempt<T> = [T] extends [infer Found extends Attempt] ? Found : never;

/** The attempt inside a generic function. As for the compiler there, a type parameter fits whatever its constraint does. */
export type AtOnce<F, Declared extends Signature, S, How, Types extends List, Known = How> = S extends Signature
  ? FitsNow<Types, How extends 'whole' ? S['parameters'] : TakeNow<S['parameters'], Types, Known>, Known> extends true
    ? Attempt<FitsNow<GoesFirst<F, Declared>, true, Known> extends true ? 0 : 1, S, Types>
    : Failed
  : Failed;

/** Whether it has the right number of parameters, or may have. A generic rest parameter can erase to the wrong one. */
export type HasRoom<S extends Signature, Args extends List, How> = Fits<
  FitsNow<
    [S['parameters']] extends [never]
      ? true
      : How extends 'whole'
        ? HasArity<S['parameters'], Fill<Args, 0>>
        : IsFound<Remaining<S['parameters'], Fill<Args, 0>, 'unchecked'>>,
    false,
    How
  >,
  false
>;
