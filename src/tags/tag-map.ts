import type { ArgumentsOf } from '../core/function-with.js';
import type { Opaque } from '../core/hold-back.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { SignaturesOf } from '../core/read.js';
import type { Signature } from '../core/signature.js';
import type { HasGenerics } from '../generics/classify.js';
import type { EachList, Serving } from './for-tag.js';
import type { AfterTag } from './position.js';
import type { TagsIn, TagsNamedBy } from './tag.js';

/** What a map holds for the arguments that follow a tag. */
interface Contents<Args> {
  arguments: Args;
  listenerArguments: Args extends List ? ArgumentsOf<Args[0]> : never;
}

/** A map from each tag of `F`. One pass over the signatures builds it, since equal keys merge into a union. */
export type TagMap<F, Position extends number, Content extends keyof Contents<unknown>> =
  F extends WithinLimit<F>
    ? HasGenerics<F> extends true
      ? {
          [One in EachTag<F, SignaturesOf<F>[number], Position> as AsKey<TagIn<One>>]: Entry<
            ServingIn<F, One, Position>,
            Position,
            Content
          >;
        }
      : { [S in EachList<SignaturesOf<F>[number]> as AsKey<TagsIn<S, Position>>]: Entry<S, Position, Content> }
    : TooMany<F>;

// A generic signature gives each of its tags other arguments. An entry is worked out only when it is asked for.
type EachTag<F, S, Position extends number> = S extends Signature ? Pairs<S, TagsNamedBy<F, S, Position>> : never;
type Pairs<S extends Signature, Tag> = Tag extends unknown ? Tagged<S, Tag> : never;
interface Tagged<S extends Signature, Tag> {
  signature: S;
  tag: Tag;
}

type TagIn<One> = One extends Tagged<Signature, unknown> ? One['tag'] : never;
type ServingIn<F, One, Position extends number> =
  One extends Tagged<Signature, unknown> ? Opaque<Serving<F, One['signature'], One['tag'], Position>> : never;

type AsKey<Tag> = Tag extends PropertyKey ? Tag : `${Tag & (boolean | bigint)}`;

type Entry<S, Position extends number, Content extends keyof Contents<unknown>> = S extends Signature
  ? Contents<AfterTag<S['parameters'], Position>>[Content]
  : never;

/**
 * What the compiler is told of a map while it waits for a type argument, so that an entry can be a rest parameter.
 * With `any`, checking this does not work out every entry.
 */
export type AnyMap = Record<PropertyKey, any>;
