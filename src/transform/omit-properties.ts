import type { Edge } from '../core/edge.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { AnyFunction } from '../core/logic.js';
import type { Pair } from '../core/now.js';
import type { ConstructSignaturesOf } from '../core/read.js';
import type { Rebuild } from '../core/rebuild.js';
import type { Signatures } from '../core/signature.js';
import type { Kept } from '../generics/overload.js';
import type { UsualOrItself } from '../inspect/usual.js';
import type { InMergedOrder } from '../resolve/merged.js';
import type { InSafeOrder } from '../resolve/safe-order.js';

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
 * type RemoteLog = Asyncify<OmitProperties<Log>>;
 * //=> <T>(value: T) => Promise<T[]>
 * ```
 */
export type OmitProperties<F extends AnyFunction> = Edge<
  F,
  { exact: CallsAlone<F>; usual: UsualOrItself<F> },
  CallsAlone<F>
>;

type CallsAlone<F> =
  F extends WithinLimit<F>
    ? Pair<keyof F, ConstructSignaturesOf<F>> extends [never, []]
      ? F
      : Rebuild<EachKept<F, InSafeOrder<InMergedOrder<F>>>>
    : TooMany<F>;

type EachKept<F, All extends Signatures> = { [K in keyof All]: Kept<F, All[K]> };
