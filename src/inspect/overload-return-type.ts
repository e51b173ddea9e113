import type { AnyFunction } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { Declarations } from '../order/reading.js';
import type { TooMany } from '../signature/limit.js';

/**
 * The return types of all overloads, as a union. `ReturnType` gives only the last.
 *
 * @example
 * ```ts
 * import type { OverloadReturnType } from 'ts-overloads';
 *
 * declare function find(id: number): Date;
 * declare function find(name: string, exact: boolean): Date[];
 *
 * type Found = OverloadReturnType<typeof find>;
 * //=> Date | Date[]
 * ```
 */
export type OverloadReturnType<F extends AnyFunction> = Edge<
  F,
  {
    exact: F extends Declarations<F>['limit'] ? Declarations<F>['declared'][number]['returnType'] : TooMany<F>;
    usual: ReturnType<F>;
  }
>;
