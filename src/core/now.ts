import type { Invariant } from '../core/logic.js';

// The types in this folder work on other people's type parameters. An ordinary conditional type would wait for those,
// or would be resolved too early, where it is declared. These helpers say when.

/** Holds `T` back until `Known` is known. */
export type When<Known, T> = Known extends unknown ? T : never;

/**
 * Assignability that does not wait for type parameters in `Source` or `Target`, only for `Known`. A constraint on
 * `infer` is checked at once, and replaces what fails it.
 */
export type FitsNow<Source, Target, Known> =
  When<Known, Flagged<Source, true>> extends (infer Kept extends Flagged<Target, boolean>) | NoInfer<infer _Anything>
    ? false extends Kept['flag']
      ? false
      : true
    : never;

interface Flagged<out T, out Flag> {
  type: T;
  flag: Flag;
}

/** Assignability both ways, likewise. */
export type MatchesNow<A, B, Known> = FitsNow<Invariant<A>, Invariant<B>, Known>;

/** The result of `<Scratch>() => …`. It is worked out while `Scratch` is generic, and then `Scratch` is erased. */
export type Cleared<Scope> = Scope extends (() => infer Result) | NoInfer<infer _Anything> ? Result : never;

/** Whether `T` is a type of its own, and not one that waits. Nothing is assignable to a waiting type with `infer`. */
export type IsSettled<T, Known> = FitsNow<true, [T] extends [infer _Settled] ? true : never, Known>;

/** `T`, once `Known` is known. Until then the compiler takes it for `unknown`, and so finds no circle through it. */
export type Hidden<Known, T> =
  When<Known, Invariant<T>> extends Invariant<infer Same> | NoInfer<infer _Anything> ? Same : never;

/** The same for an object type. The compiler resolves the members of whatever it takes a base type for. */
export type HiddenObject<Known, T> =
  When<Known, Invariant<T>> extends Invariant<infer Same extends object> | NoInfer<infer _Anything> ? Same : never;

/** `Offered<A>` is assignable to `Sought<B>` only if `A` and `B` are identical. They must be two declarations. */
export type Offered<T> = <Unused>() => Unused extends T ? 1 : 2;
export type Sought<T> = <Unused>() => Unused extends T ? 1 : 2;

/** Identity that does not wait. */
export type IsSameNow<A, B, Known> = FitsNow<Offered<A>, Sought<B>, Known>;
