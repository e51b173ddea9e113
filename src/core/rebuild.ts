import type { HasThis } from './function-with.js';
import type { JoinedOverloads } from './joined-overloads.js';
import type { AsList, IsIrregular, List } from './list.js';
import type { AnyFunction, IsFound } from './logic.js';
import type { SignaturesOf } from './read.js';
import type { Next } from './windows.generated.js';

// The loops here count with `Next`. Taking a list apart with `infer`, or testing a growing result in a conditional
// type, makes the compiler instantiate all of it again at each step.

/** The list without its `never` elements. */
export type Compact<L extends List, Index extends number = 0, Kept extends List = []> = Index extends L['length']
  ? Kept
  : Compact<L, Next[Index], [...Kept, ...OneOrNone<L[Index]>]>;

type OneOrNone<T> = [T] extends [never] ? [] : [T];

/**
 * One callable from a list of functions, in order, with `Extra` behind them. It skips `never`, and is `never` if
 * nothing is left. A caller that knows that no overload can be lost passes `false` for `MayLose`, and saves the check.
 */
export type Rebuild<Functions extends List, Extra = unknown, MayLose = true> =
  IsFound<Functions[number]> extends true ? AsFunction<Joined<Functions, Extra, MayLose>> : never;

type AsFunction<T> = [T] extends [infer F extends AnyFunction] ? F : never;

type Joined<Functions extends List, Extra, MayLose> =
  LosesOverloads<Functions, MayLose> extends true
    ? JoinInPairs<AsList<Compact<[...Functions, unknown extends Extra ? never : Extra]>>>
    : Intersect<Functions> & Extra;

/** The intersection of the elements that are not `never`, in order. */
export type Intersect<L extends List, Index extends number = 0, All = unknown> = Index extends L['length']
  ? All
  : Intersect<L, Next[Index], All & OrUnknown<L[Index]>>;

type OrUnknown<T> = [T] extends [never] ? unknown : T;

// An intersection drops signatures that it takes for identical. That is harmless for true repeats, but it compares
// irregular lists only in part, and overlooks a `this` that only one of the two has.
type LosesOverloads<Functions extends List, MayLose> = true extends MayLose
  ? SignaturesOf<Intersect<Functions>>['length'] extends AsList<Compact<Functions>>['length']
    ? false
    : DropsMoreThanRepeats<AsList<Compact<Functions>>>
  : false;

// Assignability finds an irregular list inside a parameter or a result.
type DropsMoreThanRepeats<Functions extends List> =
  true extends IsComparedInPart<Functions[number]>
    ? true
    : Intersect<Functions> extends JoinInPairs<Functions>
      ? false
      : true;

type IsComparedInPart<F> = F extends (this: infer This, ...args: infer Params) => void
  ? IsIrregular<Params> | HasThis<This>
  : false;

// A balanced tree, since a chain of 100 would be "excessively deep".
type JoinInPairs<L extends List> = L['length'] extends 0 | 1 ? L[0] : JoinInPairs<AsList<Paired<L>>>;

type Paired<L extends List, Index extends number = 0, Pairs extends List = []> = Index extends L['length']
  ? Pairs
  : Next[Index] extends L['length']
    ? [...Pairs, L[Index]]
    : Paired<L, Next[Next[Index]], [...Pairs, Pair<L[Index], L[Next[Index]]>]>;

type Pair<First, Second> = First extends object
  ? Second extends object
    ? JoinedOverloads<First, Second>
    : never
  : never;
