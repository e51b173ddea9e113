import type { AnyFunction } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { Declarations } from '../order/reading.js';
import type { PlainFunction } from '../signature/function-with.js';
import type { TooMany } from '../signature/limit.js';
import type { Signature } from '../signature/signature.js';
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
  {
    exact: F extends Declarations<F>['limit'] ? Covering<Declarations<F>['declared'][number]> : TooMany<F>;
    usual: UsualFunction<F>;
  }
>;

type Covering<S extends Signature> = PlainFunction<S['this'], S['parameters'], S['returnType']>;
