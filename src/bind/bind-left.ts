import type { ForPartialCall, Progress } from '#engine/call.js';
import type { HasGenerics } from '#engine/classify.js';
import type { BoundOverload, OpenRewrite } from '#engine/overload.js';
import type { AsList, ElementAt, IsIrregular, List } from '../basic/list.js';
import type { IsFound, OrElse } from '../basic/logic.js';
import type { DropNow, FitsNow, IsResolved, TakeNow } from '../compiler/now.js';
import type { IsSubtype } from '../compiler/subtype.js';
import type { RemainingForEach } from '../resolve/arguments.js';
import type { InOrderNow } from '../resolve/meanwhile.js';
import type { BoundFunction } from '../signature/function-with.js';
import type { PredicateOf } from '../signature/predicate.js';
import type { Intersect } from '../signature/rebuild.js';
import type { Remaining } from '../signature/remaining.js';
import type { Rewrite } from '../signature/rewrite.js';
import type { Signature, Signatures } from '../signature/signature.js';
import type { MayLookAlike } from '../signature/written-literal.js';
import type { AwaitingRest, InDirectOrder } from './bound.js';

/**
 * The signatures `All` of `F`, with the leading `Args` bound. `Args` must be no union. Where they are written as literals,
 * `ForEach` has the types that each signature gives them.
 */
export type BindLeft<F, All extends Signatures, Args extends List, ForEach extends List = []> =
  HasGenerics<F> extends true
    ? BindApplied<F, All, { [K in keyof All]: ForPartialCall<F, All[K], [...ArgsAt<ForEach, K, Args>]> }, Args, ForEach>
    : All['length'] extends 1
      ? BindPlain<F, All[0], Args>
      : InDirectOrder<
          F,
          All,
          { [K in keyof All]: BindPlain<F, All[K], Args> },
          { [K in keyof All]: StartsWithSubtypes<All[K]['parameters'], Args> },
          true extends MayLookAlike<All[number]> ? 'look-alikes' : 'none'
        >;

/** A `BareSignature` with the leading `Args` bound, or `never` if it does not take them. */
export type BindBare<S extends Signature, Args, Rest = RestOf<S['parameters'], Args>> = [Rest] extends [never]
  ? never
  : FunctionTaking<[Rest], S['returnType']>;

type BindPlain<F, S extends Signature, Args> = BoundFunction<S, PredicateOf<F, S>, RestOf<S['parameters'], Args>, Args>;

type ArgsAt<ForEach, Key, Args extends List> = Key extends keyof ForEach ? AsList<ForEach[Key]> : Args;

type BindApplied<F, All extends Signatures, Applied extends List, Args extends List, ForEach> =
  IsUntouched<All, Args> extends true
    ? F
    : InDirectOrder<
        F,
        All,
        { [K in keyof Applied]: BindOne<F, ElementAt<All, K>, Applied[K], ArgsAt<ForEach, K, Args>> },
        {
          [K in keyof Applied]: Applied[K] extends Signature
            ? StartsWithSubtypes<Applied[K]['parameters'], ArgsAt<ForEach, K, Args>>
            : false;
        },
        'look-alikes'
      >;

type BindOne<F, Declared, S, Args extends List> = [Declared, S] extends [
  infer Erased extends Signature,
  infer Applied extends Signature,
]
  ? Progress<F, Erased, Applied> extends 'awaits rest'
    ? AwaitingRest<F, Erased, RestOf<Applied['parameters'], Args>, Args, []>
    : BoundOverload<F, Applied, RestOf<Applied['parameters'], Args>, Args, Dropping<Args>>
  : never;

interface Dropping<Args> extends Rewrite {
  result: Shortened<this['source'], Args>;
}
export type Shortened<S extends Signature, Args> =
  IsResolved<S['parameters'], S> extends true
    ? FunctionTaking<[Remaining<S['parameters'], Args, 'unchecked'>], S['returnType']>
    : FunctionTaking<[DropNow<S['parameters'], Args, S>], S['returnType']>;

type FunctionTaking<Params extends [any], Return> = [(...args: Params[0]) => Return][0];

// With nothing to bind and no `this` to lose, a lone generic signature need not be rebuilt.
type IsUntouched<All extends Signatures, Args> = [Args, All['length'], unknown] extends [readonly [], 1, All[0]['this']]
  ? true
  : false;

type RestOf<Params, Args> =
  true extends IsIrregular<Params>
    ? OrElse<Remaining<Params, Args>, RemainingForEach<Params, Args>>
    : Remaining<Params, Args>;

// Overloads often share their first parameters, and then the compiler remembers the answer to the first test.
type StartsWithSubtypes<Params extends List, Args> =
  IsSubtype<Args, { [K in keyof Args]: number extends Params['length'] ? never : ElementAt<Params, K> }> extends true
    ? true
    : IsFound<Remaining<Params, Args>> extends true
      ? IsFound<Remaining<Params, Args, 'subtype'>>
      : true;

/** `Bind` as a call inside a generic function sees it, without waiting for type parameters. `Known` holds the work back. */
export type BindNow<F, Args extends List, Known> =
  Intersect<EachNow<F, InOrderNow<F, Known>, Args, Known>> extends infer All
    ? unknown extends All
      ? never
      : All
    : never;
type EachNow<F, All extends Signatures, Args extends List, Known> = {
  [K in keyof All]: BoundIfTaken<ForPartialCall<F, All[K], Args, 'unchecked'>, Args, Known>;
};
type BoundIfTaken<S, Args extends List, Known> = S extends Signature
  ? FitsNow<Args, TakeNow<S['parameters'], Args, Known>, Known> extends true
    ? OrElse<OpenRewrite<S, Dropping<Args>>, Shortened<S, Args>>
    : never
  : never;
