import type { MaybeGeneric, Traits } from '#engine/classify.js';
import type { AsList, AtFirst, ElementAt, IsIrregular, List, Tail } from '../basic/list.js';
import type { Fits, IsAny, IsFound, IsUnion, None, SkipCheck } from '../basic/logic.js';
import type { FitsNow, IsResolved, Pair } from '../compiler/now.js';
import type { Sink } from '../compiler/subtype.js';
import type { Compact } from '../signature/rebuild.js';
import type { AsSignatures, Signature, Signatures } from '../signature/signature.js';
import type { OutlineOf } from './outline.js';

/**
 * When a call tries an overload. It goes through them twice, first for one that the arguments are subtypes of, then
 * for one that they are assignable to. Each time, those with a literal parameter go first.
 */
export type Rank<IsFirst, IsSubtypeMatch> = IsSubtypeMatch extends true
  ? IsFirst extends true
    ? 0
    : 1
  : IsFirst extends true
    ? 2
    : 3;

/** `Items` sorted by the rank at the same index, stably. An item ranked `never` must itself be `never`. */
export type SortByRank<Items extends List, Ranks extends List> =
  true extends IsUnion<Ranks[number]>
    ? [...OfRank<Items, Ranks, 0>, ...OfRank<Items, Ranks, 1>, ...OfRank<Items, Ranks, 2>, ...OfRank<Items, Ranks, 3>]
    : Items;

type OfRank<Items extends List, Ranks extends List, Wanted> = Wanted extends Ranks[number]
  ? AsList<Compact<{ [K in keyof Items]: Wanted extends ElementAt<Ranks, K> ? Items[K] : never }>>
  : [];

/**
 * Whether a parameter is written as one literal. A list that needs tuple syntax is taken to be written as
 * `...args: […]`, and the compiler does not look inside that. But what every list of a union starts with is taken to
 * be written before it.
 */
export type HasWrittenLiteral<Params extends List> =
  true extends IsIrregular<Params>
    ? true extends IsUnion<Params>
      ? HasLiteral<OutlineOf<AsList<SharedStart<Params>>>>
      : false
    : HasLiteral<OutlineOf<Params>>;

// The tail of `any` is `any`, so that would have no end.
type SharedStart<Lists, Start extends List = []> =
  IsAny<Lists> extends true
    ? Start
    : [Lists] extends [readonly [unknown, ...unknown[]]]
      ? FitsNow<StartsOf<Lists>, Sink<AtFirst<Lists>, true>, Start> extends true
        ? SharedStart<Tail<Lists>, [...Start, AtFirst<Lists>]>
        : Start
      : Start;

type StartsOf<Lists> = Lists extends unknown ? Sink<AtFirst<Lists>, true> : never;

// The kinds alone mostly tell. Only a rest element or an `undefined` calls for a look at each.
type HasLiteral<Outline extends List> =
  ByKinds<Outline[number], Outline['length']> extends boolean
    ? ByKinds<Outline[number], Outline['length']>
    : HasTrue<AsList<LiteralFlags<Outline>>>;

// A kind waits for good if its parameter is an outer type parameter.
type ByKinds<Kinds, Length> =
  FitsNow<'literal or undefined', Kinds, Length> extends true
    ? None
    : FitsNow<'literal', Kinds, Length> extends true
      ? number extends Length
        ? None
        : true
      : false;

// The `undefined` of an optional parameter is not written. A rest element, whose key is `number`, does not count.
type LiteralFlags<Outline> = {
  [K in keyof Outline]: K extends string
    ? 'literal' extends Outline[K]
      ? true
      : 'literal or undefined' extends Outline[K]
        ? Fits<{}, Pick<Outline, K>>
        : false
    : false;
};

// A flag waits for good if its parameter is an outer type parameter. A constraint on `infer` does not wait: what fails
// it is replaced by it.
type HasTrue<Flags extends List> = (Flags extends unknown ? [true, true] : never) extends
  (infer Checked extends [Flags[number], boolean]) | SkipCheck<infer _>
  ? Fits<Checked[1], true>
  : never;

/** The signatures in the order that a call tries them. */
export type InCallOrder<F, All extends Signatures> = AsSignatures<
  SortByRank<All, { [K in keyof All]: Rank<GoesFirst<F, All[K]>, true> }>
>;

/** Whether a call tries the signature `S` of `F` early. A type parameter is no literal, even where it erases to one. */
export type GoesFirst<F, S extends Signature> =
  HasWrittenLiteral<S['parameters']> extends true
    ? IsFound<MaybeGeneric<F, S>> extends false
      ? true
      : HasLiteralLeft<Traits<F, S>['besideTypeParameters'], S>
    : false;

// `Params` do not say which are optional, and the `undefined` of one that is would hide its literal.
type HasLiteralLeft<Params, Known> =
  Pair<IsResolved<Params, Known>, FitsNow<Params, never, Known>> extends [true, false]
    ? HasWrittenLiteral<AsList<Partial<Params>>>
    : true;
