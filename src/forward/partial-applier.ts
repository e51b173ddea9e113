import type { Forwarder } from './forwarders.generated.js';
import type { Binding } from './forwarded.js';

/**
 * The type for your own one-line `partial(fn, ...args)`.
 *
 * The result is what `Bind` gives. Each argument is checked against the callee's own parameter, with its contextual
 * type, completions and errors.
 *
 * @example
 * ```ts
 * import type { PartialApplier } from 'ts-overloads';
 *
 * declare const partial: PartialApplier;
 *
 * declare function label<T>(value: T, tag: string): { value: T; tag: string };
 *
 * const labelled = partial(label, new Date())('today');
 * //=> { value: Date; tag: string }
 * ```
 */
export interface PartialApplier extends Forwarder<Binding> {}
