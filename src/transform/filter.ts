import type { FunctionOf } from '../core/function-of.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { Fits } from '../core/logic.js';
import type { OwnProperties } from '../core/properties.js';
import type { Rebuild } from '../core/rebuild.js';
import type { Signatures } from '../core/signature.js';
import type { Kept } from '../generics/overload.js';
import type { InMergedOrder } from '../resolve/merged.js';
import type { InSafeOrder } from '../resolve/safe-order.js';

/** The overloads for which it is `Wanted` that they fit `Pattern`. A generic one is judged by its constraints. */
export type Filtered<F, Pattern, Wanted> =
  F extends WithinLimit<F>
    ? Rebuild<EachIfWanted<F, InSafeOrder<InMergedOrder<F>>, Pattern, Wanted>, OwnProperties<F>>
    : TooMany<F>;

type EachIfWanted<F, All extends Signatures, Pattern, Wanted> = {
  [K in keyof All]: Fits<FunctionOf<F, All[K]>, Pattern> extends Wanted ? Kept<F, All[K]> : never;
};
