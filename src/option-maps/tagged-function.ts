import type { List } from '../basic/list.js';
import type { At, IsUnion, SkipCheck } from '../basic/logic.js';
import type { Boxed, FitsNow, IsResolved, Sought } from '../compiler/now.js';
import type { AnyKey, AtAnyKey } from '../compiler/staged-type.js';
import type { ListsByTag } from './lists-by-tag.js';
import type { TagIn } from './map.js';
import type { OptionArgs } from './option-args.js';
import type { PerTag } from './per-tag.js';

/**
 * A function whose first argument is a tag of an option map, and whose other arguments are that tag's.
 *
 * `Returns` is the return type, or a `PerTag` of them. With a `Fallback`, any other string is a tag too and takes
 * those arguments; so does a string index signature in the map. Editors complete the known tags either way.
 *
 * @example
 * ```ts
 * import type { TaggedFunction } from 'ts-overloads';
 *
 * interface Messages {
 *   greeting: [values: { name: string }];
 *   unread: [count: number];
 * }
 * declare const t: TaggedFunction<Messages, string>;
 *
 * const text = t('greeting', { name: 'Ada' });
 * //=> string
 * // @ts-expect-error 'unread' needs its count.
 * t('unread');
 * ```
 */
export type TaggedFunction<Map extends ListsByTag<Map>, Returns = void, Fallback extends List = never> = <
  Tag extends TaggedFunction._Tag<Map, Fallback, Tag>,
>(
  tag: Tag,
  ...args: OptionArgs<Map, Tag, Fallback>
) => TagResult<Returns, Tag, Boxed<Fallback>>;

/** Not for use: a declaration file names this where the compiler has carried the signature over to another function. */
export declare namespace TaggedFunction {
  type _Tag<Map, Fallback, Tag> = TagIn<Map, Fallback, Tag>;
}

// It does not wait for `Tag`, so that a hover shows `Results[Tag]`, as it would by hand. A type parameter for `Returns`
// may turn out to be a `PerTag`, and passes for itself until then.
type TagResult<Returns, Tag, Known> =
  IsResolved<Returns, Known> extends true ? KnownTagResult<Returns, Tag, Known> : ResultOfTag<Returns, Tag>;

type ResultOfTag<Returns, Tag> = AtAnyKey<{
  [Key in AnyKey<Returns>]: string extends Key
    ? unknown extends Returns
      ? Returns
      : Returns extends PerTag<infer ByTag, infer Otherwise>
        ? Tag extends keyof ByTag
          ? ByTag[Tag]
          : Otherwise
        : Returns
    : Returns;
}>;

type KnownTagResult<Returns, Tag, Known> =
  FitsNow<unknown, Returns, Known> extends true ? Returns : EachTagResult<Returns, Tag, Known>;

// `Exclude` drops the `Seal` of an erased tag.
type EachTagResult<Returns, Tag, Known> = Returns extends PerTag<infer ByTag, infer Otherwise> | SkipCheck<infer _>
  ? FitsNow<Returns, PerTag<object>, Known> extends false
    ? Returns
    : FitsNow<Tag, keyof ByTag, Known> extends true
      ? At<[ByTag, HasOneResult<ByTag, Known> extends true ? keyof ByTag : Exclude<Tag, never>]>
      : Tag extends keyof ByTag
        ? ByTag[Tag]
        : Otherwise
  : never;

// To compare two of these functions the compiler puts in `any` for the tag, and an index with that hides the results.
type HasOneResult<ByTag, Known> = FitsNow<
  IsUnion<{ [Tag in keyof ByTag]: Sought<ByTag[Tag]> }[keyof ByTag]>,
  false,
  Known
>;
