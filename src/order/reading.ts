import type { WithinLimit } from '../signature/limit.js';
import type { SignaturesOf } from '../signature/read.js';
import type { InCallOrder } from './call-order.js';
import type { InMergedOrder } from './merged.js';
import type { InSafeOrder } from './safe-order.js';

/**
 * The overloads of `F`, in each order that a feature needs. A member is worked out only when it is asked for.
 *
 * Test `limit` first, which also takes a union apart:
 *
 *     F extends Reading<F>['limit'] ? Work<Reading<F>['declared']> : TooMany<F>
 */
export interface Reading<in out F> extends Declarations<F> {
  /** What a search for a call's overload starts from: as declared, but for the merged interfaces that we know of. */
  candidates: InMergedOrder<F>;
  /** As a call tries them: those with a literal parameter first. */
  tried: InCallOrder<F, InMergedOrder<F>>;
  /** The order in which a function that is rebuilt from them resolves calls as `F` does. */
  toRebuild: InSafeOrder<F, InMergedOrder<F>>;
}

/** The part for a type that needs no other order. Those need the engine, which a library would then have to inline. */
export interface Declarations<in out F> {
  /** `unknown`, or `never` for a function with more than 256 overloads. */
  limit: WithinLimit<F>;
  /** As they are written. */
  declared: SignaturesOf<F>;
}
