import type { Kept } from '#engine/overload.js';
import type { Fits } from '../basic/logic.js';
import type { OwnProperties } from '../basic/logic.js';
import type { AnyKey } from '../compiler/staged-type.js';
import type { Reading } from '../order/reading.js';
import type { FunctionOf } from '../signature/function-of.js';
import type { TooMany } from '../signature/limit.js';
import type { Rebuild } from '../signature/rebuild.js';
import type { Signatures } from '../signature/signature.js';

/** The overloads for which it is `Wanted` that they fit `Pattern`. A generic one is judged by its constraints. */
export type Filtered<F, Pattern, Wanted> = F extends Reading<F>['limit']
  ? Rebuild<EachIfWanted<F, Reading<F>['toRebuild'], Pattern, Wanted>, OwnProperties<F>>
  : TooMany<F>;

type EachIfWanted<F, All extends Signatures, Pattern, Wanted> = {
  [K in keyof All]: Fits<FunctionOf<F, All[K]>, Pattern> extends Wanted ? Kept<F, All[K]> : never;
};

/**
 * `Part`, from which a call infers `F` only if no other argument gives it: some of its overloads must not replace it.
 * The conditional type is `unknown`. The compiler gives little weight to a bare type parameter in a branch.
 */
export type PartOf<F, Part> = NoInfer<Part> & (AnyKey<F> extends string ? unknown : F);
