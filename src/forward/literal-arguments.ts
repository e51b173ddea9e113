/**
 * The constraint for a `const` type parameter that collects arguments. Every list fits it. It mentions mutable
 * arrays, so that an array literal is not inferred as readonly, which most parameters would refuse.
 */
export type LiteralArguments = LiteralArgument[];

export type LiteralArgument = {} | null | undefined | void | LiteralArgument[] | { [key: string]: LiteralArgument };

/** The constraint that keeps a literal argument, but lets what is inside an array or an object widen. */
export type ShallowLiteralArguments = (string | number | bigint | boolean | symbol | {} | null | undefined | void)[];
