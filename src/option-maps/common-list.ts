import type { AtFirst, HasHeads, IsIrregular, List, Tail } from '../basic/list.js';
import type { IntersectBoxed, IsUnion, OrElse } from '../basic/logic.js';
import type { IsResolved } from '../compiler/now.js';
import type { Sink } from '../compiler/subtype.js';
import type { CanEnd } from '../signature/remaining.js';
import type { Primitive } from '../signature/written.js';

/**
 * The argument lists that suit each of several, which are given in a union of boxes.
 *
 * An intersection would say the same, but cannot be spread: the compiler makes `[0, ...any[]]` of
 * `[0, ...([1] & [1, 2])]`, and every signature is read by such a spread. So this gives real tuples.
 *
 *     [[{ id: 1 }, string?]] | [[{ at: Date }]]   gives   [{ id: 1 } & { at: Date }]
 *     [[number]] | [[string]]                     gives   NothingFits
 */
export type CommonList<Boxes extends [any], Found = SuitingEach<PlaceByPlace<Boxes> | IrregularIn<Boxes>, Boxes>> =
  IsResolved<Found, Boxes[0]['length']> extends true ? OrElse<Found, NothingFits> : IntersectBoxed<Boxes>;

// It is a union so that the compiler checks no arity, and reports a misspelt tag as that. `never` would swallow the
// parameters that it is spread after.
type NothingFits = [never] | [never, ...never[]];

// One list for each length that all allow.
type PlaceByPlace<Boxes extends [any], Done extends List = []> =
  | (false extends (Boxes extends unknown ? CanEnd<Boxes[0]> : never) ? never : Done)
  | ([CommonElement<FirstOfEach<Boxes>>] extends [never]
      ? never
      : true extends HasHeads<Boxes[0]>
        ? PlaceByPlace<TailOfEach<Boxes>, [...Done, CommonElement<FirstOfEach<Boxes>>]>
        : [...Done, ...CommonElement<FirstOfEach<Boxes>>[]]);

type FirstOfEach<Boxes extends [any]> = Boxes extends unknown ? [AtFirst<Boxes[0]>] : never;
type TailOfEach<Boxes extends [any]> = Boxes extends unknown ? [Tail<Exclude<Boxes[0], readonly []>>] : never;

// Place by place, the members of a union of lists get mixed up. So those are tried as they are too.
type IrregularIn<Boxes extends [any]> = Boxes extends unknown
  ? true extends IsIrregular<Boxes[0]>
    ? Boxes[0]
    : never
  : never;

// Intersecting unions multiplies them, and twenty would be too many for the compiler. So only single objects are
// intersected, and each other member is kept if it suits all.
type CommonElement<Boxes extends [any], Telling extends [any] = WithoutTop<Boxes>> = [Telling] extends [never]
  ? unknown
  : SuitingEach<IntersectBoxed<SoleObjects<Telling>>, Telling> | MembersSuitingEach<Telling>;

type SoleObjects<Boxes extends [any]> = Boxes extends unknown
  ? IsUnion<Exclude<Boxes[0], Primitive>> extends true
    ? never
    : [Exclude<Boxes[0], Primitive>]
  : never;

type MembersSuitingEach<Boxes extends [any], All extends [any] = Boxes> = Boxes extends unknown
  ? SuitingEach<Boxes[0], All>
  : never;

type WithoutTop<Boxes extends [any]> = Boxes extends unknown ? (unknown extends Boxes[0] ? never : Boxes) : never;

// One comparison for each candidate, which ends at the first box that refuses it.
type SuitingEach<Candidate, Boxes extends [any]> = Candidate extends unknown
  ? [Sinks<Boxes>] extends [Sink<Candidate, true>]
    ? Candidate
    : never
  : never;
type Sinks<Boxes extends [any]> = Boxes extends unknown ? Sink<Boxes[0], true> : never;
