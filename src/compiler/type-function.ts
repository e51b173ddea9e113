/**
 * A type that is passed as a function. An interface extends this, and gives `result` in terms of `this['given']`.
 *
 *     interface Listing extends TypeFunction { result: this['given'][] }
 *     Evaluate<Listing, Date>   gives   Date[]
 *
 * `OverloadMapper` works alike but does not extend it: its member names are public, and users would see `given`.
 */
export interface TypeFunction {
  given: unknown;
  result: unknown;
}

/** In an intersection `this` is the whole intersection, so `this['given']` becomes `Argument`. */
export type Evaluate<Fn extends TypeFunction, Argument> = (Fn & Given<Argument>)['result'];

export interface Given<T> {
  given: T;
}
