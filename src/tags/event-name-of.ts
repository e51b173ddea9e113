import type { Edge, OnlyItself, TwoWay } from '../compiler/edge.js';
import type { TooManyOverloads } from '../signature/limit.js';
import type { EventsMeanwhile, EventsOrNone } from './events.js';

/**
 * The names of the events of an emitter, as `EventMapOf` finds them. It is `never` for what is no emitter, where
 * `keyof EventMapOf<…>` would take every name.
 *
 * `ts-overloads/plain` finds the tags of `<K extends keyof Map>(tag: K, …)`, but not those of `tag: K | keyof Map`.
 *
 * @example
 * ```ts
 * import type { EventNameOf } from 'ts-overloads';
 *
 * interface Feed {
 *   subscribe(name: 'row', listener: (text: string) => void): void;
 *   subscribe(name: 'end', listener: () => void): void;
 * }
 *
 * type Names = EventNameOf<Feed, 'subscribe'>;
 * //=> 'row' | 'end'
 * type None = EventNameOf<Date>;
 * //=> never
 * ```
 */
export type EventNameOf<Emitter, Method extends string = never> = Edge<Emitter, EventNameSides<Emitter, Method>>;

interface EventNameSides<Emitter, Method extends string> {
  exact: NamesIn<EventsOrNone<Emitter, Method>>;
  // A subclass may have more events than the constraint, so only these can be passed, and any may be read.
  usual: TwoWay<Emitter, PropertyKey, NamesIn<EventsMeanwhile<Emitter, Method, this>>>;
  alike: OnlyItself<Emitter, Method>;
  members: this['usual'];
}

// `Exclude` lists the names, where a hover would show `keyof` and the whole map.
type NamesIn<Map> = [Map] extends [TooManyOverloads] ? Map : Exclude<keyof Map, never>;
