import type { JoinedOverloads } from './joined-overloads.js';
import type { AsList, HasElementsAfterRest, List } from './list.js';
import type { IsUnion } from './logic.js';
import type { SignaturesOf } from './read.js';
import type { Next } from './windows.generated.js';

// The loops here count with `Next`. Taking a list apart with `infer`, or testing a growing result in a conditional
// type, makes the compiler instantiate all of it again at each step.

/** The list without its `never` elements. */
export type Compact<L extends List, Index extends number = 0, Kept extends List = []> = Index extends L['length']
  ? Kept
  : Compact<L, Next[Index], [...Kept, ...OneOrNone<L[Index]>]>;

type OneOrNone<T> = [T] extends [never] ? [] : [T];

/** One callable from a list of functions, in order, with `Properties`. It skips `never`, and is `never` if empty. */
export type Rebuild<Functions extends List, Properties = unknown> = [Functions[number]] extends [never]
  ? never
  : LosesOverloads<Functions> extends true
    ? JoinInPairs<Compact<[...Functions, unknown extends Properties ? never : Properties]>>
    : Intersect<Functions> & Properties;

/** The intersection of the elements that are not `never`, in order. */
export type Intersect<L extends List, Index extends number = 0, All = unknown> = Index extends L['length']
  ? All
  : Intersect<L, Next[Index], All & OrUnknown<L[Index]>>;

type OrUnknown<T> = [T] extends [never] ? unknown : T;

// An intersection drops signatures that it takes for identical. That is harmless for true repeats, but it compares
// irregular parameter lists only in part.
type LosesOverloads<Functions extends List> =
  true extends IsIrregular<Functions[number]>
    ? SignaturesOf<Intersect<Functions>>['length'] extends AsList<Compact<Functions>>['length']
      ? false
      : true
    : false;

type IsIrregular<F> = F extends ((...args: infer Params extends List) => void) | NoInfer<infer _Anything>
  ? HasElementsAfterRest<Params> | IsUnion<Params>
  : never;

// A balanced tree, since a chain of 100 would be "excessively deep".
type JoinInPairs<L extends List, Index extends number = 0, Pairs extends List = []> = Index extends L['length']
  ? JoinInPairs<Pairs>
  : Next[Index] extends L['length']
    ? Index extends 0
      ? L[0]
      : JoinInPairs<[...Pairs, L[Index]]>
    : JoinInPairs<L, Next[Next[Index]], [...Pairs, Pair<L[Index], L[Next[Index]]>]>;

type Pair<First, Second> = First extends object
  ? Second extends object
    ? JoinedOverloads<First, Second>
    : never
  : never;
