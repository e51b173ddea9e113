import type { TooMany, WithinConstructorLimit } from '../core/limit.js';
import type { AnyClass } from '../core/logic.js';
import type { ConstructSignaturesOf } from '../core/read.js';

/**
 * The parameter lists of all overloads of a constructor, as a union. `ConstructorParameters` gives only the last.
 *
 * @example
 * ```ts
 * import type { ConstructorOverloadParameters } from 'ts-overloads';
 *
 * declare class Span {
 *   constructor(from: number, to: number);
 *   constructor(text: string);
 * }
 *
 * type Args = ConstructorOverloadParameters<typeof Span>;
 * //=> [from: number, to: number] | [text: string]
 * ```
 */
export type ConstructorOverloadParameters<Class extends AnyClass> =
  Class extends WithinConstructorLimit<Class> ? ConstructSignaturesOf<Class>[number]['parameters'] : TooMany<Class>;
