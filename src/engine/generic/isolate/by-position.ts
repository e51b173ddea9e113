import type { List } from '../../../basic/list.js';
import type { HiddenObject } from '../../../compiler/hold-back.js';
import type { Inheriting } from '../../../compiler/inheriting.js';
import type { IsSameNow } from '../../../compiler/now.js';
import type { Without } from '../combine/sets.js';

/**
 * Of some signatures of `Set` that erase alike, the one at `Index`. `Indexes` has the places of all that do, and it is
 * `never` unless all were found.
 */
export type AlikeAt<Alike, Set extends object, Indexes extends List, Index> = Indexes extends [unknown]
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
