import type { Kept } from '#engine/overload.js';
import type { AnyFunction } from '../basic/logic.js';
import type { AnswerEdge } from '../compiler/edge.js';
import type { Pair } from '../compiler/now.js';
import type { UsualOrItself } from '../inspect/usual.js';
import type { Reading } from '../order/reading.js';
import type { TooMany } from '../signature/limit.js';
import type { ConstructSignaturesOf } from '../signature/read.js';
import type { Rebuild } from '../signature/rebuild.js';
import type { Signatures } from '../signature/signature.js';

/**
 * The call signatures of a function alone, as a wrapper or a proxy has them. Type parameters stay, and properties and
 * construct signatures are left out.
 *
 * @example
 * ```ts
 * import type { Asyncify, OmitProperties } from 'ts-overloads';
 *
 * interface Log {
 *   <T>(value: T): T[];
 *   level: string;
 * }
 *
 * type Keys = keyof OmitProperties<Log>;
 * //=> never
 * // From here on, `ts-overloads/plain` would read each type parameter as its constraint.
 * type RemoteLog = Asyncify<OmitProperties<Log>>;
 * //=> <T>(value: T) => Promise<T[]>
 * ```
 */
export type OmitProperties<F extends AnyFunction> = AnswerEdge<F, { exact: CallsAlone<F>; usual: UsualOrItself<F> }>;

type CallsAlone<F> = F extends Reading<F>['limit']
  ? Pair<keyof F, ConstructSignaturesOf<F>> extends [never, []]
    ? F
    : Rebuild<EachKept<F, Reading<F>['toRebuild']>>
  : TooMany<F>;

type EachKept<F, All extends Signatures> = { [K in keyof All]: Kept<F, All[K]> };
