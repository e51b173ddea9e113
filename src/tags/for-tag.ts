import type { AsList, List, Repeat } from '../core/list.js';
import type { SignaturesOf } from '../core/read.js';
import type { AsSignature, Signature } from '../core/signature.js';
import type { ForKnownCall } from '../generics/call.js';
import type { AfterTag, ParameterAt, UpToTag } from './position.js';
import type { NamedAmong, TagsIn, TagsNamedBy, UnnamedAmong, WideMembers } from './tag.js';

/**
 * The signatures of `F` that serve a tag, each applied to it and with its tag parameter narrowed to it: those that
 * name the tag, or else the catch-alls. A union of tags distributes.
 */
export type SignaturesForTag<F, Tag, Position extends number, S = SignaturesOf<F>[number]> = AsSignature<
  | Naming<F, S, NamedAmong<Tag, TagsNamedBy<F, S, Position>>, Position>
  | CatchingAll<F, S, UnnamedAmong<Tag, TagsNamedBy<F, S, Position>>, Position>
>;

/** A signature whose rest parameter is a union of lists, as one signature for each. */
export type EachList<S> = S extends Signature ? WithEach<S, S['parameters']> : never;
type WithEach<S extends Signature, Params> = Params extends List
  ? Signature<S['this'], Params, S['returnType'], S['skip']>
  : never;

type Naming<F, S, Tag, Position extends number> = S extends Signature
  ? Tag extends TagsNamedBy<F, S, Position>
    ? Serving<F, S, Tag, Position>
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

/** One signature for a tag that it takes. */
export type Serving<F, S extends Signature, Tag, Position extends number> = Tag extends unknown
  ? Narrowed<EachList<ForKnownCall<F, S, [Tag], AsList<Repeat<0, Position>>>>, Tag, Position, TagsIn<S, Position>>
  : never;

// Of a union of lists, one that names the tag goes before one that catches all.
type Narrowed<S, Tag, Position extends number, Named> = S extends Signature
  ? Tag extends (Tag extends Named ? TagsIn<S, Position> : ParameterAt<S['parameters'], Position>)
    ? WithEach<S, [...UpToTag<S['parameters'], Tag, Position>, ...AfterTag<S['parameters'], Position>]>
    : never
  : never;
