import type { ForTag, Progress, TagsNamedBy } from '#engine/call.js';
import type { GoesFirst } from '#engine/classify.js';
import type { Arities, List } from '../basic/list.js';
import type { Fits, IsUnion } from '../basic/logic.js';
import type { Opaque } from '../compiler/hold-back.js';
import type { FitsNow } from '../compiler/now.js';
import type { Declarations } from '../order/reading.js';
import type { TakesWhole } from '../resolve/shadowing.js';
import type { IsDeclaredBefore } from '../signature/read.js';
import type { AsSignature, ParametersOf, Signature } from '../signature/signature.js';
import type { ParameterAt } from '../signature/tag.js';
import type { NamedAmong, UnnamedAmong, WideMembers } from '../signature/tag.js';

/**
 * The signatures of `F` that serve a tag, each applied to it and with its tag parameter narrowed to it: those that
 * name the tag, or else the catch-alls. A union of tags distributes.
 */
export type SignaturesForTag<F, Tag, Position extends number, S = Declarations<F>['declared'][number]> = AsSignature<
  | Naming<F, S, NamedAmong<Tag, TagsNamedBy<F, S, Position>>, Position>
  | CatchingAll<F, S, UnnamedAmong<Tag, TagsNamedBy<F, S, Position>>, Position>
>;

type Naming<F, S, Tag, Position extends number> = Tag extends unknown
  ? EachServing<F, WithoutFallbacks<F, ThatName<F, S, Tag, Position>, Tag, Position>, Tag, Position>
  : never;
export type EachServing<F, S, Tag, Position extends number> = S extends Signature
  ? Opaque<ForTag<F, S, Tag, Position>>
  : never;

type ThatName<F, S, Tag, Position extends number> = S extends Signature
  ? Tag extends TagsNamedBy<F, S, Position>
    ? S
    : never
  : never;

type CatchingAll<F, S, Tag, Position extends number> = Tag extends unknown
  ? S extends Signature
    ? ForTag<F, S, Extract<Tag, CaughtBy<S['parameters'], Position>>, Position>
    : never
  : never;
type CaughtBy<Params, Position extends number> = Params extends unknown
  ? WideMembers<ParameterAt<Params, Position>>
  : never;

/**
 * Of the signatures that name a tag, those that a call with it can reach. Only one that takes other tags too is left
 * out: between two for the tag alone, a merged declaration could reverse the order unseen.
 */
export type WithoutFallbacks<F, All, Tag, Position extends number, S = All> =
  true extends IsUnion<All>
    ? S extends Signature
      ? true extends IsUnion<ParameterAt<S['parameters'], Position>>
        ? IfReached<F, S, Arities<ParametersOf<ForTag<F, S, Tag, Position>>>, TriedBefore<F, All, S>, Tag, Position>
        : S
      : never
    : All;

type TriedBefore<F, Other, S extends Signature> = Other extends Signature
  ? GoesFirst<F, S> extends true
    ? never
    : true extends GoesFirst<F, Other> | IsDeclaredBefore<Other, S>
      ? Other
      : never
  : never;

type IfReached<F, S extends Signature, Args, Earlier, Tag, Position extends number> = Args extends List
  ? FitsNow<true, TakesTagged<F, Earlier, S, Args, Tag, Position>, S> extends true
    ? never
    : S
  : never;

type TakesTagged<
  F,
  Earlier,
  S extends Signature,
  Args extends List,
  Tag,
  Position extends number,
> = Earlier extends Signature ? EachTakes<F, Earlier, ForTag<F, Earlier, Tag, Position>, S, Args> : never;

type EachTakes<F, Earlier extends Signature, Served, S extends Signature, Args extends List> = Served extends Signature
  ? Fits<TakesWhole<Served, S, Args> | Fits<Progress<F, Earlier, Served>, 'decided'>, true>
  : never;

/** The tags that any overload of `F` names. */
export type KnownTags<F, Position extends number> = TagsNamedBy<F, Declarations<F>['declared'][number], Position>;
