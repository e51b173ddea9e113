import type { List } from '../../../basic/list.js';
import type { AnyFunction, Fits, None, SkipCheck } from '../../../basic/logic.js';
import type { ConstraintOf } from '../../../compiler/constraint-of.js';
import type { Hidden, When } from '../../../compiler/hold-back.js';
import type { FitsNow, IsResolved, IsSameNow } from '../../../compiler/now.js';
import type { Staged } from '../../../compiler/staged-type.js';
import type { TypeFunction } from '../../../compiler/type-function.js';
import type { As } from '../forms/blueprint.js';
import type { Constant, ConstraintShapes, FirstDerived, Proposed } from '../forms/proposal.js';

/**
 * The constraint for a type parameter that tests somebody else's. When the two are compared, `All` holds the
 * other's type parameters, and this shows the same constraint if it meets the expectation at `Index`.
 *
 * At each index `Expectations` has a constant, a pattern for a derived proposal, an `AssignableTo`, `NotConst`,
 * `Resolved` or `None`. A signature with such constraints must never be erased: each mentions all its type parameters, so that
 * would take exponential time.
 */
export type TestingConstraint<All extends List, Index extends number, Expectations, Side extends string> = Staged<
  TestStages<All, Index, Expectations>,
  TestStagesAgain<All, Index, Expectations>,
  All[0],
  Side
>['type'];

/** The expectation that the type parameter is assignable to `Ceiling`. */
export interface AssignableTo<Ceiling> {
  ceiling: Ceiling;
}

/** The expectation that the type parameter is not declared `const`. */
export type NotConst = 'not const';

/** The expectation that the constraint does not wait for a type parameter, as a conditional type or an index does. */
export type Resolved = 'resolved';

interface TestStages<All extends List, Index extends number, Expectations> {
  // On the wrong side this matches only a constraint of `any`, which no signature is declared with.
  [otherwise: string]: any;
  compared: Hidden<
    Expectations,
    WhenCompared<ExpectationAt<Expectations, Index>, All, All[Index], When<Expectations, 'now'>>
  >;
}
interface TestStagesAgain<All extends List, Index extends number, Expectations> extends TestStages<
  All,
  Index,
  Expectations
> {}

type ExpectationAt<Expectations, Index extends number> = `${Index}` extends keyof Expectations
  ? Expectations[`${Index}`]
  : None;

type WhenCompared<Expectation, All extends List, T, Now extends string> = Expectation extends Constant
  ? IfVerySame<Expectation['constant'], All, T, Now>
  : IsTrue<Expectation, All, T, Now> extends true
    ? ConstraintOf<T, Now>
    : 'ts-overloads:refuted';

// Two uses of a generic type pass for identical if the compiler found no variance in the type argument that differs,
// as it does for builders that refer to each other. A callback would then get a wrong context. A union drops only the
// very same type.
type IfVerySame<Expected, All extends List, T, Now extends string> = All['length'] extends 1
  ? Expected
  : FitsNow<Expected, AnyFunction, Now> extends false
    ? Expected
    : IsSameNow<Expected | ConstraintOf<T, Now>, Expected, Now> extends true
      ? Expected
      : 'ts-overloads:refuted';

type IsTrue<Expectation, All extends List, T, Now extends string> = Expectation extends None
  ? true
  : Expectation extends Resolved
    ? IsResolved<ConstraintOf<T, Now>, Now>
    : Expectation extends AssignableTo<infer Ceiling>
      ? FitsNow<T, Ceiling, Now>
      : Expectation extends NotConst
        ? Fits<ListInferredBeside<[T], Now>, unknown[]>
        : Fits<Recognized<ConstraintOf<T, Now>, All, Now>, Expectation>;

// A list is inferred as readonly for a rest parameter that mentions a `const` type parameter. The index keeps a
// constraint that is a mutable array from undoing that.
type ListInferredBeside<T extends [any], Now> =
  When<Now, (first: 0) => void> extends RestBeside<infer Args extends List, T> | SkipCheck<infer _> ? Args : never;
type RestBeside<Args, T extends [any]> = Resting<[Args | T[0][T[0]]]>;
type Resting<Rest extends [any]> = (...args: Rest[0]) => void;

// The compiler remembers this for the other's type parameters, so that each further test of them is cheap.
type Recognized<Constraint, All extends List, Now> = FirstDerived<
  Is<Constraint, All, Now>,
  ConstraintShapes,
  When<Now, All['length']>
>;
interface Is<Constraint, All extends List, Now> extends TypeFunction {
  result: IsSameNow<Proposed<this['given'], All>, Constraint, When<this['given'], Now>>;
}

/** A default to compare with: `Constant` for none, since that compares as `unknown`, or the type parameter before. */
export type Defaulted<Default, Previous> = As<Default, [0], [Previous]>;
