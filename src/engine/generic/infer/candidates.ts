import type { AsList, ElementAt, IndexFor, IndexOrAny, List, Repeat, Replace } from '../../../basic/list.js';
import type { AnyFunction, Fits, IntersectBoxed, IsFound } from '../../../basic/logic.js';
import type { DropNow } from '../../../compiler/now.js';
import type { FitsNow, IsSameNow, Pair } from '../../../compiler/now.js';
import type { Applied, HasGenericRest } from '../apply/apply.js';
import type { Range } from '../apply/apply.js';
import type { IsUndecided, Mark } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { Derived, Proposed } from '../forms/proposal.js';
import type { ConstraintsOf } from '../type-parameters/constraints.js';
import type { ConstsOf } from '../type-parameters/constraints.js';
import type { InParameters } from '../type-parameters/constraints.js';

// Where a call infers otherwise than `infer` does. That prefers a candidate from a value to one from a callback's
// parameter, whatever they are.

/**
 * A callback's candidate wins over `never`.
 *
 *     <T>(items: T[], by: (item: T) => number)   and   [never[], (item: Date) => number]   gives   [Date]
 */
export type UnlessNever<G extends Generic, Args extends List, Where extends Range, Found extends List> = {
  [K in keyof Found]: FitsNow<Found[K], never, G> extends true ? FromCallbacks<G, Args, Where, K, never> : Found[K];
};

/** It also wins for the `T` of `U extends T`, where the candidate for `U` does not fit the one from a value. */
export type UnlessExceeded<
  G extends Generic,
  Args extends List,
  Where extends Range,
  Found extends List,
> = G['constrained'] extends false
  ? Found
  : IsFound<Extract<ConstraintsOf<G>[number], Derived<'itself'>>> extends true
    ? {
        [K in keyof Found]: FitsNow<WithinOf<Found, ConstraintsOf<G>, IndexFor<K>>[number], Found[K], G> extends true
          ? Found[K]
          : FromCallbacks<G, Args, Where, K, Found[K]>;
      }
    : Found;

type WithinOf<Found extends List, Constraints extends List, Index extends number> = {
  [K in keyof Found]: ElementAt<Constraints, K> extends Derived<'itself', Index>
    ? IsUndecided<Found[K], Found> extends true
      ? never
      : Found[K]
    : never;
};

/**
 * Whether a list that the arguments decide does not fit what a callback takes. A call is then refused.
 *
 *     <A extends unknown[]>(run: (...args: A) => void, ...args: A)   and   [(id: 1) => void, 1, 2]   gives   true
 */
export type ExceedsCallback<G extends Generic, Args extends List, Where extends Range, Found extends List> = Fits<
  false,
  {
    [K in keyof Found]: FitsNow<Found[K], List, G> extends true
      ? FitsNow<Found[K], FromCallbacks<G, Args, Where, K, unknown>, G>
      : true;
  }[number]
>;

// Each callback is asked by itself, so that no value has a say.
type FromCallbacks<
  G extends Generic,
  Args extends List,
  Where extends Range,
  Key,
  Otherwise,
  Boxes = {
    [K in keyof Args]: Pair<FitsNow<Args[K], AnyFunction, G>, FitsNow<Args[K], never, G>> extends [true, false]
      ? IfTelling<
          ElementAt<
            InParameters<G, [Args[K]], Range<[...Where['skipped'], ...AsList<Repeat<0, IndexOrAny<K>>>], false>>,
            Key
          >,
          G
        >
      : never;
  }[number],
> = FitsNow<Boxes, never, G> extends true ? Otherwise : IntersectBoxed<Boxes>;

type IfTelling<T, Known> = true extends IsUndecided<T, Known> | FitsNow<T, never, Known> ? never : [T];

/**
 * A `const` type parameter that is the rest parameter gets a readonly tuple, unless its constraint is a mutable list.
 *
 *     <const Items extends readonly string[]>(...items: Items)   and   [['a']]   gives   [readonly ['a']]
 */
export type WithConstRest<G extends Generic, Found extends List> = G['constrained'] extends true
  ? { [K in keyof Found]: IsReadonlyRest<G, Found, K> extends true ? Readonly<Found[K]> : Found[K] }
  : Found;

type IsReadonlyRest<G extends Generic, Found extends List, Key> =
  FitsNow<ElementAt<Found, Key>, unknown[], G> extends false
    ? false
    : HasGenericRest<G> extends false
      ? false
      : ElementAt<ConstsOf<G>, Key> extends true
        ? Fits<
            Pair<
              IsFound<Extract<Proposed<ElementAt<ConstraintsOf<G>, Key>, Found>, unknown[]>>,
              IsRest<G, AsList<Replace<Found, Key, [Mark<0>]>>>
            >,
            [false, true]
          >
        : false;

type IsRest<G extends Generic, TypeArgs extends List> = IsSameNow<
  DropNow<Applied<G, TypeArgs>['parameters'], Repeat<0, G['length']>, G>,
  [Mark<0>],
  G
>;
