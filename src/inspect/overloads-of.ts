import type { AnyFunction, At } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { Declarations } from '../order/reading.js';
import type { FunctionsOf } from '../signature/function-of.js';
import type { TooMany } from '../signature/limit.js';

/**
 * Every overload of a function, as a tuple of function types in declaration order.
 *
 * It keeps parameter names, optional and rest parameters, `this`, and a guard or assertion on one of the first four
 * parameters, which is then named `value`. A type parameter reads as its constraint: `DeclaredOverloadsOf` keeps it.
 *
 * @example
 * ```ts
 * import type { OverloadsOf } from 'ts-overloads';
 *
 * declare function find(id: number): Date;
 * declare function find(name: string, exact: boolean): Date[];
 *
 * type All = OverloadsOf<typeof find>;
 * //=> [(id: number) => Date, (name: string, exact: boolean) => Date[]]
 * ```
 */
export type OverloadsOf<F extends AnyFunction> = Edge<F, OverloadsSides<F>>;

interface OverloadsSides<F> {
  exact: F extends Declarations<F>['limit'] ? FunctionsOf<F, Declarations<F>['declared']> : TooMany<F>;
  usual: [F];
  parts: At<[this['exact'], number]>;
}
