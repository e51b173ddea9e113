import type { List } from '../core/list.js';
import type { IsAny } from '../core/logic.js';
import type { ListsByTag, MapTags } from './map.js';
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
  Tag extends MapTags<Map> | AnyKeyOf<Map> | ([Fallback] extends [never] ? never : string & {}),
>(
  tag: Tag,
  ...args: OptionArgs<Map, Tag, Fallback>
) => ReturnFor<Returns, Tag>;

// While `Map` is a type parameter, this takes `keyof Map` since both branches do. A bare `keyof` could swallow the tags.
type AnyKeyOf<Map> = string extends keyof Map ? AnyKey : keyof Map;
type AnyKey = (string & {}) | number | symbol;

type ReturnFor<Returns, Tag> =
  IsAny<Returns> extends true
    ? Returns
    : Returns extends PerTag<infer ByTag, infer Otherwise>
      ? Tag extends keyof ByTag
        ? ByTag[Tag]
        : Otherwise
      : Returns;
