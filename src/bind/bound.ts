import type { FunctionWith, PlainFunction } from '../core/function-with.js';
import type { AsList, ElementAt, HasHead, IsIrregular, List } from '../core/list.js';
import type { IsFound, IsUnion, OrElse } from '../core/logic.js';
import type { PredicateOf } from '../core/predicate.js';
import type { Rebuild } from '../core/rebuild.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { Rank, SortByRank } from '../resolve/call-order.js';

/**
 * One callable from the signatures of `F` that are left after binding.
 *
 * `Rests` has the parameters that each has left, or `never`. `BySubtype` says whether the bound arguments are subtypes
 * of its parameters. The compiler would not move a literal forward in the result, so its overloads are put in the
 * direct call's order.
 */
export type Bound<F, All extends Signatures, Rests extends List, BySubtype extends List, KeepsFirst> = Rebuild<
  SortByRank<
    { [K in keyof All]: BoundFunction<F, All[K], ElementAt<Rests, K>, KeepsFirst> },
    { [K in keyof All]: RankOf<All[K], ElementAt<Rests, K>, ElementAt<BySubtype, K>> }
  >,
  unknown,
  { [K in keyof Rests]: IsIrregular<Rests[K]> }[number]
>;

/** A predicate stays if the parameter that it is about does. */
export type BoundFunction<F, S extends Signature, Rest, KeepsFirst> =
  IsFound<Rest> extends false
    ? never
    : KeepsFirst extends true
      ? FunctionWith<unknown, AsList<Rest>, S['returnType'], PredicateIfKept<F, S, Rest>>
      : PlainFunction<unknown, AsList<Rest>, S['returnType']>;

type PredicateIfKept<F, S extends Signature, Rest> = [HasHead<Rest>, IsUnion<Rest>] extends [true, false]
  ? OrElse<Exclude<PredicateOf<F, S>, { kind: 'thisGuard' }>, undefined>
  : undefined;

type RankOf<S extends Signature, Rest, IsSubtypeMatch> =
  IsFound<Rest> extends false ? never : Rank<S['parameters'], IsSubtypeMatch>;

/** A signature that is already bound, as a function type. */
export type AsBound<S> = S extends Signature ? PlainFunction<unknown, S['parameters'], S['returnType']> : never;
