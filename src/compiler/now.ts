import type { AsList, HasHead, Head, List, Tail } from '../basic/list.js';
import type { Invariant, SkipCheck } from '../basic/logic.js';
import type { When } from './hold-back.js';

// Tests that answer at once. An ordinary conditional type would wait for each type parameter in what it compares, and
// for somebody else's that is for good. These wait only for `Known`.

/**
 * Assignability that does not wait for type parameters in `Source` or `Target`, only for `Known`. A constraint on
 * `infer` is checked at once, and replaces what fails it.
 */
export type FitsNow<Source, Target, Known> =
  When<Known, Flagged<Source, true>> extends (infer Kept extends Flagged<Target, boolean>) | SkipCheck<infer _>
    ? false extends Kept['flag']
      ? false
      : true
    : never;

interface Flagged<out T, out Flag> {
  type: T;
  flag: Flag;
}

/** Assignability both ways, which does not wait either. */
export type MatchesNow<A, B, Known> = FitsNow<Invariant<A>, Invariant<B>, Known>;

/** The result of `<Scratch>() => …`. It is worked out while `Scratch` is generic, and then `Scratch` is erased. */
export type Cleared<Scope> = Scope extends (() => infer Result) | SkipCheck<infer _> ? Result : never;

/** Whether `T` is a type of its own, and not one that waits. Nothing is assignable to a waiting type with `infer`. */
export type IsResolved<T, Known> = FitsNow<true, [T] extends [infer _Resolved] ? true : never, Known>;

/**
 * `Offered<A>` is assignable to `Sought<B>` only if `A` and `B` are identical.
 *
 * `NoInfer` keeps the compiler from inferring from one to the other. That never ends for a type parameter whose
 * constraint is an outer one, as in `filter`. type-tests/generics/generic-code.test-d.ts crashes without it.
 *
 * With `Unused` in a branch, the compiler does not try whether it is assignable to `B`, which can be very costly.
 */
export type Offered<T> = <Unused>(unused: Unused) => NoInfer<Unused extends T ? 1 : [Unused]>;
export type Sought<T> = <Unused>(unused: Unused) => Unused extends T ? 1 : [Unused];

/** Identity that does not wait. */
export type IsSameNow<A, B, Known> = FitsNow<Offered<A>, Sought<B>, Known>;

/**
 * Two answers, to compare at once. A tuple that is written in the test would be worked out again, with a wildcard for
 * each type parameter in scope, and the test would wait.
 */
export type Pair<A, B> = [A, B] extends [unknown, unknown] ? [A, B] : never;

/** `[T]`, made once `T` is known. Unlike a tuple that is written in a test, it is not worked out again. */
export type Boxed<T> = [T] extends [unknown] ? [T] : never;

/** `AtOnce`, or `Wide` if that waits too or is `never`. */
export type OrWide<AtOnce, Wide, Known> =
  IsResolved<AtOnce, Known> extends true ? (FitsNow<AtOnce, never, Known> extends true ? Wide : AtOnce) : Wide;

/** Whether `T` is a union, even of members that are assignable to each other. */
export type IsSeveral<T, All = T> = T extends unknown ? (IsSameNow<T, All, T> extends true ? false : true) : never;

/** `Drop`, also for a list that ends in a generic rest element. */
export type DropNow<Params, Count, Known> = Count extends readonly [unknown, ...infer More]
  ? DropNow<TailNow<[Params], Known>, More, Known>
  : Params;

type TailNow<Params extends [any], Known> =
  IsResolved<Params[0], Known> extends true
    ? Tail<Params[0]>
    : When<Known, (...args: Params[0]) => void> extends
          ((first: any, ...rest: infer Rest extends List) => void) | SkipCheck<infer _>
      ? IsSameNow<Rest, Params[0][number][], Known> extends true
        ? TailOfEachNow<Params, Rest, Known>
        : Rest
      : never;

// As the parameters of a function, a union of lists is flattened to an array. Inference takes its members one by one.
type TailOfEachNow<Params extends [any], Flattened, Known> =
  FitsNow<Params[0], readonly [unknown, ...any[]], Known> extends true
    ? When<Known, Invariant<Params[0]>> extends Invariant<[any, ...infer Rest]> | SkipCheck<infer _>
      ? IsSameNow<Rest, unknown[], Known> extends true
        ? Flattened
        : Rest
      : never
    : Flattened;

/** As many leading parameters as `Count` is long. One that a rest parameter stands for is optional. */
export type TakeNow<Params, Count, Known, Taken extends List = []> = Count extends readonly [unknown, ...infer More]
  ? TakeNow<TailNow<[Params], Known>, More, Known, [...Taken, ...HeadNow<[Params], Known>]>
  : Taken;

type HeadNow<Params extends [any], Known> =
  When<Known, Invariant<Params[0]>> extends
    Invariant<[...infer First extends [unknown?], ...any[]]> | SkipCheck<infer _>
    ? IsResolved<Params[0], Known> extends true
      ? HasHead<Params[0]> extends true
        ? AsList<Head<Params[0]>>
        : [Params[0][0]?]
      : First
    : never;
