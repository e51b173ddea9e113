/**
 * The signatures of `First`, then those of `Second`, with none left out. Two of these must never be compared: the
 * compiler would pair their signatures by index.
 *
 * @ts-ignore The compiler inherits from a type parameter, but cannot check that for every argument (TS2430). */
export interface Inheriting<out First extends object, out Second extends object> extends First, Second {}

/**
 * Inherit from `F | Seal`, not from `F`. Inheriting would rebind the `this` type in its signatures, and comparing those
 * then overflows the stack of TypeScript 7. A union is inherited as it is, and this member reduces to `never`.
 */
export type Seal = { sealed: 0 } & { sealed: 1 };

/** The signatures that a union resolves to, as one object type. */
export interface Members<T extends object> extends Inheriting<T, {}> {}
