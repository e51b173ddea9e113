import type { List } from '../../../basic/list.js';
import type { Fits, IntersectBoxed, None, OrElse } from '../../../basic/logic.js';
import type { Next } from '../../../basic/next.generated.js';
import type { HiddenObject, When } from '../../../compiler/hold-back.js';
import type { Inheriting, Members, Seal } from '../../../compiler/inheriting.js';
import type { IsSameNow } from '../../../compiler/now.js';
import type { Kind, ReadAll } from '../../../signature/read.js';
import type { Signature, Signatures } from '../../../signature/signature.js';
import type { ErasedAlike } from '../combine/generic.js';
import type { Callables, Combine, Distinct, IsLone, Taking, Without } from '../combine/sets.js';
import type { ByParameters } from './by-parameters.js';

/**
 * The place of `S` among the generic signatures of `F`, or `None`. Of a generic and a plain one that read alike, the
 * generic one is taken to come first: it would be dead behind.
 */
export type IndexAmongGenerics<
  F extends object,
  S extends Signature,
  Of extends Kind,
  Found extends List = ErasedAlike<ReadAll<When<F, Generics<F, Of>>, Of>, S>,
> = Found extends [] ? None : Found[Ordinal<ReadAll<F, Of>, ErasedAlike<ReadAll<F, Of>, S>, S>];

type Ordinal<
  All extends Signatures,
  Indexes extends List,
  S extends Signature,
  Tried extends number = 0,
> = Next[Tried] extends Indexes['length']
  ? Tried
  : IsSameGap<All[Indexes[Tried] & number]['skip'], S['skip']> extends true
    ? Tried
    : Ordinal<All, Indexes, S, Next[Tried]>;
export type IsSameGap<A, B> = ReadAll<A, 'call'>['length'] extends ReadAll<B, 'call'>['length'] ? true : false;

/**
 * The generic signatures of `F`. A copy of each erased list takes the place of a plain signature, and is taken off.
 *
 *     { (): null; <T>(item: T): T }   gives   <T>(item: T) => T
 */
export interface Generics<F extends object, Of extends Kind> extends Members<
  HiddenObject<F, Without<Shadowed<F, Of>, Shadowed<F, Of>>>
> {}
type Shadowed<F extends object, Of extends Kind> = F extends unknown
  ? Distinct<When<F, Inheriting<HiddenObject<F, IntersectBoxed<Shadow<ReadAll<F, Of>[number], Of>>>, F | Seal>>>
  : never;
type Shadow<S, Of extends Kind> = S extends Signature ? [Callables<S['parameters'], never>[Of]] : never;

/** The generic signature at `Index`, alone. An interface, so that results hold on to `F` and not to the search. */
export interface TakenOut<F extends object, Index extends number, Of extends Kind> extends Members<
  Searched<F, Index, Of>
> {}

export type Searched<F extends object, Index extends number, Of extends Kind> = HiddenObject<
  F,
  Search<When<F, Generics<F, Of>>, Index, Of>
>;

type Search<Set extends object, Index extends number, Of extends Kind> =
  IsLone<Set, Of> extends true ? Set : OrElse<FoundAmongOthers<Combine<Set, Taking<[unknown[]]>>, Index, Of>, {}>;

type FoundAmongOthers<
  Set extends object,
  Index extends number,
  Of extends Kind,
  Wanted extends Signature = ReadAll<Set, Of>[Index],
> = AlikeAt<ByParameters<Set, Wanted, Of>, Set, ErasedAlike<ReadAll<Set, Of>, Wanted>, Index>;

/** Whether the overloads of `F` are erased without a try, since comparing each with each would cost too much. */
export type IsTooLarge<F, Of extends Kind = 'call'> = Fits<'64', keyof ReadAll<F, Of>>;

/**
 * Of some signatures of `Set` that erase alike, the one at `Index`. `Indexes` has the places of all that do, and it is
 * `never` unless all were found.
 */
type AlikeAt<Alike, Set extends object, Indexes extends List, Index> = Indexes extends [unknown]
  ? Alike
  : InTurn<HiddenObject<Set, Alike>, Set, Indexes, Index, never>;

type InTurn<Alike extends object, Set extends object, Indexes, Index, Found> = [Alike] extends [never]
  ? Indexes extends []
    ? Found
    : never
  : Indexes extends [infer First, ...infer Others]
    ? InTurn<Placed<Alike, Set, true>, Set, Others, Index, First extends Index ? Placed<Alike, Set, false> : Found>
    : never;

/** Those for which it is `Wanted` that another comes before them. */
type Placed<Alike extends object, Set extends object, Wanted, One extends object = Alike> = One extends unknown
  ? (true extends ComesBefore<Alike, One, Set> ? true : false) extends Wanted
    ? One
    : never
  : never;

// Identity compares signatures in order.
type ComesBefore<First extends object, Second extends object, Set extends object> = First extends unknown
  ? IsSameNow<Inheriting<First, Second>, Without<Set, Without<Set, First & Second>>, Set>
  : never;
