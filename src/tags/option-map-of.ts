import type { AnyFunction } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { AnyMap, EntriesIfWaiting, TagMap } from './tag-map.js';

/**
 * An option map from overloads: each tag with the arguments that follow it.
 *
 * The catch-all is left out. A template pattern becomes an index signature, and a boolean tag the key `'true'` or
 * `'false'`.
 *
 * @example
 * ```ts
 * import type { OptionMapOf } from 'ts-overloads';
 *
 * interface Send {
 *   (tag: 'move', x: number, y: number): void;
 *   (tag: 'say', text: string): boolean;
 *   (tag: string, payload?: unknown): null;
 * }
 *
 * type Commands = OptionMapOf<Send>;
 * //=> { move: [x: number, y: number]; say: [text: string] }
 * ```
 */
export type OptionMapOf<F extends AnyFunction, Position extends number = 0> = Edge<
  unknown,
  OptionMapSides<F, Position>,
  F
>;

interface OptionMapSides<F, Position extends number> {
  exact: TagMap<F, Position, 'arguments'>;
  usual: AnyMap<F>;
  parts: EntriesIfWaiting<F, this['exact']>;
}
