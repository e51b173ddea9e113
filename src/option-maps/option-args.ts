import type { TooMany, TooManyOverloads } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { IntersectBoxed, IsAny } from '../core/logic.js';
import type { ListsByTag } from './map.js';

/**
 * The arguments that follow a tag in an option map, or `Fallback` for a tag that the map lacks.
 *
 * For a union of tags they must suit every member, so the lists are intersected.
 *
 * @example
 * ```ts
 * import type { OptionArgs } from 'ts-overloads';
 *
 * interface Messages {
 *   greeting: [values: { name: string }];
 *   unread: [count: number];
 * }
 *
 * declare function log<Key extends keyof Messages>(level: number, key: Key, ...args: OptionArgs<Messages, Key>): void;
 *
 * log(0, 'unread', 3);
 *
 * type Unread = OptionArgs<Messages, 'unread'>;
 * //=> [count: number]
 * ```
 */
export type OptionArgs<Map extends ListsByTag<Map>, Tag, Fallback extends List = never> = [
  SuitingAll<Map, Tag, Fallback>,
] extends [infer Args extends List]
  ? Args
  : TooMany<SuitingAll<Map, Tag, Fallback>>;

// The compiler puts in `any` for the tag to compare a generic signature with overloads.
type SuitingAll<Map, Tag, Fallback> = [Tag] extends [never]
  ? never
  : Map extends TooManyOverloads
    ? Map
    : IsAny<Tag> extends true
      ? Exclude<Map[keyof Map], undefined> | Fallback
      : IntersectBoxed<Tag extends keyof Map ? [Exclude<Map[Tag], undefined>] : [Fallback]>;
