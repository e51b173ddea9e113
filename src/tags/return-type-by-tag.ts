import type { TooMany, WithinLimit } from '../core/limit.js';
import type { AnyFunction } from '../core/logic.js';
import type { ReturnOf } from '../core/signature.js';
import type { SignaturesForTag } from './for-tag.js';

/**
 * What the overloads for a tag return. It chooses them as `ParametersByTag` does.
 *
 * @example
 * ```ts
 * import type { ReturnTypeByTag } from 'ts-overloads';
 *
 * interface Send {
 *   (tag: 'move', x: number, y: number): void;
 *   (tag: 'say', text: string): boolean;
 *   (tag: string, payload?: unknown): null;
 * }
 *
 * type Said = ReturnTypeByTag<Send, 'say'>;
 * //=> boolean
 * type Jumped = ReturnTypeByTag<Send, 'jump'>;
 * //=> null
 * ```
 */
export type ReturnTypeByTag<F extends AnyFunction, Tag, Position extends number = 0> = [F, Tag] extends [
  unknown,
  unknown,
]
  ? ResultsFor<F, Tag, Position>
  : never;

type ResultsFor<F extends AnyFunction, Tag, Position extends number> =
  F extends WithinLimit<F> ? ReturnOf<SignaturesForTag<F, Tag, Position>> : TooMany<F>;
