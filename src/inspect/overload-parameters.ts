import type { AnyFunction, Lookup, OrElse } from '../basic/logic.js';
import type { Edge, TwoWay } from '../compiler/edge.js';
import type { When } from '../compiler/hold-back.js';
import type { Members } from '../compiler/inheriting.js';
import type { Declarations } from '../order/reading.js';
import type { TooMany } from '../signature/limit.js';

/**
 * The parameter lists of all overloads, as a union. `Parameters` gives only the last.
 *
 * A type parameter reads as its constraint, so the list of a generic signature can refuse a valid call. For
 * `<T, K extends keyof T>(from: T, key: K)` it is `[from: unknown, key: never]`.
 *
 * @example
 * ```ts
 * import type { OverloadParameters } from 'ts-overloads';
 *
 * declare function find(id: number): Date;
 * declare function find(name: string, exact: boolean): Date[];
 *
 * type Args = OverloadParameters<typeof find>;
 * //=> [id: number] | [name: string, exact: boolean]
 * ```
 */
export type OverloadParameters<F extends AnyFunction> = Edge<F & {}, ParametersSides<F>, F>;

// The compiler finds the constraint of `F & {}` in one step. That of a bare `M[K]` takes more than it follows.
interface ParametersSides<F extends AnyFunction> {
  exact: F extends Declarations<F>['limit'] ? Declarations<F>['declared'][number]['parameters'] : TooMany<F>;
  usual: TwoWay<F, Parameters<F>, Parameters<F> | ListsIfCalled<F>['lists']>;
  members: Lookup<Members<ListsOfEach<F & {}>>, When<this, 'lists'>>;
}

// An index into a waiting type takes what its constraint has there. `UsualFunction` asks for that with `CallableFunction`.
type ListsIfCalled<F> = F extends unknown
  ? { lists: 'call' extends keyof F ? Declarations<F>['declared'][number]['parameters'] : never }
  : never;

// The members of this waiting type are those that it has for the constraint of `F`.
type ListsOfEach<F> = F extends unknown
  ? { lists: OrElse<Declarations<F>['declared'][number]['parameters'], unknown[]> }
  : never;
