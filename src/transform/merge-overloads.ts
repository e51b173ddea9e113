import type { IsOnePlain } from '#engine/classify.js';
import type { Assumed, Kept } from '#engine/overload.js';
import type { AnyFunction } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { OverloadParameters } from '../inspect/overload-parameters.js';
import type { UsualOrItself } from '../inspect/usual.js';
import type { Reading } from '../order/reading.js';
import type { PlainFunction } from '../signature/function-with.js';
import type { TooMany } from '../signature/limit.js';
import type { AsFunction } from '../signature/rebuild.js';
import type { AsSignatures, Signatures } from '../signature/signature.js';
import type { MergedList } from './merged-list.js';

/**
 * One signature that takes at each position what any overload does, and gives any overload's result.
 *
 * It is the view for a caller, and `FakeOf` is the one for a body. A parameter has its name from the longest overload, and
 * is optional unless all require it. A lone generic signature stays as it is. Among several, a type parameter reads as
 * its constraint.
 *
 * @example
 * ```ts
 * import type { MergeOverloads } from 'ts-overloads';
 *
 * interface Load {
 *   (path: string): ArrayBuffer;
 *   (path: string, as: 'text'): string;
 * }
 *
 * type Either = MergeOverloads<Load>;
 * //=> (path: string, as?: 'text' | undefined) => string | ArrayBuffer
 * ```
 */
export type MergeOverloads<F extends AnyFunction> = Edge<
  F,
  {
    exact: F extends Reading<F>['limit'] ? Merged<F, Reading<F>['declared']> : TooMany<F>;
    usual: UsualOrItself<F>;
    parts: OverloadParameters<F>;
  }
>;

type Merged<F, All extends Signatures> = AsFunction<
  [All['length'], IsOnePlain<F>] extends [1, false]
    ? Kept<F, All[0]>
    : CoveringByPosition<AsSignatures<{ [K in keyof All]: Assumed<F, All[K]> }>>
>;

type CoveringByPosition<All extends Signatures> = PlainFunction<
  All[number]['this'],
  MergedList<{ [K in keyof All]: All[K]['parameters'] }>,
  All[number]['returnType']
>;
