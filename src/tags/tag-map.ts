import type { IsLoneGeneric } from '../core/erased.js';
import type { ArgumentsOf } from '../core/function-with.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { SignaturesOf } from '../core/read.js';
import type { Signature } from '../core/signature.js';
import type { EachList, SignaturesForTag } from './for-tag.js';
import type { AfterTag } from './position.js';
import type { TagsIn } from './tag.js';

/** What a map holds for the arguments that follow a tag. */
interface Contents<Args> {
  arguments: Args;
  listenerArguments: Args extends List ? ArgumentsOf<Args[0]> : never;
}

/** A map from each tag of `F`. One pass over the signatures builds it, since equal keys merge into a union. */
export type TagMap<F, Position extends number, Content extends keyof Contents<unknown>> =
  F extends WithinLimit<F>
    ? IsLoneGeneric<F> extends true
      ? {
          [Tag in TagsIn<SignaturesOf<F>[0], Position> as AsKey<Tag>]: Entry<
            SignaturesForTag<F, Tag, Position>,
            Position,
            Content
          >;
        }
      : { [S in EachList<SignaturesOf<F>[number]> as AsKey<TagsIn<S, Position>>]: Entry<S, Position, Content> }
    : TooMany<F>;

type AsKey<Tag> = Tag extends PropertyKey ? Tag : `${Tag & (boolean | bigint)}`;

type Entry<S, Position extends number, Content extends keyof Contents<unknown>> = S extends Signature
  ? Contents<AfterTag<S['parameters'], Position>>[Content]
  : never;

/**
 * What the compiler is told of a map while it waits for a type argument, so that an entry can be a rest parameter.
 * With `any`, checking this does not work out every entry.
 */
export type AnyMap = Record<PropertyKey, any>;
