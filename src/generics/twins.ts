import type { JoinedOverloads } from '../core/joined-overloads.js';
import type { List } from '../core/list.js';
import type { IsSameNow } from './now.js';
import type { Without } from './sets.js';

/**
 * Of some signatures of `Set` that erase alike, the one at `Index`. `Indexes` has the places of all that do. It tells
 * the first, the last and one between them.
 */
export type TwinAt<Twins extends object, Set extends object, Indexes extends List, Index> = Indexes extends [unknown]
  ? Twins
  : Placed<
      Twins,
      Set,
      Indexes extends [Index, ...unknown[]] ? 'before' : Indexes extends [...unknown[], Index] ? 'after' : 'before' | 'after'
    >;

type Placed<Twins extends object, Set extends object, Place, Each extends object = Twins> = Each extends unknown
  ? [Relative<Each, Twins, Set>, Place] extends [Place, Relative<Each, Twins, Set>]
    ? Each
    : never
  : never;

type Relative<One extends object, Other extends object, Set extends object> = Other extends unknown
  ? IsInOrder<One, Other, Set> extends true
    ? 'before'
    : IsInOrder<Other, One, Set> extends true
      ? 'after'
      : never
  : never;

// Identity compares signatures in order.
type IsInOrder<First extends object, Second extends object, Set extends object> = IsSameNow<
  JoinedOverloads<First, Second>,
  Without<Set, Without<Set, First & Second>>,
  Set
>;
