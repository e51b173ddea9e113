/** The constraint for a function argument. Every function fits it. */
export type AnyFunction = (...args: never) => unknown;

/** The constraint for a constructor argument. Every constructor fits it, abstract or not. */
export type AnyConstructor = abstract new (...args: never) => unknown;

export type IsAny<T> = 0 extends 1 & T ? true : false;

/** Assignability, without distribution over unions. */
export type Fits<Source, Target> = [Source] extends [Target] ? true : false;

export type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/** Whether a query gave anything but `never`. */
export type IsFound<T> = [T] extends [never] ? false : true;

/** `T`, or `Fallback` where `T` is `never`. */
export type OrElse<T, Fallback> = [T] extends [never] ? Fallback : T;

/** The intersection of the types in a union of boxes. A box keeps a union inside it whole. */
export type IntersectBoxed<Boxes> = (Boxes extends [infer T] ? (member: T) => void : never) extends
  ((all: infer All) => void) | SkipCheck<infer _>
  ? All
  : never;

/**
 * The compiler's identity relation. It does not compare the elements that follow a rest element. The outer test makes
 * it wait while a type is generic, since comparing two waiting types is very costly.
 */
export type IsSame<A, B> = [A, B] extends [unknown, unknown]
  ? (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2
    ? true
    : false
  : never;

/** `Table[Key]`, for a key that the compiler cannot check where it is written. */
export type Lookup<Table extends Record<PropertyKey, any>, Key extends PropertyKey> = Table[Key];

/** Whether `strictFunctionTypes` is on. */
export type HasStrictVariance = ((value: 1) => void) extends (value: number) => void ? false : true;

/**
 * Written `Source extends Pattern | SkipCheck<infer _>`, to infer into `Pattern` and always take the true branch.
 * Nothing is inferred for `_`, so the union comes to `unknown`, and the costly assignability check is skipped.
 */
export type SkipCheck<Nothing> = NoInfer<Nothing>;

/** Stands for nothing found. Without `strictNullChecks`, `undefined` would fit every type. */
export type None = 'none';

/** The members of `F` that are functions. */
export type AsCallable<F> = F extends AnyFunction ? F : never;

/** Whether `strictNullChecks` is on. */
export type HasStrictNulls = undefined extends 0 ? false : true;

/** Assignable to another of its kind only if their types are assignable both ways. */
export interface Invariant<in out T> {
  value: T;
}

/** The constraint for a class. If its constructor is private or protected, only `call` and `apply` show that it has one. */
export type AnyClass = AnyConstructor | NewableFunction;

/** `Of[0][Of[1]]`, where the compiler can check neither where it is written. */
export type At<Of extends [any, any]> = Of extends unknown ? Of[0][Of[1]] : never;

/** `T` in a box, unless it is `never`. */
export type IfFound<T> = [T] extends [never] ? never : [T];

/** A callable's own properties, or `unknown` if it has none. */
export type OwnProperties<F> =
  IsAny<F> extends true ? unknown : [keyof F] extends [never] ? unknown : { [K in keyof F]: F[K] };

/** A constraint for an `infer` parameter. Everything fits it, and one that nothing decides becomes it. */
export type Undecided = {} | null | undefined | void | UndecidedMark;

interface UndecidedMark {
  'ts-overloads:undecided': true;
}
