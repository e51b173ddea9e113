import type { Fits } from '../../core/logic.js';

/**
 * A question for the compiler about a generic function, with a gap in it: "is `F` assignable to `(x: Date) => _[]`?"
 * An interface that extends this reads the gap from `this['value']`.
 */
export interface Goal {
  value: unknown;
  holds: unknown;
}

/** The answer with `Value` in the gap. */
export type Holds<Question extends Goal, Value> = (Question & { value: Value })['holds'];

/** A type that no real one is assignable to. */
export interface Unrelated {
  'ts-overloads:unrelated': true;
}

/** Whether `F` takes these arguments. Like any function, it also takes more than it has parameters for. */
export type Takes<F, Args> = Args extends readonly unknown[] ? Fits<F, (...args: Args) => void> : never;

/** The gap is one element or property of `Container`. The others are left open, so that they cannot fail. */
export interface InMember<Outer extends Goal, Container, Key, Open = unknown> extends Goal {
  holds: Holds<Outer, Only<Container, Key, this['value'], Open>>;
}

type Only<Container, Key, Value, Open> = { [K in keyof Container]: K extends Key ? Value : Open };

/** A proposal for a return type. Plain `void` would pass for any function. */
export type AsResult<T> = void extends T ? T | Unrelated : T;
