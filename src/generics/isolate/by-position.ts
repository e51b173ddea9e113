import type { Inheriting } from '../core/inheriting.js';
import type { List } from '../core/list.js';
import type { HiddenObject, IsSameNow } from './now.js';
import type { Without } from './sets.js';

/**
 * Of some signatures of `Set` that erase alike, the one at `Index`. `Indexes` has the places of all that do, and it is
 * `never` unless all were found.
 */
export type TwinAt<Twins, Set extends object, Indexes extends List, Index> = Indexes extends [unknown]
  ? Twins
  : InTurn<HiddenObject<Set, Twins>, Set, Indexes, Index, never>;

type InTurn<Twins extends object, Set extends object, Indexes, Index, Found> = [Twins] extends [never]
  ? Indexes extends []
    ? Found
    : never
  : Indexes extends [infer First, ...infer Others]
    ? InTurn<Placed<Twins, Set, true>, Set, Others, Index, First extends Index ? Placed<Twins, Set, false> : Found>
    : never;

/** Those for which it is `Wanted` that another comes before them. */
type Placed<Twins extends object, Set extends object, Wanted, One extends object = Twins> = One extends unknown
  ? (true extends ComesBefore<Twins, One, Set> ? true : false) extends Wanted
    ? One
    : never
  : never;

// Identity compares signatures in order.
type ComesBefore<First extends object, Second extends object, Set extends object> = First extends unknown
  ? IsSameNow<Inheriting<First, Second>, Without<Set, Without<Set, First & Second>>, Set>
  : never;
