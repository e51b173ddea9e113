import type { HasHead, List, Tail } from '../../core/list.js';
import type { IntersectBoxed, IsFound, IsSame, IsUnion, OrElse } from '../../core/logic.js';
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

type Trimmed<Question extends Goal, T> = true extends IsUnion<T> ? OrElse<NeededMembers<Question, T>, T> : T;

// A member is needed if the proof fails once it and everything wider are gone.
type NeededMembers<Question extends Goal, All> =
  Holds<Question, All> extends true ? Passing<Question, [Widest<Needed<Question, All>>]>[0] : never;
type Needed<Question extends Goal, All, Member = All> = Member extends unknown
  ? Holds<Question, NotCovering<All, Member>> extends true
    ? never
    : Member
  : never;
type NotCovering<All, Member> = All extends unknown ? (Member extends All ? never : All) : never;

type Lowest<Boxes> = Unbeaten<Boxes, Boxes, 'narrower' | 'looser'>;
type Highest<Boxes> = Unbeaten<Boxes, Boxes, 'wider' | 'looser'>;

type Unbeaten<Candidate, Others, By> = Candidate extends unknown
  ? IsFound<Compared<Others, Candidate> & By> extends true
    ? never
    : Candidate
  : never;

// Where assignability goes both ways, as with `any[]` and `Date[]`, both pass every proof. Only the looser is safe.
type Compared<Other, Candidate> = Other extends Candidate
  ? Candidate extends Other
    ? [IsSubtype<Candidate, Other>, IsSubtype<Other, Candidate>] extends [true, false]
      ? 'looser'
      : never
    : 'narrower'
  : Candidate extends Other
    ? 'wider'
    : never;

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
