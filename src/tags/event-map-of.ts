import type { Edge, TwoWay, Until } from '../compiler/edge.js';
import type { Events, EventsMeanwhile, ListeningMethod } from './events.js';
import type { AnyMap, EntriesIfWaiting } from './tag-map.js';

/**
 * Each event of an emitter, with the arguments of its listener. It is `never` for what is not an emitter.
 *
 * It reads the overloads of `on`, or else of `addEventListener`, or else of `addListener`. `Method` names another. Inside
 * a generic function or a subclass, the events are those of the constraint or of the class.
 *
 * @example
 * ```ts
 * import type { EventMapOf } from 'ts-overloads';
 *
 * interface Feed {
 *   on(name: 'row', listener: (text: string, line: number) => void): this;
 *   on(name: 'end', listener: () => void): this;
 *   on(name: string, listener: (...args: any[]) => void): this;
 * }
 *
 * type FeedEvents = EventMapOf<Feed>;
 * //=> { row: [text: string, line: number]; end: [] }
 * ```
 */
export type EventMapOf<Emitter, Method extends string = never> = Edge<Emitter, EventMapSides<Emitter, Method>>;

interface EventMapSides<Emitter, Method extends string> {
  exact: Events<Emitter, Method>;
  usual: TwoWay<Emitter, AnyMap<Emitter>, EventsMeanwhile<Emitter, Method, this> & object>;
  members: Spreading<EventsMeanwhile<Emitter, Method, this>, Emitter>;
  parts: EntriesIfWaiting<ListeningMethod<Emitter, Method>, this['exact']>;
}

// It has only the keys of `Map`. But those wait, so any other index finds the template, and an entry for a name that is a
// type parameter is good for a rest parameter.
type Spreading<Map, Emitter> = {
  [Name in Until<Emitter, keyof Map, keyof Map> & PropertyKey]: Until<
    Name,
    any,
    Name extends keyof Map ? Map[Name] : any
  >;
};
