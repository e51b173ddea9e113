import type {
  AfterRest,
  AsList,
  Drop,
  ElementAt,
  Fill,
  IsFixedLength,
  IsIrregular,
  LastAsList,
  List,
  Repeat,
  Take,
} from '../../../basic/list.js';
import type { Fits, IsUnion, SkipCheck } from '../../../basic/logic.js';
import type { DropNow, TakeNow } from '../../../compiler/now.js';
import type { FitsNow, IsResolved, IsSeveral, MatchesNow, Pair } from '../../../compiler/now.js';
import type { Positions } from '../combine/generic.js';
import type { Length } from '../combine/sizes.generated.js';

/**
 * The parameter list for the types in `Found`. Names and optional marks come back from the `Erased` list.
 *
 *     [item?: unknown]   and   the positions [Date | undefined]   gives   [item?: Date]
 */
export type Restored<Erased extends List, Found extends Positions> =
  HasNoRest<Erased, Found['fixed']['length']> extends true
    ? WithTypesFound<Erased, Found['fixed'], never>
    : IsGenericRest<Found> extends true
      ? Spread<
          [Leading<Erased, Found['fixed']>],
          [DropNow<Indexing<Found>[0], Repeat<0, Indexing<Found>[1] & number>, Found>]
        >
      : true extends IsIrregular<Erased> | HidesGenericPart<Erased, Found>
        ? WithIrregularRest<Erased, Found, BeforeLast<Found>>
        : WithTypesFound<Erased, Found['fixed'], Found['rest']>;

// Most signatures have none, and are spared the search for a generic one.
type HasNoRest<Erased extends List, Fixed extends number> = FitsNow<
  [IsUnion<Erased>, IsFixedLength<Erased>, Fits<`${Fixed}`, keyof Erased>],
  [false, true, false],
  Fixed
>;

/**
 * Combining turns a generic rest parameter `Rest` into an array of `Rest[0]`, from which inference takes it back. One
 * that starts with elements of its own, as in `...args: [tag: K, ...Map[K]]`, has a later index.
 */

export type IsGenericRest<Found extends Positions> = FitsNow<Indexing<Found>[1], 0 | Length, Found>;

// `[...Args, Last]` erases to a fixed list where the constraint of `Args` is one.
type HidesGenericPart<Erased, Found extends Positions> = `${Found['fixed']['length']}` extends keyof Erased
  ? MatchesNow<BeforeLast<Found>[1], number, Found>
  : false;

/** Whether combining has changed what the rest parameter takes. */
export type IsFlattened<Found extends Positions> =
  IsGenericRest<Found> extends true ? true : MatchesNow<BeforeLast<Found>[1], number, Found>;

type Indexing<Found> = Found extends Positions<unknown, List, IndexInto<infer Rest, infer Index>> | SkipCheck<infer _>
  ? [Rest, Index]
  : never;

// `any` gets a list past the check on a spread, which a bare type parameter would fail.
type Spread<Before extends [any], After extends [any]> = Before[0] extends []
  ? After[0]
  : [...Before[0], ...args: After[0]];

// `[...Rest, Last]` is flattened to `Rest[number] | Last`. With more at its end, the erased types have to do for those.
// An irregular rest parameter without a generic part is flattened for good.
type WithIrregularRest<
  Erased,
  Found extends Positions,
  Parts extends [any, any, any],
  Rest = Drop<Erased, Fill<Found['fixed'], 0>>,
> =
  MatchesNow<Parts[1], number, Found> extends true
    ? Around<[Leading<Erased, Found['fixed']>], [Parts[0]], [RestoredEnd<EndOf<Rest, Parts[2], Found>, Parts[2]>]>
    : [...AsList<Leading<Erased, Found['fixed']>>, ...AsList<Rest>];

type Around<Before extends [any], Middle extends [any], After extends [any]> = [
  ...Before[0],
  ...Middle[0],
  ...After[0],
];
type RestoredEnd<Erased extends List, Last> = Erased extends [unknown] ? Fill<Erased, Last> : Erased;

// `...Map[K]` erases to fixed lists, in which nothing marks its end. The parameters after it are the same in all of them.
type EndOf<Erased, Last, Known> = AsList<
  number extends AsList<Erased>['length']
    ? AfterRest<Erased>
    : Pair<FitsNow<IsUnion<Last>, false, Known>, SharedEnd<Erased>> extends [false, [unknown, ...unknown[]]]
      ? SharedEnd<Erased>
      : Fill<LastAsList<Erased>, 0>
>;

type SharedEnd<Lists, End extends List = []> = [Lists] extends [readonly [...infer Init, unknown]]
  ? true extends IsSeveral<LastAsList<Lists>>
    ? End
    : SharedEnd<Init, [...LastAsList<Lists>, ...End]>
  : End;

type BeforeLast<Found> = Found extends
  Positions<unknown, List, IndexInto<infer Rest, infer Index> | infer Last> | SkipCheck<infer _>
  ? [Rest, Index, Last]
  : never;

type WithTypesFound<Shape extends List, Fixed extends List, Rest> = {
  [K in keyof Shape]: K extends keyof Fixed & string ? ElementAt<Fixed, K> : Rest;
};

// A generic rest parameter can erase to `never`, and take the whole list with it. Over an outer type parameter, it
// erases to a list that waits.
type Leading<Erased, Fixed extends List> =
  IsResolved<Erased, Fixed> extends false
    ? WithTypesFound<AsList<TakeNow<Erased, Fill<Fixed, 0>, Fixed>>, Fixed, never>
    : [Erased] extends [never]
      ? Fixed
      : WithTypesFound<AsList<Take<Erased, Fill<Fixed, 0>>>, Fixed, never>;

type IndexInto<L, Index> = L[Index & keyof L];
