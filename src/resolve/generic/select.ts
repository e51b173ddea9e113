import type { HasHead, List, Tail } from '../../core/list.js';
import type { IntersectBoxed, IsSame, IsUnion } from '../../core/logic.js';
import type { IsSubtype } from '../subtype.js';
import type { Goal, Holds } from './goal.js';

// Ways to choose among proposals. A box is a tuple of one, and `never` means that nothing was proved.

export type Box = [unknown];
export type BoxEach<T> = T extends unknown ? [T] : never;

export type Passing<Question extends Goal, Boxes extends Box> = Boxes extends unknown
  ? Holds<Question, Boxes[0]> extends true
    ? Boxes
    : never
  : never;

/** The narrowest type that covers what the function gives: one proposal, or else a union of their members. */
export type Narrowest<Question extends Goal, Boxes extends Box> = [Passing<Question, Boxes>] extends [never]
  ? NeededMembers<Question, Boxes[0]>
  : Trimmed<Question, Meet<Lowest<Passing<Question, Boxes>>>>;

/** The union of the members, without those that another covers. */
export type Widest<Members> = Settled<Highest<BoxEach<Members>>>;

type Trimmed<Question extends Goal, T> = true extends IsUnion<T> ? NeededMembers<Question, T> : T;

// A member is needed if the proof fails once it and everything wider are gone.
type NeededMembers<Question extends Goal, All> =
  Holds<Question, All> extends true ? Widest<Needed<Question, All>> : never;
type Needed<Question extends Goal, All, Member = All> = Member extends unknown
  ? Holds<Question, NotCovering<All, Member>> extends true
    ? never
    : Member
  : never;
type NotCovering<All, Member> = All extends unknown ? (Member extends All ? never : All) : never;

type Lowest<Boxes, All = Boxes> = Boxes extends unknown ? (true extends IsBelow<All, Boxes> ? never : Boxes) : never;
type Highest<Boxes, All = Boxes> = Boxes extends unknown ? (true extends IsBelow<Boxes, All> ? never : Boxes) : never;

// Where assignability goes both ways, as it does with `any[]`, the subtype relation decides.
type IsBelow<A, B> = A extends unknown
  ? B extends unknown
    ? A extends B
      ? IsStrictlyBelow<A, B>
      : false
    : never
  : never;
type IsStrictlyBelow<A, B> = B extends A ? (IsSubtype<B, A> extends true ? false : IsSubtype<A, B>) : true;

// What is proved to be of several unrelated types is of their intersection.
type Meet<Boxes> = [Unboxed<Boxes>] extends [IntersectBoxed<Boxes>] ? Settled<Boxes> : IntersectBoxed<Boxes>;

type Unboxed<Boxes> = Boxes extends [infer T] ? T : never;

// Identical proposals are one type, so it does not matter which stays. But no proof tells whose names are right.
type Settled<Boxes, One = AnyOneOf<Boxes>> = [Boxes] extends [never]
  ? never
  : false extends IsEachSame<Boxes, One>
    ? Unboxed<Boxes>
    : IsSame<Boxes, One> extends true
      ? Unboxed<One>
      : WithoutNames<Unboxed<One>>;
type IsEachSame<Boxes, One> = Boxes extends One ? IsSame<Boxes, One> : false;
type AnyOneOf<Union> =
  IntersectBoxed<Union extends unknown ? [() => Union] : never> extends () => infer One ? One : never;

type WithoutNames<T> = T extends unknown[] ? Unnamed<T> : T;
type Unnamed<L, Done extends List = []> = L extends List
  ? HasHead<L> extends true
    ? Unnamed<Tail<L>, [] extends L ? [...Done, L[0]?] : [...Done, L[0]]>
    : [...Done, ...L]
  : never;
