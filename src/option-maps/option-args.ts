import type { List } from '../basic/list.js';
import type { At, IsUnion } from '../basic/logic.js';
import type { Edge, TwoWay, WithConstraintOf } from '../compiler/edge.js';
import type { Boxed, FitsNow, IsSameNow, Pair } from '../compiler/now.js';
import type { LimitMessage } from '../signature/limit.js';
import type { CommonList } from './common-list.js';
import type { ListsByTag } from './lists-by-tag.js';
import type { IsErasedTag, ListAt } from './map.js';

/**
 * The arguments that follow a tag in an option map, or `Fallback` for a tag that the map lacks.
 *
 * For a union of tags they must suit every member: it gives the lists that all of them take.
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
export type OptionArgs<Map extends ListsByTag<Map>, Tag, Fallback extends List = never> = Edge<
  unknown,
  OptionSides<Map, Tag, Fallback>,
  Pair<Map, Tag>
>;

interface OptionSides<Map, Tag, Fallback> {
  exact: [Tag] extends [never] ? never : ListForEvery<Map, Tag, Fallback>;
  // The erased tag without its `Seal`, which would add an entry that nothing fits.
  key: IsSameNow<Tag, keyof Map, this> extends true ? keyof Map : Tag;
  list: ListAt<[Map, this['key']], this>;
  listOrFallback: At<[Map & Record<PropertyKey, Fallback>, Tag]>;
  payload: At<[Payloads<Map>, this['key']]>;
  // In `[tag, ...args]` the compiler would take an intersection for an array of its elements. `NoInfer` keeps it whole.
  usual: Pair<FitsNow<Tag, keyof Map, this>, FitsNow<this['list'], List, this>> extends [true, true]
    ? TwoWay<Pair<Map, Tag>, this['read'], this['list'] | [payload: this['payload']]>
    : TwoWay<Pair<Map, Tag>, NoInfer<List & this['listOrFallback']>, this['listOrFallback']>;
  // Where each tag has one argument, a body can name it. Intersecting each tag's list would take seconds on a large map.
  read: FitsNow<this['list'], [unknown], this> extends true
    ? NoInfer<WithConstraintOf<this['list'], Tag, unknown> & [payload: this['payload']]>
    : this['list'];
}

// The inverse of `OptionMap`, so that a payload can be passed on with its tag. `[…][0]` keeps the name out of errors.
type Payloads<Map> = [{ [Tag in keyof Map]: Map[Tag] extends readonly [unknown?] ? Map[Tag][0] : never }][0];

type ListForEvery<Map, Tag, Fallback> = Map extends LimitMessage
  ? Map
  : IsErasedTag<Tag> extends true
    ? ListOfEach<Map, keyof Map, Fallback>[0] | Fallback
    : true extends IsUnion<Tag>
      ? CommonList<ListOfEach<Map, Tag, Fallback>, Boxed<Tag>>
      : ListOfEach<Map, Tag, Fallback>[0];

// `keyof` would list the keys again for each tag.
type ListOfEach<Map, Tag, Fallback, Keys = keyof Map> = Tag extends Keys ? [ListAt<[Map, Tag], Tag>] : [Fallback];
