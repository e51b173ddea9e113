import type { Inheriting, Seal } from '../compiler/inheriting.js';

/**
 * The overloads of `First`, then those of `Second`, with none left out.
 *
 * You need not write this type. Results are intersections, except where an intersection would lose overloads:
 * the compiler takes two signatures for one if they differ only after a rest element, as in ioredis's `sort`.
 * It is exported so that your own declaration files can name such a result. Leave the third type argument out.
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
 */
export interface JoinedOverloads<
  First extends object,
  Second extends object,
  out _Each = EachJoined<First> & EachJoined<Second>,
> extends Inheriting<First | Seal, Second | Seal> {}

// Two of these are compared by their type arguments alone, and the first two add no member to compare. The third has
// the overloads one by one, so that more of them fit fewer, however they are nested.
type EachJoined<T> = T extends JoinedOverloads<infer First, infer Second, unknown> ? Halves<T, First, Second> : T;
type Halves<T, First, Second> = [object, object] extends [First, Second] ? T : EachJoined<First> & EachJoined<Second>;
