import type { AtFirst, HasHeads, IsIrregular, List, Tail } from '../basic/list.js';
import type { Fits, IfFound, IntersectBoxed, IsAny, IsFound, IsUnion, OrElse } from '../basic/logic.js';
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
 * Lists that mention a type parameter cannot be compared, and do stay an intersection. `Known` holds the work back.
 *
 *     [[{ id: 1 }, string?]] | [[{ at: Date }]]   gives   [{ id: 1 } & { at: Date }]
 *     [[number]] | [[string]]                     gives   NothingFits
 */
export type CommonList<
  Boxes extends [any],
  Known,
  Found = WithoutMixtures<PlaceByPlace<ArraysForAny<Boxes>>, ArraysForAny<Boxes>>,
> = IsResolved<Found, Known> extends true ? OrElse<Found, NothingFits> : IntersectBoxed<Boxes>;

// The tail of `any` is `any`, so going through it would have no end. A spread makes it an array.
type ArraysForAny<Boxes extends [any]> = Boxes extends unknown ? [[...Boxes[0]]] : never;

// Place by place, the members of a union of lists get mixed up. So they are checked, and tried as they are too.
type WithoutMixtures<Lists, Boxes extends [any]> =
  IsFound<IrregularIn<Boxes>> extends true ? ListsSuitingAll<Lists | IrregularIn<Boxes>, Boxes> : Lists;

// It is a union so that the compiler checks no arity, and reports a misspelt tag as that. `never` would swallow the
// parameters that it is spread after. `[…][0]` keeps the name out of errors.
export type NothingFits = [[noArgumentsSuitEveryTag: never] | [never, ...never[]]][0];

// One list for each length that all allow.
type PlaceByPlace<
  Boxes extends [any],
  Done extends List = [],
  First extends [any] = CommonElement<FirstOfEach<Boxes>>,
> =
  IsFound<First> extends false
    ? IfAllEnd<Boxes, Done>
    : true extends HasHeads<Boxes[0]>
      ? IfAllEnd<Boxes, Done> | PlaceByPlace<TailOfEach<Boxes>, [...Done, First[0]]>
      : [...Done, ...First[0][]];

type IfAllEnd<Boxes extends [any], Done> = false extends (Boxes extends unknown ? CanEnd<Boxes[0]> : never)
  ? never
  : Done;

type FirstOfEach<Boxes extends [any]> = Boxes extends unknown ? [AtFirst<Boxes[0]>] : never;
type TailOfEach<Boxes extends [any]> = Boxes extends unknown ? [Tail<Exclude<Boxes[0], readonly []>>] : never;

type IrregularIn<Boxes extends [any]> = Boxes extends unknown
  ? true extends IsIrregular<Boxes[0]>
    ? Boxes[0]
    : never
  : never;

// Intersecting unions multiplies them, and twenty would be too many for the compiler. So only single objects are
// intersected, and any other member is kept if it suits all. The result is in boxes, since testing an intersection of
// a thousand objects takes seconds.
type CommonElement<Boxes extends [any], Telling extends [any] = WithoutTop<Boxes>> = [Telling] extends [never]
  ? [Boxes[0]]
  : AllObjects<Telling> | IfFound<MembersSuiting<Telling, Sinks<Telling>>>;

// Box by box, since `string` would swallow a literal of another.
type MembersSuiting<Boxes extends [any], All> = Boxes extends unknown
  ? SuitingEach<IsFound<OneObjectOfEach<Boxes>> extends true ? Extract<Boxes[0], Primitive> : Boxes[0], All>
  : never;

type WithoutTop<Boxes extends [any]> = Boxes extends unknown ? (unknown extends Boxes[0] ? never : Boxes) : never;

// One comparison for each candidate, which ends at the first box that refuses it.
type SuitingEach<Candidate, All> = Candidate extends unknown
  ? Fits<All, Sink<Candidate, true>> extends true
    ? Candidate
    : never
  : never;
type Sinks<Boxes extends [any]> = Boxes extends unknown ? Sink<Boxes[0], true> : never;

type AllObjects<Boxes extends [any], Others extends [any] = WithoutOneObject<Boxes>> = [Others] extends [never]
  ? [IntersectBoxed<OneObjectOfEach<Boxes>>]
  : IfFound<SuitingEach<IntersectBoxed<OneObjectOfEach<Boxes>>, Sinks<Others>>>;

type OneObjectOfEach<Boxes extends [any]> = Boxes extends unknown
  ? IsUnion<Exclude<Boxes[0], Primitive>> extends true
    ? never
    : IfFound<Exclude<Boxes[0], Primitive>>
  : never;

type WithoutOneObject<Boxes extends [any]> = Boxes extends unknown
  ? [OneObjectOfEach<Boxes>] extends [never]
    ? Boxes
    : never
  : never;

/** Those of the lists that fit the one in each box. */
export type ListsSuitingAll<Lists, Boxes extends [any]> = Lists extends unknown
  ? Fits<Sinks<Boxes>, Sink<UnknownForAnyIn<Lists>, true>> extends true
    ? Lists
    : never
  : never;

// A parameter of `any` would pass for every other, and then take what those refuse.
type UnknownForAnyIn<Params> = { [K in keyof Params]: IsAny<Params[K]> extends true ? unknown : Params[K] };
