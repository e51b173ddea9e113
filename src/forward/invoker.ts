import type { OverloadMapper } from '../transform/overload-mapper.js';
import type { CallForwarder } from './forwarders.generated.js';

/**
 * The type for your own `call(fn, ...args)`, or with a mapper for `defer(fn, ...args)` and the like.
 *
 * Each argument is checked against the callee's own parameter, with its contextual type, completions and errors. The
 * result is that of the overload which the direct call would choose, after `Mapper` has rewritten it.
 *
 * @example
 * ```ts
 * import type { Invoker } from 'ts-overloads';
 *
 * const call = ((fn: (...args: unknown[]) => unknown, ...args: unknown[]) => fn(...args)) as Invoker;
 *
 * declare function convert<T, U>(rows: T[], by: (row: T) => U): U[];
 *
 * const link = call(document.createElement, 'a');
 * //=> HTMLAnchorElement
 * const times = call(convert, [new Date()], (day) => day.getTime());
 * //=> number[]
 * ```
 */
export interface Invoker<in out Mapper extends OverloadMapper = OverloadMapper> extends CallForwarder<Mapper> {}
