import type { Declarations } from '../order/reading.js';
import type { AsSignature, Signature } from '../signature/signature.js';
import type { WithoutFallbacks } from './fallbacks.js';
import type { ParameterAt } from './position.js';
import type { EachServing, Serving } from './serving.js';
import type { NamedAmong, TagsNamedBy, UnnamedAmong, WideMembers } from './tag.js';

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
type ThatName<F, S, Tag, Position extends number> = S extends Signature
  ? Tag extends TagsNamedBy<F, S, Position>
    ? S
    : never
  : never;

type CatchingAll<F, S, Tag, Position extends number> = Tag extends unknown
  ? S extends Signature
    ? Serving<F, S, Extract<Tag, CaughtBy<S['parameters'], Position>>, Position>
    : never
  : never;
type CaughtBy<Params, Position extends number> = Params extends unknown
  ? WideMembers<ParameterAt<Params, Position>>
  : never;
