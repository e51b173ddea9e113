import type { List } from '../basic/list.js';
import type { At, SkipCheck } from '../basic/logic.js';
import type { Boxed, FitsNow, IsResolved, Pair } from '../compiler/now.js';
import type { ListsByTag, TagIn } from './map.js';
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
  Tag extends TagIn<Map, Fallback, Tag>,
>(
  tag: Tag,
  ...args: OptionArgs<Map, Tag, Fallback>
) => TagResult<Returns, Tag, Boxed<Fallback>>;

// It waits for neither `Returns` nor `Tag`, so that a hover shows `T` or `Results[Tag]`, as it would by hand.
type TagResult<Returns, Tag, Known> =
  Pair<IsResolved<Returns, Known>, FitsNow<unknown, Returns, Known>> extends [true, false]
    ? EachTagResult<Returns, Tag, Known>
    : Returns;

// `Exclude` drops the `Seal` of an erased tag.
type EachTagResult<Returns, Tag, Known> = Returns extends PerTag<infer ByTag, infer Otherwise> | SkipCheck<infer _>
  ? FitsNow<Returns, PerTag<object>, Known> extends false
    ? Returns
    : FitsNow<Tag, keyof ByTag, Known> extends true
      ? At<[ByTag, Exclude<Tag, never>]>
      : Tag extends keyof ByTag
        ? ByTag[Tag]
        : Otherwise
  : never;
