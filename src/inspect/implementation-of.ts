import type { Edge } from '../core/edge.js';
import type { PlainFunction } from '../core/function-with.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { AnyFunction } from '../core/logic.js';
import type { SignaturesOf } from '../core/read.js';
import type { Signature } from '../core/signature.js';
import type { UsualFunction } from './usual.js';

/**
 * One signature that covers all overloads, to write the body against. Checking `args` narrows it to one overload.
 *
 * As in a function's own implementation signature, nothing ties a result to its overload. So the value needs a cast
 * to become an `F`.
 *
 * @example
 * ```ts
 * import type { ImplementationOf } from 'ts-overloads';
 *
 * interface Area {
 *   (side: number): number;
 *   (label: string, side: number): string;
 * }
 *
 * const body: ImplementationOf<Area> = (...args) =>
 *   args.length === 1 ? args[0] ** 2 : `${args[0]}: ${args[1] ** 2}`;
 *
 * export const area = body as Area;
 * ```
 */
export type ImplementationOf<F extends AnyFunction> = Edge<
  F,
  { exact: F extends WithinLimit<F> ? Covering<SignaturesOf<F>[number]> : TooMany<F>; usual: UsualFunction<F> }
>;

type Covering<S extends Signature> = PlainFunction<S['this'], S['parameters'], S['returnType']>;
