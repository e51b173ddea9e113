import type { TooManyOverloads } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { Fits } from '../core/logic.js';

/** The constraint for an option map. Unlike `Record`, it takes an interface too. */
export type ListsByTag<Map> = { readonly [Tag in keyof Map]: List } & (object | TooManyOverloads);

/** The keys that are written out. `keyof` loses them if there is an index signature. */
export type WrittenKeys<Map> = keyof { [Key in keyof Map as {} extends Record<Key, 0> ? never : Key]: 0 };

/** The tags of a map, with `string` in a form that leaves the others for an editor to complete. */
export type MapTags<Map> = Map extends TooManyOverloads
  ? Map
  : Fits<string, keyof Map> extends true
    ? WrittenKeys<Map> | (string & {}) | Exclude<keyof Map, string>
    : keyof Map;
