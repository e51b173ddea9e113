import type { Invariant, SkipCheck } from '../basic/logic.js';

// Ways to keep the compiler from working a type out where it is declared. Use the first that does the job:
//
// 1. `When`, if the type is only resolved too early. The compiler still looks inside it for a constraint.
// 2. `Opaque`, if that look is the trouble: it is slow, or goes in a circle. It waits for the type itself.
// 3. `Hidden`, likewise, for a type that never stops waiting since it holds somebody else's type parameter.
//    `HiddenObject` is the same where an interface extends the result.

/** `T`, once `Known` is known. */
export type When<Known, T> = Known extends unknown ? T : never;

/** `T`, once it no longer waits. Until then the compiler takes it for `unknown`. */
export type Opaque<T> = [T] extends [infer Same] ? Same : never;

/** `T`, once `Known` is known. Until then the compiler takes it for `unknown`. */
export type Hidden<Known, T> =
  When<Known, Invariant<T>> extends Invariant<infer Same> | SkipCheck<infer _> ? Same : never;

export type HiddenObject<Known, T> =
  When<Known, Invariant<T>> extends Invariant<infer Same extends object> | SkipCheck<infer _> ? Same : never;
