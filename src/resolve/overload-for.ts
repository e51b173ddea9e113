import type { FunctionOf } from '../core/function-of.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { AnyFunction } from '../core/logic.js';
import type { Signature } from '../core/signature.js';
import type { Chosen } from './choose.js';

/**
 * The overload that a call with these arguments resolves to, or `never` if the call is refused.
 *
 * It follows the compiler: overloads with a literal parameter go first, and a match by subtype beats a match by
 * assignability. A lone generic signature is applied to the arguments.
 *
 * @example
 * ```ts
 * import type { OverloadFor } from 'ts-overloads';
 *
 * declare function read(path: string, encoding: 'utf8'): string;
 * declare function read(path: string): Uint8Array;
 *
 * type ReadText = OverloadFor<typeof read, [string, 'utf8']>;
 * //=> (path: string, encoding: 'utf8') => string
 * ```
 */
export type OverloadFor<F extends AnyFunction, Args extends List> = [F, Args[number]] extends [unknown, unknown]
  ? Resolved<F, Args>
  : never;

type Resolved<F extends AnyFunction, Args extends List> =
  F extends WithinLimit<F> ? AsFunction<F, Chosen<F, Args>> : TooMany<F>;

type AsFunction<F, S> = S extends Signature ? FunctionOf<F, S> : never;
