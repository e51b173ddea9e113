/**
 * The signatures of `First`, then those of `Second`, with none left out. Two of these must never be compared: the
 * compiler would pair their signatures by index.
 *
 * @ts-ignore The compiler inherits from a type parameter, but cannot check that for every argument (TS2430). */
export interface Inheriting<out First extends object, out Second extends object> extends First, Second {}
