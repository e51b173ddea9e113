import type { AnyFunction } from '../basic/logic.js';
import type { Edge, TwoWay } from '../compiler/edge.js';
import type { OrWide } from '../compiler/now.js';
import type { Declarations } from '../order/reading.js';
import type { CalleeNow } from '../resolve/meanwhile.js';
import type { TooMany } from '../signature/limit.js';
import type { KnownTags } from './for-tag.js';

/**
 * The tags that the overloads name in the parameter at `Position`.
 *
 * A tag is a string, number or boolean literal, an enum member, a unique symbol or a template pattern. A catch-all
 * such as `string` or `boolean` is not a tag, and hides none.
 *
 * `ts-overloads/plain` finds the tags of `<K extends keyof Map>(tag: K, …)`, but not those of `tag: K | keyof Map`.
 *
 * @example
 * ```ts
 * import type { TagsOf } from 'ts-overloads';
 *
 * interface Send {
 *   (tag: 'move', x: number, y: number): void;
 *   (tag: 'say', text: string): boolean;
 *   (tag: string, payload?: unknown): void;
 * }
 *
 * type Known = TagsOf<Send>;
 * //=> 'move' | 'say'
 * ```
 */
export type TagsOf<F extends AnyFunction, Position extends number = 0> = Edge<F, TagsSides<F, Position>>;

interface TagsSides<F extends AnyFunction, Position extends number> {
  exact: AllTags<F, Position>;
  // An argument keeps its literal type only under a constraint that shows a primitive.
  usual: TwoWay<F, OrWide<AllTags<CalleeNow<F, this>, Position>, PropertyKey | boolean | bigint, this>, never>;
  alike: Parameters<F>[Position];
  members: this['usual'];
}
type AllTags<F, Position extends number> = F extends Declarations<F>['limit'] ? KnownTags<F, Position> : TooMany<F>;
