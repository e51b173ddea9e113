import type { TooMany, WithinLimit } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { AnyFunction } from '../core/logic.js';
import type { SignaturesOf } from '../core/read.js';
import type { BindLeft } from './bind-left.js';

/**
 * A function with its leading arguments bound, or `never` if no overload takes them.
 *
 * Each overload that takes the arguments stays, with the names of its other parameters, in the order that a direct
 * call tries them. A lone generic signature is applied to the arguments as far as that can be proved. The result has
 * no `this`.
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
 * type EchoDate = Bind<typeof echo, [Date]>;
 * //=> (note?: string | undefined) => Date
 * ```
 */
export type Bind<F extends AnyFunction, Args extends List> = [F, Args[number]] extends [unknown, unknown]
  ? BindWithinLimit<F, Args>
  : never;

type BindWithinLimit<F extends AnyFunction, Args extends List> =
  F extends WithinLimit<F> ? BindLeft<F, SignaturesOf<F>, Args> : TooMany<F>;
