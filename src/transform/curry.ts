import type { Bind } from '../bind/bind.js';
import type { HasThis } from '../core/function-with.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { AsList, Fill, Head, List, Tail } from '../core/list.js';
import type { AnyFunction, Fits, IsUnion, OrElse } from '../core/logic.js';
import type { Rebuild } from '../core/rebuild.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { Next } from '../core/windows.generated.js';
import type { Rewrite } from '../generics/generalize.js';
import type { Assumed, Kept, RewriteOfFirst } from '../generics/overload.js';
import type { InMergedOrder } from '../resolve/merged.js';
import type { InSafeOrder } from '../resolve/safe-order.js';

/**
 * A function that takes one required argument at a time. Optional and rest parameters go with the last step.
 *
 * Overloads that start alike share a step, and each type parameter belongs to the first step that decides it. Where one
 * overload ends with an argument that another goes on from, the one that a call tries first has its way.
 *
 * @example
 * ```ts
 * import type { Curry } from 'ts-overloads';
 *
 * interface Cell {
 *   (row: number, as: 'text'): string;
 *   (row: number, as: 'date'): Date;
 * }
 * declare const cell: Curry<Cell>;
 *
 * const first = cell(1);
 * //=> ((as: 'text') => string) & ((as: 'date') => Date)
 * ```
 */
export type Curry<F extends AnyFunction> =
  F extends WithinLimit<F> ? Steps<F, InSafeOrder<InMergedOrder<F>>> : TooMany<F>;

// A step gives every overload that takes its parameter. So one with a narrower parameter has to come first.
type Steps<F extends AnyFunction, All extends Signatures> = Rebuild<
  [...AsList<Narrower<F, All>>, ...AsList<{ [K in keyof All]: Step<F, All[K]> }>]
>;

type Narrower<
  F extends AnyFunction,
  All extends Signatures,
  Index extends number = 0,
  Earlier = never,
  Found extends List = [],
> = Index extends All['length']
  ? Found
  : All[Index]['parameters'] extends readonly [infer First, unknown, ...unknown[]]
    ? Narrower<
        F,
        All,
        Next[Index],
        Earlier | [First],
        true extends IsNarrower<[First], Earlier> ? [Step<F, All[Index]>, ...Found] : Found
      >
    : Narrower<F, All, Next[Index], Earlier, Found>;

type IsNarrower<Own, Other> = Other extends Own ? false : Fits<Own, Other>;

type Step<F extends AnyFunction, S extends Signature, Params extends List = Assumed<F, S>['parameters']> = [
  Params extends unknown ? Tail<Params> : never,
] extends [readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown]]
  ? OrElse<RewriteOfFirst<F, S, Onward<F, FirstOf<Params>>>, Taking<F, FirstOf<Params>, Params[0], S['this']>>
  : Kept<F, S>;

type FirstOf<Params> = [Params] extends [readonly [unknown, ...unknown[]]]
  ? NamedLike<Fill<Head<Params>, 0>>
  : [value: 0];
type NamedLike<Heads> = true extends IsUnion<Heads> ? [value: 0] : Heads;

interface Onward<F extends AnyFunction, Named> extends Rewrite {
  result: Taking<F, Named, this['source']['parameters'][0], unknown>;
}

// A function type written in place puts off its result, so the later steps are worked out only when they are taken.
type Taking<F extends AnyFunction, Named, First, This> =
  HasThis<This> extends true
    ? (this: This, ...args: Extract<Fill<Named, First>, List>) => Curry<Bind<F, [First]>>
    : (...args: Extract<Fill<Named, First>, List>) => Curry<Bind<F, [First]>>;
