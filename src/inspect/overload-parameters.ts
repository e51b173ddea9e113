import type { TooMany, WithinLimit } from '../core/limit.js';
import type { AnyFunction } from '../core/logic.js';
import type { SignaturesOf } from '../core/read.js';

/**
 * The parameter lists of all overloads, as a union. `Parameters` gives only the last.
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
export type OverloadParameters<F extends AnyFunction> =
  F extends WithinLimit<F> ? SignaturesOf<F>[number]['parameters'] : TooMany<F>;
