import type { At } from '../basic/logic.js';
import type { Edge, OnlyItself, TwoWay } from '../compiler/edge.js';
import type { FitsNow, Pair } from '../compiler/now.js';
import type { TooManyOverloads } from '../signature/limit.js';
import type { EventsMeanwhile, EventsOrNone } from './events.js';

/**
 * The arguments that a listener gets for an event, as `EventMapOf` finds them, or `Fallback` for any other name.
 *
 * @example
 * ```ts
 * import type { EventArgsOf, EventNameOf } from 'ts-overloads';
 *
 * declare function once<E, Name extends EventNameOf<E>>(emitter: E, name: Name): Promise<EventArgsOf<E, Name>>;
 *
 * interface Feed {
 *   on(name: 'row', listener: (text: string) => void): this;
 * }
 * declare const feed: Feed;
 *
 * const row = once(feed, 'row');
 * //=> Promise<[text: string]>
 * type Other = EventArgsOf<Feed, 'other', unknown[]>;
 * //=> unknown[]
 * ```
 */
export type EventArgsOf<Emitter, Name, Fallback = never, Method extends string = never> = Edge<
  Emitter,
  EventArgsSides<Emitter, Name, Fallback, Method>,
  Pair<Emitter, Name>
>;

interface EventArgsSides<Emitter, Name, Fallback, Method extends string> {
  exact: EntryOr<EventsOrNone<Emitter, Method>, Name, Fallback>;
  known: EventsMeanwhile<Emitter, Method, this>;
  isKnown: FitsNow<Name, keyof this['known'], this>;
  usual: this['isKnown'] extends true
    ? At<[this['known'], Name]>
    : TwoWay<Pair<Emitter, Name>, unknown[] | Fallback, never>;
  alike: this['isKnown'] extends true ? this['usual'] : OnlyItself<Pair<Emitter, Name>, [Fallback, Method]>;
  members: this['usual'];
}

type EntryOr<Map, Name, Fallback> = Map extends TooManyOverloads ? Map : Name extends keyof Map ? Map[Name] : Fallback;
