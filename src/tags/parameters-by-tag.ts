import type { AsList, List, Repeat } from '../basic/list.js';
import type { AnyFunction, At } from '../basic/logic.js';
import type { Edge, TwoWay } from '../compiler/edge.js';
import type { IsResolved, Pair } from '../compiler/now.js';
import type { ParametersTiedTo } from '../inspect/usual.js';
import type { Declarations } from '../order/reading.js';
import type { TooMany } from '../signature/limit.js';
import type { ParametersOf } from '../signature/signature.js';
import type { SignaturesForTag } from './for-tag.js';
import type { BeforeTag } from '../signature/tag.js';
import type { IsKeyOfTags, TagMap } from './tag-map.js';

/**
 * The whole parameter list for a tag, with the tag parameter narrowed to it.
 *
 * Several overloads for one tag give a union, and so does a union of tags. The catch-all serves only a tag that no
 * overload names; without one such a tag gives `never`. A fallback for several tags counts only if a call
 * reaches it. A generic overload is applied to the tag.
 *
 * @example
 * ```ts
 * import type { ParametersByTag } from 'ts-overloads';
 *
 * interface Send {
 *   (tag: 'move', x: number, y: number): void;
 *   (tag: 'say', text: string): boolean;
 *   (tag: string, payload?: unknown): null;
 * }
 *
 * type Move = ParametersByTag<Send, 'move'>;
 * //=> [tag: 'move', x: number, y: number]
 * type Jump = ParametersByTag<Send, 'jump'>;
 * //=> [tag: 'jump', payload?: unknown]
 * ```
 */
export type ParametersByTag<F extends AnyFunction, Tag, Position extends number = 0> = Edge<
  F,
  TagListSides<F, Tag, Position>,
  Pair<F, Tag>
>;

interface TagListSides<F extends AnyFunction, Tag, Position extends number> {
  exact: F extends Declarations<F>['limit'] ? ParametersOf<SignaturesForTag<F, Tag, Position>> : TooMany<F>;
  list: AroundTag<
    BeforeTag<Declarations<F>['declared'][number]['parameters'], Position>,
    NoInfer<Tag>,
    [At<[TagMap<F, Position, 'arguments'>, Tag]>]
  >;
  usual: IsKeyOfTags<F, Tag, Position, this> extends true
    ? TwoWay<Tag, InferringTag<this['list'], Tag, Position>, this['list']>
    : TwoWay<Pair<F, Tag>, WithTagAt<Tag, Position>, never>;
  alike: IsResolved<F, this> extends true ? this['usual'] : ParametersTiedTo<F, [Tag, Position]>;
}

type AroundTag<Before extends List, Tag, After extends [any]> = [[...Before, tag: Tag, ...After[0]]][0];

// It passes for `Lists`, and a call infers `Tag` through the branch that is not taken. From the lists themselves, a call
// would take every argument for a candidate.
type InferringTag<Lists, Tag, Position extends number> = [Tag] extends [infer Known]
  ? unknown extends Known
    ? Lists
    : WithTagAt<Tag, Position>
  : never;

type WithTagAt<Tag, Position extends number> = [...AsList<Repeat<any, Position>>, tag: Tag, ...any[]];
