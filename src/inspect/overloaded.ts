import type { AnyFunction } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { TooMany, TooManyOverloads } from '../signature/limit.js';
import type { AsFunction, Rebuild } from '../signature/rebuild.js';

/**
 * One callable from a tuple of function types: the inverse of `OverloadsOf`. An empty tuple gives `never`.
 *
 * @example
 * ```ts
 * import type { Overloaded } from 'ts-overloads';
 *
 * declare const flip: Overloaded<[(count: number) => string, (text: string) => number]>;
 *
 * const text = flip(1);
 * //=> string
 * const count = flip('1');
 * //=> number
 * ```
 */
export type Overloaded<Overloads extends readonly AnyFunction[] | TooManyOverloads> = Edge<
  Overloads,
  { exact: AsOneCallable<Overloads>; usual: Intersected<Overloads>; inputs: Overloads },
  AsOneCallable<Overloads>
>;

type AsOneCallable<Overloads> = Overloads extends readonly AnyFunction[]
  ? number extends Overloads['length']
    ? AsFunction<Overloads[number]>
    : '256' extends keyof Overloads
      ? TooMany<Overloads>
      : Rebuild<Overloads, unknown, 'nested'>
  : TooMany<Overloads>;

type Intersected<Overloads> = Overloads extends readonly [infer First extends AnyFunction, ...infer Later]
  ? First & (Later extends [] ? unknown : Intersected<Later>)
  : never;
