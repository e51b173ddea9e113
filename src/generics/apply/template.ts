import type { AsList, List, Picked, Repeat } from '../core/list.js';
import type { Fits } from '../core/logic.js';
import type { Signature } from '../core/signature.js';
import type { Undecided } from '../core/undecided.js';
import type { Applied } from './apply.js';
import type { Generic } from './generic.js';
import type { DropNow } from './list-now.js';
import type { IsSameNow } from './now.js';

/** A part of the signature, with `infer` parameters for its type arguments. `Part` is `'whole'` or a `Range`. */
export type Template<G extends Generic, TypeArgs extends List, Part> = Part extends Range
  ? Arguments<[DropNow<InRange<Applied<G, TypeArgs>['parameters'], G, Part['rest']>, Part['skipped'], G>]>
  : Whole<Applied<G, TypeArgs>>;

/** The parameters after as many as `Skipped` is long, with or without the rest parameter. */
export interface Range<Skipped extends List = List, Rest extends boolean = boolean> {
  skipped: Skipped;
  rest: Rest;
}

type InRange<Params extends List, G extends Generic, Rest> = Rest extends true
  ? Params
  : Picked<Repeat<0, G['length']>, Params>;

export type Whole<S extends Signature> = [S['this'], S['parameters'], S['returnType']];

/** Parameters, since those are matched one by one as in a call. Of a callback, to undo their contravariance. */
type Arguments<Args extends [any]> = (call: (...args: Args[0]) => void) => void;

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
