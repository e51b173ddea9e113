import type { List } from '../basic/list.js';
import type { AnyFunction } from '../basic/logic.js';
import type { AnswerEdge } from '../compiler/edge.js';
import type { AnyReturn } from '../resolve/meanwhile.js';
import type { TakingAnything } from '../signature/function-with.js';
import type { BindEach } from './bind-each.js';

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
export type BindRight<F extends AnyFunction, Args extends List> = AnswerEdge<unknown, BindRightSides<F, Args>>;

interface BindRightSides<F extends AnyFunction, Args extends List> {
  exact: BindEach<F, Args, 'right'>;
  usual: TakingAnything<AnyReturn<F, this>>;
  inputs: [F, Args];
}
