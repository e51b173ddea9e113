import type { ConstraintOf } from './constraint-of.js';
import type { AsTarget, Faced } from './faces.js';

/**
 * The constraint for a type parameter that stands in for somebody else's.
 *
 * Two generic signatures combine only if their constraints are identical. For that comparison ours is handed the
 * other's type parameter as `T`, and shows that one's constraint. Once `Scratch` is erased it is `Given`, which so
 * becomes the type argument.
 */
export type Disguise<T, Given, Scratch, Constrained> = Constrained extends true
  ? Faced<Faces<T, Given>, FacesAgain<T, Given>, Scratch, AsTarget>
  : Faced<Bare<Given>, BareAgain<Given>, Scratch, AsTarget>;

interface Faces<T, Given, Now extends string = 'now'> extends Bare<Given> {
  shown: ConstraintOf<T, Now>;
}
interface FacesAgain<T, Given> extends Faces<T, Given> {}

// Most signatures have no constraint, and are spared the search for it.
interface Bare<Given> {
  [otherwise: string]: unknown;
  erased: Given;
}
interface BareAgain<Given> extends Bare<Given> {}
