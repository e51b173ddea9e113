import type { ConstraintOf } from './constraint-of.js';
import type { AsTarget, Faced } from './faces.js';

/**
 * The constraint for a type parameter that stands in for somebody else's.
 *
 * Two generic signatures combine only if their constraints are identical. For that comparison ours is handed the
 * other's type parameter as `T`, and shows that one's constraint. Once `Scratch` is erased it is `Given`, which so
 * becomes the type argument.
 *
 * It must mention `T` only once. Erasure puts it into itself once for each type parameter, and before TypeScript 5.9
 * each further mention makes that exponential.
 */
export type Disguise<T, Given, Scratch, Constrained> = Constrained extends true
  ? Faced<Faces<T, Given>, BareAgain<Given>, Scratch, AsTarget>['type']
  : Faced<Bare<Given>, BareAgain<Given>, Scratch, AsTarget>['type'];

interface Faces<T, Given, Now extends string = 'now'> extends Bare<Given> {
  shown: ConstraintOf<T, Now>;
}

// Most signatures have no constraint, and are spared the search for it.
interface Bare<Given> {
  [otherwise: string]: unknown;
  erased: Given;
}
interface BareAgain<Given> extends Bare<Given> {}
