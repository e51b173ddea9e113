import type { List } from '../core/list.js';
import type { None } from '../core/logic.js';
import type { Kind } from '../core/read.js';
import type { Signature } from '../core/signature.js';
import type { Next } from '../core/windows.generated.js';
import type { AsTarget } from './faces.js';
import type { Generic } from './generic.js';
import type { FitsNow, When } from './now.js';
import type { Claimants, Count, Length, Unconstrained } from './probes.generated.js';
import type { Constant } from './proposal.js';
import type { Callables, Combine, HasSignature, Members, Taking, Twice } from './sets.js';

/**
 * A lone generic signature with its measures, or `None` if it cannot be applied. Only signatures with as many
 * type parameters combine, so each count is tried in turn.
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
      : AreClaimsTrue<Lone, Of, Tried, []> extends true
        ? Generic<Lone, Erased, Tried, true, Fixed, Of>
        : Measured<Lone, Erased, Of, Fixed, Next[Tried]>
    : None
  : None;

/** By assignability, since `HasSignature` would erase the claimant. */
export type AreClaimsTrue<Lone extends object, Of extends Kind, Tried extends Count, Claims> = FitsNow<
  Members<Twice<Claimants<Claims, AsTarget, [Constant, Constant]>[Of][Tried]> | Lone>,
  Callables[Of],
  Lone
>;

// The erased list cannot tell, since a generic rest parameter may erase to a tuple. Combining adds a real one.
type LengthOf<Lone extends object, Of extends Kind> = FixedLength<
  LastParameters<When<Lone, Members<Twice<Lone> | Taking<[unknown[]]>>>>[Of]
>;

/** How many elements come before the rest element. */
export type FixedLength<Params, Index extends number = 0> = `${Index}` extends keyof Params
  ? FixedLength<Params, Next[Index]>
  : Index;

interface LastParameters<F> {
  call: F extends ((...args: infer Params extends List) => void) | NoInfer<infer _Anything> ? Params : never;
  construct: F extends (new (...args: infer Params extends List) => void) | NoInfer<infer _Anything> ? Params : never;
}
