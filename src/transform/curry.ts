import type { IsGeneric, MaybeGeneric } from '#engine/classify.js';
import type { Assumed, Kept, RewriteOfFirst } from '#engine/overload.js';
import type { Fill, Head, List, OneName, Tail } from '../basic/list.js';
import type { AnyFunction, Fits, IsSame, IsUnion, None, OrElse } from '../basic/logic.js';
import type { Next } from '../basic/next.generated.js';
import type { Bind } from '../bind/bind.js';
import type { Edge } from '../compiler/edge.js';
import type { FitsNow } from '../compiler/now.js';
import type { MayLookAlike } from '../signature/written-literal.js';
import type { Reading } from '../order/reading.js';
import type { HasThis } from '../signature/function-with.js';
import type { TooMany } from '../signature/limit.js';
import type { Rebuild } from '../signature/rebuild.js';
import type { Rewrite } from '../signature/rewrite.js';
import type { Signature, Signatures } from '../signature/signature.js';

/**
 * A function that takes one required argument at a time. Optional and rest parameters go with the last step.
 *
 * Overloads that start alike share a step, and each type parameter belongs to the first step that decides it. Where one
 * overload ends with an argument that another goes on from, the one that a call tries first has its way. A signature
 * whose rest parameter is a union of lists, as a `TaggedFunction` has, is not split past its shortest list.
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
export type Curry<F extends AnyFunction> = Edge<
  F,
  {
    exact: F extends Reading<F>['limit'] ? Steps<F, Reading<F>['toRebuild']> : TooMany<F>;
    usual: CallableFunction;
    inputs: F;
  }
>;

// A step gives every overload that takes its parameter. So it is needed only once, and one with a narrower parameter
// has to come first.
type Steps<
  F extends AnyFunction,
  All extends Signatures,
  Index extends number = 0,
  Earlier = never,
  Found extends List = [],
> = Index extends All['length']
  ? Rebuild<Found, unknown, MayLoseFinal<F, All[number]> extends true ? 'look-alikes' : 'none'>
  : FirstOfSeveral<Assumed<F, All[Index]>['parameters']> extends [infer First]
    ? Steps<
        F,
        All,
        Next[Index],
        Earlier | [First],
        WithStep<Found, Step<F, All[Index]>, Place<F, All[Index], [First], Earlier>>
      >
    : Steps<F, All, Next[Index], Earlier, [...Found, Kept<F, All[Index]>]>;

type FirstOfSeveral<Params> = [Params] extends [readonly [infer First, unknown, ...unknown[]]] ? [First] : None;

// Looking for lost overloads works out every later step, and those of a generic rest parameter may have no end.
type MayLoseFinal<F, S extends Signature> = Fits<true, MayLookAlike<Final<Exclude<S, MaybeGeneric<F, S>>>>>;
type Final<S extends Signature> = S extends Signature<unknown, readonly [unknown, unknown, ...unknown[]]> ? never : S;

// One test against all earlier steps spares most a test against each.
type Place<F, S extends Signature, Own, Earlier> = Own extends Earlier ? PlaceAmong<F, S, Own, Earlier> : 'last';
type PlaceAmong<F, S extends Signature, Own, Earlier> = [IsGeneric<F, S>, true] extends [false, EachSame<Own, Earlier>]
  ? 'nowhere'
  : true extends IsNarrower<Own, Earlier>
    ? 'first'
    : 'last';
type EachSame<Own, Other> = Other extends unknown ? IsSame<Own, Other> : never;
type IsNarrower<Own, Other> = Other extends Own ? false : Fits<Own, Other>;

type WithStep<Found extends List, One, Where> = Where extends 'first'
  ? [One, ...Found]
  : Where extends 'last'
    ? [...Found, One]
    : Found;

type Step<
  F extends AnyFunction,
  S extends Signature,
  Params extends List = Assumed<F, S>['parameters'],
  Named = OneName<Fill<Head<Params>, 0>>,
> = OrElse<
  RewriteOfFirst<F, S, Onward<F, Named>>,
  ChoosesList<Params> extends true
    ? ChoosingStep<F, Named, Params[0], S['this']>
    : NextStep<F, Named, Params[0], S['this']>
>;

// In a union of lists the first argument may decide what follows it, as a tag does.
type ChoosesList<Params extends List> =
  FitsNow<true, IsUnion<Params>, Params['length']> extends true
    ? FitsNow<[true, true], [IsUnion<Params[0]>, IsUnion<Tail<Params>>], Params['length']>
    : false;

interface Onward<F extends AnyFunction, Named> extends Rewrite {
  result: NextStep<F, Named, this['source']['parameters'][0], unknown>;
}

// A function type written in place puts off its result, so the later steps are worked out only when they are taken.
type NextStep<F extends AnyFunction, Named, First, This> =
  HasThis<This> extends true
    ? (this: This, ...args: Extract<Fill<Named, First>, List>) => Curry<Bind<F, [First]>>
    : (...args: Extract<Fill<Named, First>, List>) => Curry<Bind<F, [First]>>;

type ChoosingStep<F extends AnyFunction, Named, First, This> =
  HasThis<This> extends true
    ? <Tag extends First>(this: This, ...args: Extract<Fill<Named, Tag>, List>) => Curry<Bind<F, [Tag]>>
    : <Tag extends First>(...args: Extract<Fill<Named, Tag>, List>) => Curry<Bind<F, [Tag]>>;
