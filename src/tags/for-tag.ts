import type { IsLoneGeneric } from '../core/erased.js';
import type { Fill, List } from '../core/list.js';

import type { SignaturesOf } from '../core/read.js';
import type { Signature } from '../core/signature.js';
import type { AppliedToLeading } from '../resolve/generic/apply.js';
import type { AfterTag, BeforeTag, ParameterAt, UpToTag } from './position.js';
import type { NamedAmong, TagsIn, UnnamedAmong, WideMembers } from './tag.js';

/**
 * The signatures of `F` that serve a tag, each with its tag parameter narrowed to it: those that name the tag, or
 * else the catch-alls. A union of tags distributes.
 */
export type SignaturesForTag<F, Tag, Position extends number> =
  IsLoneGeneric<F> extends true
    ? AppliedToTag<F, SignaturesOf<F>[0], Tag, Position>
    : Serving<EachList<SignaturesOf<F>[number]>, Tag, Position>;

/** A signature whose rest parameter is a union of lists, as one signature for each. */
export type EachList<S> = S extends Signature ? WithEach<S, S['parameters']> : never;
type WithEach<S extends Signature, Params> = Params extends List
  ? Signature<S['this'], Params, S['returnType'], S['skip']>
  : never;

type Serving<S, Tag, Position extends number> =
  | Naming<S, NamedAmong<Tag, TagsIn<S, Position>>, Position>
  | CatchingAll<CatchAlls<S, Position>, UnnamedAmong<Tag, TagsIn<S, Position>>, Position>;

type Naming<S, Tag, Position extends number> = S extends Signature
  ? Narrowed<S, Extract<Tag, TagsIn<S, Position>>, Position>
  : never;

type CatchAlls<S, Position extends number> = S extends Signature
  ? [WideMembers<ParameterAt<S['parameters'], Position>>] extends [never]
    ? never
    : S
  : never;

type CatchingAll<S, Tag, Position extends number> = S extends Signature
  ? Narrowed<S, Extract<Tag, WideMembers<ParameterAt<S['parameters'], Position>>>, Position>
  : never;

type Narrowed<S extends Signature, Tag, Position extends number> = Tag extends unknown
  ? WithEach<S, [...UpToTag<S['parameters'], Tag, Position>, ...AfterTag<S['parameters'], Position>]>
  : never;

// The parameters before the tag are passed as `never`, which every type takes.
type AppliedToTag<F, S extends Signature, Tag, Position extends number> = Tag extends unknown
  ? Prefixed<
      AppliedToLeading<F, S, [...Fill<BeforeTag<S['parameters'], Position>, never>, Tag]>,
      UpToTag<S['parameters'], Tag, Position>
    >
  : never;
type Prefixed<S, Leading extends List> = S extends Signature ? WithEach<S, [...Leading, ...S['parameters']]> : never;
