import type { Invariant, Lookup, SkipCheck } from '../basic/logic.js';
import type { When } from './hold-back.js';
import type { Members } from './inheriting.js';
import type { FitsNow, IsResolved, IsSameNow } from './now.js';

/**
 * The constraint of somebody else's type parameter. `Now` must come to `'now'`, and holds the work back until then.
 *
 * The members of a waiting conditional type are those of its constraint. To find that, the compiler puts in the
 * constraint of `T`, then the constraint of that, and so on. A step that gives `never` is not taken.
 *
 *     K, declared as K extends keyof Row   gives   keyof Row
 */
export type ConstraintOf<T, Now extends string> =
  IsSameNow<Lookup<Members<LastGeneric<T>>, Now>, T, Now> extends false
    ? Lookup<Members<Unwrapping<OneStep<T, T, Now>, Now>>, Now>
    : IsSameNow<Lookup<Members<FinalConstraint<T>>, Now>, T, Now> extends false
      ? Lookup<Members<FinalConstraint<T>>, Now>
      : FitsNow<T, never, Now> extends true
        ? never
        : unknown;

// Each of these gives `T` itself where there is no step to take.
type FinalConstraint<T> = T extends unknown ? { now: T } : never;
type LastGeneric<T> = T extends unknown ? never : { now: T };

// A waiting `T extends unknown ? never : T` simplifies to `never`. This one has that form after the first step, so the
// conditional type around it takes no second. What is not generic passes through. `Invariant<0>` is
// just a type that `Start` neither fits nor excludes, which keeps the first step from simplifying.
type OneStep<T, Start, Now> = T extends Stop<T, Start, Now> ? never : T;
type Stop<T, Start, Now> =
  IsSameNow<T, Start, Now> extends true ? Invariant<0> : IsResolved<T, Now> extends true ? never : unknown;

// Inference matches one conditional type with another, so `Exclude` takes the constraint back out of a `OneStep`.
type Unwrapping<Step, Now> = Step extends unknown ? { now: StepTaken<Step, Now> } : never;
type StepTaken<Step, Now> =
  When<Now, Invariant<Step>> extends Invariant<Exclude<infer T, 0>> | SkipCheck<infer _> ? T : never;

/** `T`, or if that waits, the first type in its chain of constraints that does not. */
export type KnownConstraint<T, Known> =
  IsResolved<T, Known> extends true ? T : KnownConstraint<ConstraintOf<T, When<Known, 'now'>>, Known>;
