import type { List } from '../core/list.js';
import type { AnyFunction } from '../core/logic.js';
import type { Boxed } from '../core/now.js';
import type { BindEach } from './bind-each.js';
import type { TakingAnything } from './bind-now.js';

/**
 * A function with its last arguments bound, or `never` if no overload can end with them.
 *
 * The result describes `(...args) => fn(...args, ...bound)`. So an optional parameter before the bound ones becomes
 * required, since leaving it out would shift them.
 *
 * @example
 * ```ts
 * import type { BindRight } from 'ts-overloads';
 *
 * declare function load(url: string, signal: symbol): string;
 * declare function load(url: string, retries: number, signal: symbol): string[];
 *
 * type Cancellable = BindRight<typeof load, [symbol]>;
 * //=> ((url: string) => string) & ((url: string, retries: number) => string[])
 * ```
 */
export type BindRight<F extends AnyFunction, Args extends List> =
  Boxed<BindEach<F, Args, 'right'>> extends [infer Found] ? (unknown extends Found ? TakingAnything : Found) : never;
