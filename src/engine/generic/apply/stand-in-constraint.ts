import type { ConstraintOf } from '../../../compiler/constraint-of.js';
import type { AsTarget, Staged } from '../../../compiler/staged-type.js';

/**
 * The constraint for a type parameter that stands in for somebody else's.
 *
 * Two generic signatures combine only if their constraints are identical. For that comparison ours is handed the
 * other's type parameter as `T`, and shows that one's constraint. Once `Scratch` is erased it is `Given`, which so
 * becomes the type argument.
 *
 * It must mention `T` only once. Erasure puts it into itself once for each type parameter, and before TypeScript 5.9
 * each further mention makes that exponential.
 *
 *     K extends keyof Row   and   'id'   gives   keyof Row for the comparison, and 'id' once erased
 */
export type StandInConstraint<T, Given, Scratch, Constrained> = Constrained extends true
  ? Staged<Stages<T, Given>, BareAgain<Given>, Scratch, AsTarget>['type']
  : Staged<Bare<Given>, BareAgain<Given>, Scratch, AsTarget>['type'];

interface Stages<T, Given, Now extends string = 'now'> extends Bare<Given> {
  compared: ConstraintOf<T, Now>;
}

// Most signatures have no constraint, and are spared the search for it.
interface Bare<Given> {
  [otherwise: string]: unknown;
  erased: Given;
}
interface BareAgain<Given> extends Bare<Given> {}
