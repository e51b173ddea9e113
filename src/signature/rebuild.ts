import type { AsList, IsIrregular, List } from '../basic/list.js';
import type { AnyFunction } from '../basic/logic.js';
import type { Next } from '../basic/next.generated.js';
import type { Opaque } from '../compiler/hold-back.js';
import type { HasThis } from './function-with.js';
import type { JoinedOverloads } from './joined-overloads.js';
import type { IsOverloaded } from './limit.js';
import type { SignaturesOf } from './read.js';

// The loops here count with `Next`. Taking a list apart with `infer`, or testing a growing result in a conditional
// type, makes the compiler instantiate all of it again at each step.

/** The list without its `never` elements. */
export type Compact<L extends List, Index extends number = 0, Kept extends List = []> = Index extends L['length']
  ? Kept
  : Compact<L, Next[Index], [...Kept, ...OneOrNone<L[Index]>]>;

type OneOrNone<T> = [T] extends [never] ? [] : [T];

/**
 * One callable from a list of functions, in order, with `Extra` behind them. It skips `never`, and is `never` if
 * nothing is left. `Risk` says what the caller knows of the ways to lose an overload.
 */
export type Rebuild<Functions extends List, Extra = unknown, Risk extends Risks = 'look-alikes'> = AsFunction<
  Assembled<Functions, Extra, Risk>
>;

/** `'nested'` is for functions that may have overloads of their own. */
export type Risks = 'none' | 'look-alikes' | 'nested';

export type AsFunction<T> = [T] extends [infer F extends AnyFunction] ? F : never;

/** `Rebuild` without `AsFunction`, for a caller whose edge says that this is a function. */
export type Assembled<Functions extends List, Extra, Risk> =
  unknown extends Intersect<Functions>
    ? Functions[number]
    : Risk extends 'none'
      ? Intersect<Functions> & Extra
      : LosesOverloads<AsList<Compact<Functions>>, Risk> extends true
        ? Join<AsList<Compact<[...Functions, unknown extends Extra ? never : Extra]>>>
        : Intersect<Functions> & Extra;

/** The intersection of the elements that are not `never`, in order. */
export type Intersect<L extends List, Index extends number = 0, All = unknown> = Index extends L['length']
  ? All
  : Intersect<L, Next[Index], All & OrUnknown<L[Index]>>;

type OrUnknown<T> = [T] extends [never] ? unknown : T;

// An intersection drops signatures that it takes for identical. That is harmless for true repeats, but it compares
// irregular lists only in part, and overlooks a `this` that only one of the two has.
type LosesOverloads<Functions extends List, Risk> = Functions['length'] extends 1
  ? false
  : true extends (Risk extends 'nested' ? EachOverloaded<Functions[number]> : false)
    ? SignaturesOf<Intersect<Functions>>['length'] extends SignaturesOf<Opaque<Join<Functions>>>['length']
      ? false
      : true
    : SignaturesOf<Intersect<Functions>>['length'] extends Functions['length']
      ? false
      : DropsMoreThanRepeats<Functions>;

type EachOverloaded<F> = F extends unknown ? IsOverloaded<F> : never;

// Assignability finds an irregular list deeper inside a parameter or a result, unless an `any` stands for it.
type DropsMoreThanRepeats<Functions extends List> =
  true extends IsComparedInPart<Functions[number]> ? true : Intersect<Functions> extends Join<Functions> ? false : true;

type IsComparedInPart<F> = F extends (this: infer This, ...args: infer Params extends List) => infer Return
  ? IsIrregular<Params> | HasThis<This> | HasIrregularList<Params[number]> | HasIrregularList<Return>
  : false;
type HasIrregularList<T> = T extends (...args: infer Params extends List) => unknown ? IsIrregular<Params> : false;

/** The functions with none left out. It is a balanced tree, since a chain of 100 would be "excessively deep". */
export type Join<L extends List, All = Intersect<L>> = L['length'] extends 0 | 1
  ? L[0]
  : L['length'] extends 2
    ? JoinedPair<L[0], L[1], All>
    : Join<AsList<Paired<L>>, All>;

type Paired<L extends List, Index extends number = 0, Pairs extends List = []> = Index extends L['length']
  ? Pairs
  : Next[Index] extends L['length']
    ? [...Pairs, L[Index]]
    : Paired<L, Next[Next[Index]], [...Pairs, JoinedPair<L[Index], L[Next[Index]], unknown>]>;

type JoinedPair<First, Second, All> = First extends object
  ? Second extends object
    ? JoinedOverloads<First, Second, All>
    : never
  : never;
