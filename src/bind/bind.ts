import type { List } from '../basic/list.js';
import type { AnyFunction } from '../basic/logic.js';
import type { AnswerEdge } from '../compiler/edge.js';
import type { OrWide } from '../compiler/now.js';
import type { AnyReturn, CalleeNow } from '../resolve/meanwhile.js';
import type { TakingAnything } from '../signature/function-with.js';
import type { BindEach } from './bind-each.js';
import type { BindNow } from './bind-left.js';

/**
 * A function with its leading arguments bound, or `never` if no overload takes them.
 *
 * Each overload that takes the arguments stays, with the names of its other parameters, in the order that a direct
 * call tries them. The type parameters that the arguments decide are fixed, and the others stay. The result has no
 * `this`. A union of functions or of argument lists must be accepted in every member.
 *
 * @example
 * ```ts
 * import type { Bind } from 'ts-overloads';
 *
 * declare function read(path: string, encoding: 'utf8'): string;
 * declare function read(path: string): ArrayBuffer;
 * declare function echo<T>(value: T, note?: string): T;
 *
 * type ReadConfig = Bind<typeof read, ['config.json']>;
 * //=> ((encoding: 'utf8') => string) & (() => ArrayBuffer)
 * // From here on, `ts-overloads/plain` would read each type parameter as its constraint.
 * type EchoDate = Bind<typeof echo, [Date]>;
 * //=> (note?: string | undefined) => Date
 * ```
 */
export type Bind<F extends AnyFunction, Args extends List> = AnswerEdge<unknown, BindSides<F, Args>>;

interface BindSides<F extends AnyFunction, Args extends List> {
  exact: BindEach<F, Args, 'left'>;
  usual: OrWide<BindNow<CalleeNow<F, this>, Args, this>, TakingAnything<AnyReturn<F, this>>, this>;
  inputs: [F, Args];
}
