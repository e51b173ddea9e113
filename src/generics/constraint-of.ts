import type { Lookup } from '../core/logic.js';
import type { MatchesNow } from './now.js';
import type { Members } from './sets.js';

/**
 * The constraint of somebody else's type parameter. `Now` must come to `'now'`, and holds the work back until then.
 *
 * The members of a waiting conditional type are those of its constraint, for which the compiler puts in the constraint
 * of `T`. A union of generic and other types, such as `keyof T | 'x'`, comes out wrong.
 */
export type ConstraintOf<T, Now extends string> =
  MatchesNow<GenericConstraint<T, Now>, T, Now> extends false
    ? GenericConstraint<T, Now>
    : MatchesNow<BaseConstraint<T, Now>, T, Now> extends false
      ? BaseConstraint<T, Now>
      : unknown;

// Each of these gives `T` itself where it finds nothing.
type BaseConstraint<T, Now extends string> = Lookup<Members<Each<T>>, Now>;
type GenericConstraint<T, Now extends string> = Lookup<Members<LastGeneric<T>>, Now>;

type Each<T> = T extends unknown ? { now: T } : never;
type LastGeneric<T> = T extends unknown ? never : { now: T };
