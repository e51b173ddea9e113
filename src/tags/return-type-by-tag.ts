import type { AnyFunction, At } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { Pair } from '../compiler/now.js';
import type { Declarations } from '../order/reading.js';
import type { AnyReturnMeanwhile } from '../resolve/meanwhile.js';
import type { TooMany } from '../signature/limit.js';
import type { ReturnOf } from '../signature/signature.js';
import type { SignaturesForTag } from './for-tag.js';
import type { IsKeyOfTags, TagMap } from './tag-map.js';

/**
 * What the overloads for a tag return. It chooses them as `ParametersByTag` does.
 *
 * @example
 * ```ts
 * import type { ReturnTypeByTag } from 'ts-overloads';
 *
 * interface Send {
 *   (tag: 'move', x: number, y: number): void;
 *   (tag: 'say', text: string): boolean;
 *   (tag: string, payload?: unknown): null;
 * }
 *
 * type Said = ReturnTypeByTag<Send, 'say'>;
 * //=> boolean
 * type Jumped = ReturnTypeByTag<Send, 'jump'>;
 * //=> null
 * ```
 */
export type ReturnTypeByTag<F extends AnyFunction, Tag, Position extends number = 0> = Edge<
  F,
  TagResultSides<F, Tag, Position>,
  Pair<F, Tag>
>;

interface TagResultSides<F extends AnyFunction, Tag, Position extends number> {
  exact: F extends Declarations<F>['limit'] ? ReturnOf<SignaturesForTag<F, Tag, Position>> : TooMany<F>;
  usual: IsKeyOfTags<F, Tag, Position, this> extends true
    ? At<[TagMap<F, Position, 'result'>, Tag]>
    : AnyReturnMeanwhile<F, [Tag, Position], Tag, this>;
}
