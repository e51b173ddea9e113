/**
 * The overloads of `First`, then those of `Second`, with none left out.
 *
 * You need not write this type. Results are plain intersections, except where an intersection would lose overloads:
 * the compiler takes two signatures for one if they differ only after a rest element, as in ioredis's `sort`.
 * It is exported so that your own declaration files can name such a result.
 *
 * @example
 * ```ts
 * import type { JoinedOverloads, OverloadsOf } from 'ts-overloads';
 *
 * type Ascending = (...args: [...keys: string[], order: 'ASC']) => void;
 * type Descending = (...args: [...keys: string[], order: 'DESC']) => void;
 *
 * type Intersected = OverloadsOf<Ascending & Descending>['length'];
 * //=> 1
 * type Joined = OverloadsOf<JoinedOverloads<Ascending, Descending>>['length'];
 * //=> 2
 * ```
 *
 * @ts-ignore The compiler inherits from a type parameter, but cannot check that for every argument (TS2430). */
export interface JoinedOverloads<out First extends object, out Second extends object> extends First, Second {}
