import type { PartialForwarder } from './forwarders.generated.js';

/**
 * The type for your own one-line `partial(fn, ...args)`.
 *
 * The result is what `Bind` gives. The arguments are written as in a direct call, and callbacks among the first four
 * keep their contextual types. Wrong arguments are an error at the call.
 *
 * @example
 * ```ts
 * import type { PartialApplier } from 'ts-overloads';
 *
 * const partial = ((fn: (...args: unknown[]) => unknown, ...bound: unknown[]) =>
 *   (...rest: unknown[]) => fn(...bound, ...rest)) as PartialApplier;
 *
 * declare function label<T>(value: T, tag: string): { value: T; tag: string };
 *
 * const labelled = partial(label, new Date())('today');
 * //=> { value: Date; tag: string }
 * ```
 */
export interface PartialApplier extends PartialForwarder {}
