import type { TooMany, WithinLimit } from '../core/limit.js';
import type { AnyFunction } from '../core/logic.js';
import type { ParametersOf } from '../core/signature.js';
import type { SignaturesForTag } from './for-tag.js';

/**
 * The whole parameter list for a tag, with the tag parameter narrowed to it.
 *
 * Several overloads for one tag give a union, and so does a union of tags. The catch-all serves only a tag that no
 * overload names; without one such a tag gives `never`. A generic overload is applied to the tag.
 *
 * @example
 * ```ts
 * import type { ParametersByTag } from 'ts-overloads';
 *
 * interface Send {
 *   (tag: 'move', x: number, y: number): void;
 *   (tag: 'say', text: string): boolean;
 *   (tag: string, payload?: unknown): null;
 * }
 *
 * type Move = ParametersByTag<Send, 'move'>;
 * //=> [tag: 'move', x: number, y: number]
 * type Jump = ParametersByTag<Send, 'jump'>;
 * //=> [tag: 'jump', payload?: unknown]
 * ```
 */
export type ParametersByTag<F extends AnyFunction, Tag, Position extends number = 0> = [F, Tag] extends [
  unknown,
  unknown,
]
  ? ListsFor<F, Tag, Position>
  : never;

type ListsFor<F extends AnyFunction, Tag, Position extends number> =
  F extends WithinLimit<F> ? ParametersOf<SignaturesForTag<F, Tag, Position>> : TooMany<F>;
