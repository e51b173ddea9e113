import type { AsList, ElementAt, List, Repeat } from '../../../basic/list.js';
import type { At, Fits } from '../../../basic/logic.js';
import type { Undecided } from '../../../basic/logic.js';
import type { IsSameNow } from '../../../compiler/now.js';
import type { Generic } from '../combine/generic.js';

/** It waits for the list that `T` is from, and not for a type parameter that `T` may be. */
export type IsUndecided<T, From> = IsSameNow<T, Undecided, From>;

/** The list with `Value` for each type argument that is undecided. */
export type Deciding<TypeArgs, Value> = {
  [K in keyof TypeArgs]: IsUndecided<TypeArgs[K], TypeArgs> extends true ? Value : TypeArgs[K];
};

/**
 * A type for each element of `L`, of which nothing is known while `Scratch` is generic. What holds for these holds for
 * all type arguments. A sample would prove nothing: `T extends string ? 1 : 2` is 2 for nearly every type.
 */
export type Arbitrary<L extends List, Scratch> = { [K in keyof L]: At<[Scratch, K]> };

/** A type that no declared one could be by chance. */
export interface Mark<Key> {
  'ts-overloads:mark': Key;
}

export type HasUndecided<TypeArgs extends List> = Fits<
  true,
  { [K in keyof TypeArgs]: IsUndecided<TypeArgs[K], TypeArgs> }[number]
>;

export type NoneDecided<G extends Generic> = AsList<Repeat<Undecided, G['count']>>;

/** `Known`, with the type argument at the same place in `Others` for each that is undecided. */
export type OrFrom<Known extends List, Others extends List> = {
  [K in keyof Known]: IsUndecided<Known[K], Known> extends true ? ElementAt<Others, K> : Known[K];
};
