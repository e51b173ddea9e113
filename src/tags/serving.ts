import type { ForPartialCall } from '#engine/call.js';
import type { AsList, List, Repeat } from '../basic/list.js';
import type { Opaque } from '../compiler/hold-back.js';
import type { Signature } from '../signature/signature.js';
import type { AfterTag, ParameterAt, UpToTag } from './position.js';
import type { TagsIn } from './tag.js';

/** One signature for a tag that it takes. */
export type Serving<F, S extends Signature, Tag, Position extends number> = Tag extends unknown
  ? NarrowedToTag<
      EachList<ForPartialCall<F, S, [Tag], 'unchecked', AsList<Repeat<0, Position>>>>,
      Tag,
      Position,
      TagsIn<S, Position>
    >
  : never;

export type EachServing<F, S, Tag, Position extends number> = S extends Signature
  ? Opaque<Serving<F, S, Tag, Position>>
  : never;

// Of a union of lists, one that names the tag goes before one that catches all.
type NarrowedToTag<S, Tag, Position extends number, Named> = S extends Signature
  ? Tag extends (Tag extends Named ? TagsIn<S, Position> : ParameterAt<S['parameters'], Position>)
    ? WithEach<S, [...UpToTag<S['parameters'], Tag, Position>, ...AfterTag<S['parameters'], Position>]>
    : never
  : never;

/** A signature whose rest parameter is a union of lists, as one signature for each. */
export type EachList<S> = S extends Signature ? WithEach<S, S['parameters']> : never;

type WithEach<S extends Signature, Params> = Params extends List
  ? Signature<S['this'], Params, S['returnType'], S['skip'], S['origin']>
  : never;
