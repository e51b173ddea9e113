import type { FixedLength } from '../../../basic/list.js';
import type { List } from '../../../basic/list.js';
import type { None, SkipCheck } from '../../../basic/logic.js';
import type { Next } from '../../../basic/next.generated.js';
import type { When } from '../../../compiler/hold-back.js';
import type { Members } from '../../../compiler/inheriting.js';
import type { FitsNow } from '../../../compiler/now.js';
import type { AsTarget } from '../../../compiler/staged-type.js';
import type { Kind } from '../../../signature/read.js';
import type { Signature } from '../../../signature/signature.js';
import type { Generic } from '../combine/generic.js';
import type { Callables, Combine, HasSignature, Taking, Twice } from '../combine/sets.js';
import type { Count, Length, Unconstrained } from '../combine/sizes.generated.js';
import type { Constant } from '../forms/proposal.js';
import type { Testers } from './testers.generated.js';

/**
 * A lone generic signature with its measures, or `None` if it cannot be applied. Only signatures with as many
 * type parameters combine, so each count is tried in turn.
 *
 *     <T, K extends keyof T>(from: T, key: K) => T[K]   gives   a count of 2, constrained, and a length of 2
 */
export type Measured<
  Lone extends object,
  Erased extends Signature,
  Of extends Kind,
  Fixed = LengthOf<Lone, Of>,
  Tried extends number = 1,
> = Fixed extends Length
  ? Tried extends Count
    ? HasSignature<Combine<Lone, Unconstrained[Tried]>, Of> extends true
      ? Generic<Lone, Erased, Tried, false, Fixed, Of>
      : MeetsExpectations<Lone, Of, Tried, []> extends true
        ? Generic<Lone, Erased, Tried, true, Fixed, Of>
        : Measured<Lone, Erased, Of, Fixed, Next[Tried]>
    : None
  : None;

/** By assignability, since `HasSignature` would erase the tester. */
export type MeetsExpectations<Lone extends object, Of extends Kind, Tried extends Count, Expectations> = FitsNow<
  Members<Twice<Testers<Expectations, AsTarget, [Constant, Constant]>[Of][Tried]> | Lone>,
  Callables[Of],
  Lone
>;

// The erased list cannot tell, since a generic rest parameter may erase to a tuple. Combining adds a real one.
type LengthOf<Lone extends object, Of extends Kind> = FixedLength<
  LastParameters<When<Lone, Members<Twice<Lone> | Taking<[unknown[]]>>>>[Of]
>;

interface LastParameters<F> {
  call: F extends ((...args: infer Params extends List) => void) | SkipCheck<infer _> ? Params : never;
  construct: F extends (new (...args: infer Params extends List) => void) | SkipCheck<infer _> ? Params : never;
}
