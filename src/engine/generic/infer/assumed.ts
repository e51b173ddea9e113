import type { AsList, ElementAt, List } from '../../../basic/list.js';
import type { IsFound } from '../../../basic/logic.js';
import type { When } from '../../../compiler/hold-back.js';
import type { Cleared, FitsNow } from '../../../compiler/now.js';
import type { Kind } from '../../../signature/read.js';
import type { Signature } from '../../../signature/signature.js';
import type { Applied } from '../apply/apply.js';
import type { Deciding, HasUndecided, IsUndecided, NoneDecided } from '../apply/type-arguments.js';
import type { Generic, Origin } from '../combine/generic.js';
import type { Proposed } from '../forms/proposal.js';
import type { HasWideErasedResult } from '../isolate/erased-result.js';
import type { GenericOf } from '../isolate/generic-of.js';
import type { ConstraintsOf } from '../type-parameters/constraints.js';
import type { AnyWithin } from '../type-parameters/safe-arguments.js';
import type { ListsOfOpenTags } from './by-tag.js';
import type { LaterAlike, WithRoom } from './with-room.js';

/**
 * The signature to use where no generic one can be had: `S`, or what is safe to assume of it.
 *
 *     <T, K extends keyof T>(from: T, key: K) => T[K]   gives   (from: unknown, key: unknown) => unknown
 */
export type Assumed<F, S extends Signature, Of extends Kind = 'call', G = GenericOf<F, S, Of>> = G extends 'plain'
  ? S
  : AsAssumed<
      G extends Generic
        ? AssumedOf<G, WithRoom<F, S, Of>>
        : Of extends 'call'
          ? WithLaterResults<F, S>
          : WithRoom<F, S, Of>
    >;
type AsAssumed<T> = [T] extends [infer S extends Signature] ? S : never;

/** An applied signature whose undecided type parameters cannot stay. */
export type AssumedIfOpen<S extends Signature> =
  S['origin'] extends Origin<infer G, infer Decided>
    ? HasUndecided<Decided> extends true
      ? AsAssumed<AssumedOf<G, WithRoom<G['lone'], S>, Decided>>
      : S
    : S;

/**
 * `S`, checked against `G` for every type argument that is undecided. Where a parameter or the result is too narrow,
 * it takes what `G` has there with `any` for those.
 */
export type AssumedOf<
  G extends Generic,
  S extends Signature = WithRoom<G['lone'], G['erased']>,
  Decided extends List = NoneDecided<G>,
> = WithListsByTag<
  AsAssumed<Cleared<When<G, <Scratch>() => Mended<S, Applied<G, Standing<G, Decided, Scratch>>, G, Decided>>>>,
  G,
  Decided
>;

// `(tag: K, ...args: Map[K])` needs no loosening: it takes one list for each tag.
type WithListsByTag<S extends Signature, G extends Generic, Decided extends List> = AsAssumed<
  IsFound<ListsOfOpenTags<G, Decided>> extends true ? Built<S, [ListsOfOpenTags<G, Decided>], S['returnType']> : S
>;

type Standing<G extends Generic, Decided extends List, Scratch> = {
  [K in keyof Decided]: IsUndecided<Decided[K], Decided> extends true
    ? AnyWithin<Proposed<ElementAt<ConstraintsOf<G>, K>, AsList<Deciding<Decided, any>>>, K, Scratch>
    : Decided[K];
};
type Mended<S extends Signature, Real extends Signature, G extends Generic, Decided extends List> = Built<
  S,
  [
    FitsNow<Real['parameters'], S['parameters'], G> extends true
      ? S['parameters']
      : EachMended<S['parameters'], Real['parameters'], WithAny<G, Decided>['parameters'], G>,
  ],
  FitsNow<Real['returnType'], S['returnType'], G> extends true
    ? S['returnType']
    : FitsNow<Real['returnType'], WithAny<G, Decided>['returnType'], G> extends true
      ? WithAny<G, Decided>['returnType']
      : unknown
>;
type Built<S extends Signature, Params extends [any], Return> = Signature<S['this'], Params[0], Return, S['skip']>;
type WithAny<G extends Generic, Decided> = Applied<G, AsList<Deciding<Decided, any>>>;
// Applied to what stands for any list, `[...Args, Last]` has no fixed places to compare.
type EachMended<Params, Real extends List, Wide extends List, Known> = {
  [K in keyof Params]: K extends (number extends Real['length'] ? keyof Real : unknown) & `${number}`
    ? FitsNow<ElementAt<Real, K>, Params[K], Known> extends true
      ? Params[K]
      : unknown extends ElementAt<Wide, K>
        ? unknown
        : ElementAt<Wide, K>
    : Params[K];
};

// Erased, an overload takes calls that the compiler would pass on to a later one.
type WithLaterResults<F, S extends Signature, Own extends Signature = WithRoom<F, S>> = Signature<
  Own['this'],
  Own['parameters'],
  unknown extends ErasedResult<F, S>
    ? ErasedResult<F, S>
    : ErasedResult<F, S> | LaterResults<F, LaterAlike<F, S, Own['parameters']>>,
  Own['skip']
>;
type LaterResults<F, Later> = Later extends Signature
  ? GenericOf<F, Later> extends 'erased'
    ? ErasedResult<F, Later>
    : Assumed<F, Later>['returnType']
  : never;
type ErasedResult<F, S extends Signature> =
  HasWideErasedResult<F, S> extends true ? WithRoom<F, S>['returnType'] : unknown;
