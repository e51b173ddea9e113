import type { List } from '../core/list.js';
import type { Fits, None } from '../core/logic.js';
import type { ConstraintOf } from './constraint-of.js';
import type { Faced } from './faces.js';
import type { FitsNow, Hidden, IsSameNow, When } from './now.js';
import type { Proposing } from './plan.js';
import type { Constant, ConstraintShapes, FirstDerived, Proposed, Test } from './proposal.js';

/**
 * The constraint for a type parameter that asks about somebody else's. When the two are compared, `All` holds the
 * other's type parameters, and this shows the same constraint if the claim at `Index` is true of it.
 *
 * `Claims` has a constant, a trait, `None`, or a pattern for a derived proposal at each index. A signature with such
 * constraints must never be erased: each mentions all its type parameters, so that would take exponential time.
 */
export type Claimed<All extends List, Index extends number, Claims, Side extends string> = Faced<
  Faces<All, Index, Claims>,
  FacesAgain<All, Index, Claims>,
  All[0],
  Side
>['type'];

/** The claim that the type parameter is assignable to `Bound`. */
export interface Trait<Bound> {
  bound: Bound;
}

interface Faces<All extends List, Index extends number, Claims> {
  // On the wrong side this matches only a constraint of `any`, which no signature is declared with.
  [otherwise: string]: any;
  shown: Hidden<Claims, Shown<ClaimAt<Claims, Index>, All, All[Index], When<Claims, 'now'>>>;
}
interface FacesAgain<All extends List, Index extends number, Claims> extends Faces<All, Index, Claims> {}

type ClaimAt<Claims, Index extends number> = `${Index}` extends keyof Claims ? Claims[`${Index}`] : None;

type Shown<Claim, All extends List, T, Now extends string> = Claim extends Constant
  ? Claim['constant']
  : IsTrue<Claim, All, T, Now> extends true
    ? ConstraintOf<T, Now>
    : 'ts-overloads:refuted';

type IsTrue<Claim, All extends List, T, Now extends string> = Claim extends None
  ? true
  : Claim extends Trait<infer Bound>
    ? FitsNow<T, Bound, Now>
    : Fits<Recognized<ConstraintOf<T, Now>, All, Now>, Claim>;

// The compiler remembers this for the other's type parameters, so that each further claim about them is cheap.
type Recognized<Constraint, All extends List, Now> = FirstDerived<
  Is<Constraint, All, Now>,
  ConstraintShapes,
  When<Now, All['length']>
>;
interface Is<Constraint, All extends List, Now> extends Test {
  passes: IsSameNow<Proposed<this['given'], All>, Constraint, When<this['given'], Now>>;
}

/** A default to compare with: `Constant` for none, since that compares as `unknown`, or the type parameter before. */
export type Defaulted<Default, Previous> = Proposing<Default, [0], [Previous]>;
