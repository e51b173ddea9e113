import type { List } from '../basic/list.js';
import type { LimitMessage } from '../signature/limit.js';

/**
 * The constraint for an option map: a list of arguments for each tag. Unlike a `Record`, it takes an interface.
 *
 * @example
 * ```ts
 * import type { ListsByTag, TaggedFunction } from 'ts-overloads';
 *
 * declare class Bus<Events extends ListsByTag<Events>> {
 *   emit: TaggedFunction<Events>;
 * }
 *
 * new Bus<{ login: [id: number] }>().emit('login', 7);
 * ```
 */
export type ListsByTag<Map> = {
  // The second member adds nothing but its text, which an error then shows.
  readonly [Tag in keyof Map]: List | ['each entry is a list of arguments; for payloads, use OptionMap'];
} &
  // Without `NoInfer` this would be a union of two intersections, and an error would be about the second. It
  // applies only to a union with an object type in it, hence `List`.
  NoInfer<object | List | LimitMessage>;
