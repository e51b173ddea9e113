import type { Kept } from '#engine/overload.js';
import type { Fits } from '../basic/logic.js';
import type { OwnProperties } from '../basic/properties.js';
import type { FunctionOf } from '../signature/function-of.js';
import type { TooMany } from '../signature/limit.js';
import type { Reading } from '../signature/reading.js';
import type { Rebuild } from '../signature/rebuild.js';
import type { Signatures } from '../signature/signature.js';

/** The overloads for which it is `Wanted` that they fit `Pattern`. A generic one is judged by its constraints. */
export type Filtered<F, Pattern, Wanted> = F extends Reading<F>['limit']
  ? Rebuild<EachIfWanted<F, Reading<F>['toRebuild'], Pattern, Wanted>, OwnProperties<F>>
  : TooMany<F>;

type EachIfWanted<F, All extends Signatures, Pattern, Wanted> = {
  [K in keyof All]: Fits<FunctionOf<F, All[K]>, Pattern> extends Wanted ? Kept<F, All[K]> : never;
};
