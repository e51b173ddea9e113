import type { TooMany, WithinLimit } from '../core/limit.js';
import type { AnyFunction } from '../core/logic.js';
import type { SignaturesOf } from '../core/read.js';
import type { TagsNamedBy } from './tag.js';

/**
 * The tags that the overloads name in the parameter at `Position`.
 *
 * A tag is a string, number or boolean literal, an enum member, a unique symbol or a template pattern. A catch-all
 * such as `string` or `boolean` is not a tag, and hides none.
 *
 * @example
 * ```ts
 * import type { TagsOf } from 'ts-overloads';
 *
 * interface Send {
 *   (tag: 'move', x: number, y: number): void;
 *   (tag: 'say', text: string): boolean;
 *   (tag: string, payload?: unknown): void;
 * }
 *
 * type Known = TagsOf<Send>;
 * //=> 'move' | 'say'
 * ```
 */
export type TagsOf<F extends AnyFunction, Position extends number = 0> =
  F extends WithinLimit<F> ? TagsNamedBy<F, SignaturesOf<F>[number], Position> : TooMany<F>;
