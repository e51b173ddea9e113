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
 * nothing is left. A caller that has the parameter lists at hand can say more cheaply whether any is irregular.
 */
export type Rebuild<Functions extends List, Extra = unknown, Irregular = TakesIrregularList<Functions[number]>> =
  IsFound<Functions[number]> extends true ? AsFunction<Joined<Functions, Extra, Irregular>> : never;

type AsFunction<T> = [T] extends [infer F extends AnyFunction] ? F : never;

type Joined<Functions extends List, Extra, Irregular> =
  LosesOverloads<Functions, Irregular> extends true
    ? JoinInPairs<AsList<Compact<[...Functions, unknown extends Extra ? never : Extra]>>>
    : Intersect<Functions> & Extra;

/** The intersection of the elements that are not `never`, in order. */
export type Intersect<L extends List, Index extends number = 0, All = unknown> = Index extends L['length']
  ? All
  : Intersect<L, Next[Index], All & OrUnknown<L[Index]>>;

type OrUnknown<T> = [T] extends [never] ? unknown : T;

// An intersection drops signatures that it takes for identical. That is harmless for true repeats, but it compares
// irregular parameter lists only in part.
type LosesOverloads<Functions extends List, Irregular> = true extends Irregular
  ? SignaturesOf<Intersect<Functions>>['length'] extends AsList<Compact<Functions>>['length']
    ? false
    : true
  : false;

type TakesIrregularList<F> = F extends ((...args: infer Params extends List) => void) | NoInfer<infer _Anything>
  ? IsIrregular<Params>
  : never;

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
