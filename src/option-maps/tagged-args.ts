import type { Edge } from '../compiler/edge.js';
import type { TooManyOverloads } from '../signature/limit.js';
import type { ListsByTag } from './lists-by-tag.js';
import type { ListAt, WrittenKeys } from './map.js';

/**
 * Every call that an option map allows, as a union of lists that start with the tag. Checking the tag narrows the rest.
 *
 * An index signature adds a list that any string fits, and that one is never narrowed away.
 *
 * @example
 * ```ts
 * import type { TaggedArgs } from 'ts-overloads';
 *
 * interface Messages {
 *   greeting: [values: { name: string }];
 *   unread: [count: number];
 * }
 *
 * export function render(...args: TaggedArgs<Messages>): string {
 *   return args[0] === 'greeting' ? `Hello, ${args[1].name}` : `${args[1].toFixed()} unread`;
 * }
 * ```
 */
export type TaggedArgs<Map extends ListsByTag<Map>> = Edge<
  unknown,
  { exact: Calls<Map>; usual: { [Tag in keyof Map]: [tag: Tag, ...Map[Tag]] }[keyof Map] },
  Map
>;

type Calls<Map> = Map extends TooManyOverloads
  ? Map
  : CallWithTag<Map, WrittenKeys<Map>> | CallWithTag<Map, Exclude<keyof Map, WrittenKeys<Map> | ImpliedKeys<Map>>>;

// `keyof` adds `number` to a string index signature.
type ImpliedKeys<Map> = string extends keyof Map ? number : never;

type CallWithTag<Map, Tag> = Tag extends keyof Map ? Prefixed<Tag, [ListAt<[Map, Tag], Tag>]> : never;

// `Extract<…, List>` would wait for a payload that is a type parameter. `any` gets the list past the check on a spread.
type Prefixed<Tag, Args extends [any]> = Args extends unknown ? [tag: Tag, ...Args[0]] : never;
