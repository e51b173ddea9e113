import type { Edge } from '../core/edge.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { AnyFunction } from '../core/logic.js';
import type { SignaturesOf } from '../core/read.js';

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
  { exact: F extends WithinLimit<F> ? SignaturesOf<F>[number]['returnType'] : TooMany<F>; usual: ReturnType<F> }
>;
