import type { ForPartialCall, Progress } from '#engine/call.js';
import type { IsGeneric } from '#engine/classify.js';
import type { Assumed, BoundOverload } from '#engine/overload.js';
import type { Arities, AsList, BeforeRest, Drop, Fill, List, RestElement } from '../basic/list.js';
import type { IfFound, IntersectBoxed, IsFound } from '../basic/logic.js';
import type { BoundFunction } from '../signature/function-with.js';
import type { PredicateOf } from '../signature/predicate.js';
import type { Relates, Relation } from '../signature/remaining.js';
import type { Rewrite } from '../signature/rewrite.js';
import type { ParametersOf, Signature, Signatures, WithParameters } from '../signature/signature.js';
import type { BindLeft } from './bind-left.js';
import type { AwaitingRest, InDirectOrder } from './bound.js';

/** The signatures `All` of `F`, with the trailing `Args` bound. `Args` must be no union. */
export type BindLast<F, All extends Signatures, Args extends List> = Args extends readonly []
  ? BindLeft<F, All, Args>
  : InDirectOrder<
      F,
      All,
      { [K in keyof All]: BindOneAtEnd<F, All[K], Args> },
      { [K in keyof All]: IsFound<Preceding<ParametersOf<ForEnding<F, All[K], Args>>, Args, 'subtype'>> },
      'look-alikes'
    >;

type BindOneAtEnd<F, S extends Signature, Args extends List> =
  IsGeneric<F, S> extends true
    ? 'awaits rest' extends EachProgress<F, S, ForEnding<F, S, Args>>
      ? AwaitingRest<F, S, Preceding<Assumed<F, S>['parameters'], Args, 'assignable'>, [], Args>
      : OrNever<IntersectBoxed<EachEnding<F, ForEnding<F, S, Args>, Args>>>
    : BoundFunction<S, PredicateOf<F, S>, Preceding<S['parameters'], Args, 'assignable'>, []>;
type EachProgress<F, S extends Signature, Applied> = Applied extends Signature ? Progress<F, S, Applied> : never;
type OrNever<T> = unknown extends T ? never : T;

// A generic signature is applied once for each place where the arguments could start.
type ForEnding<F, S extends Signature, Args extends List> =
  IsGeneric<F, S> extends true ? AtEachStart<F, S, Args, Preceding<S['parameters'], Args, 'unchecked'>> : S;

type AtEachStart<F, S extends Signature, Args extends List, Before> = Before extends List
  ? EndingWith<ForPartialCall<F, S, Args, 'checked', AsList<Fill<BeforeRest<Before>, 0>>>, Before, Args>
  : never;

type EndingWith<S, Before extends List, Args extends List> = S extends Signature
  ? WithParameters<S, ListsOfLength<Arities<S['parameters']>, [...Before, ...Args]['length']>>
  : never;
type ListsOfLength<Lists, Length> = Lists extends List ? (Length extends Lists['length'] ? Lists : never) : never;

type EachEnding<F, S, Args extends List> = S extends Signature
  ? IfFound<
      BoundOverload<
        F,
        S,
        Preceding<S['parameters'], Args, 'assignable'>,
        [],
        Shortening<Args, S['parameters']['length']>
      >
    >
  : never;

interface Shortening<Args, Length> extends Rewrite {
  result: (
    ...args: AsList<Preceding<ListsOfLength<Arities<this['source']['parameters']>, Length>, Args, 'unchecked'>>
  ) => this['source']['returnType'];
}

/** The parameters that are left before the trailing `Args`, or `never` if those do not fit. */
type Preceding<Params, Args, How extends Relation> = Args extends readonly [...infer More, infer Final]
  ? Preceding<BeforeOne<Arities<Params>, Final, How>, More, How>
  : Args extends readonly []
    ? Params
    : never;

type BeforeOne<Params, Argument, How extends Relation> = Params extends readonly [...infer Init, infer Final]
  ? Relates<Argument, Final, How> extends true
    ? Init
    : never
  : Params extends readonly []
    ? never
    : BeforeInRest<Params, Argument, How> | BeforeOne<BeforeRest<Params>, Argument, How>;

type BeforeInRest<Params, Argument, How extends Relation> =
  Relates<Argument, RestElement<Drop<Params, BeforeRest<Params>>>, How> extends true ? Params : never;
