import type { AsList, ElementAt, List, Repeat } from '../../../basic/list.js';
import type { Fits } from '../../../basic/logic.js';
import type { Undecided } from '../../../basic/undecided.js';
import type { IsSameNow } from '../../../compiler/now.js';
import type { Generic } from '../combine/generic.js';

/** It waits for the list that `T` is from, and not for a type parameter that `T` may be. */
export type IsUndecided<T, From> = IsSameNow<T, Undecided, From>;

/** The list with `Value` for each type argument that is undecided. */
export type Deciding<TypeArgs, Value> = {
  [K in keyof TypeArgs]: IsUndecided<TypeArgs[K], TypeArgs> extends true ? Value : TypeArgs[K];
};

/** Type arguments that no declared type could be by chance, as many as `L` is long. */
export type Marks<L extends List> = { [K in keyof L]: Mark<K> };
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
