type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

// Identity alone ignores the elements after a rest element, and assignability alone lets `any` through.
type Equal<A, B> = Identical<A, B> extends true ? ([A, B] extends [B, A] ? true : false) : false;

// As the type of `this`, it is printed in the error, with both types.
type Proof<Actual, Expected> = Equal<Actual, Expected> extends true ? unknown : { actual: Actual; expected: Expected };

/** Compiles only if the two types are equal. It is stricter about functions and tuples than `toEqualTypeOf`. */
export declare function same<Actual, Expected>(this: Proof<Actual, Expected>): void;

/** A value of that type. */
export declare function a<T>(): T;

/** `typeOf(value).is<T>()` compiles only if the value's type is `T`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(this: Proof<Actual, Expected>): void;
};
