import type { ForCall } from '#engine/call.js';
import type { GoesFirst } from '#engine/classify.js';
import type { PredicateIn } from '#engine/overload.js';
import type { IsFixedLength, List } from '../basic/list.js';
import type { None } from '../basic/logic.js';
import type { Rank } from '../order/call-order.js';
import type { Reading } from '../order/reading.js';
import type { FunctionWith } from '../signature/function-with.js';
import type { TooMany } from '../signature/limit.js';
import type { BareSignature } from '../signature/read.js';
import type { Signature } from '../signature/signature.js';
import type { ArgumentsForMember, Match, Passed, UnlessRefused } from './arguments.js';
import type { Attempt, Call, Failed, Resolution, Takers } from './search.js';

/** The signature of `F` that a call resolves to, applied to the arguments if it is generic. */
export interface Choice<F = unknown, S extends Signature = Signature> {
  callee: F;
  signature: S;
}

/**
 * A `Choice` for each member of `F` and each list in `Args`, or `TooManyOverloads`. It is `never` if any of those
 * calls is refused.
 */
export type Choices<F, Args extends List> = Args[number] | 0 extends unknown
  ? UnlessRefused<EachChoice<F, Args>>
  : never;

export type EachChoice<F, Args extends List, Union = F> = F extends unknown
  ? Args extends unknown
    ? 'refused' extends OneChoice<F, Args>
      ? OneChoice<F, ArgumentsForMember<F, Union, Args>>
      : OneChoice<F, Args>
    : never
  : never;

type OneChoice<F, Args extends List> = (BareSignature<F>['length'] extends 1 ? IsFixedLength<Args> : false) extends true
  ? [Takers<BareSignature<F>[number], Passed<Args>>] extends [never]
    ? 'refused'
    : Choice<F, BareSignature<F>[number]>
  : F extends Reading<F>['limit']
    ? AsChoice<F, Resolution<F, Reading<F>['candidates'], CallWithTypes<F, Passed<Args>>>>
    : TooMany<F>;

type AsChoice<F, Found> = Found extends Attempt
  ? Found['rank'] extends 4
    ? 'refused'
    : Choice<F, Found['signature']>
  : never;

interface CallWithTypes<in out F, in out Args extends List> extends Call {
  arguments: Args;
  extent: 'whole';
  types: Args;
  result: AttemptWithTypes<F, this['turn'], Args>;
}

type Ranked<F, Declared extends Signature, S, Args extends List> = S extends Signature
  ? Match<S['parameters'], Args> extends boolean
    ? Attempt<Rank<GoesFirst<F, Declared>, Match<S['parameters'], Args>>, S>
    : Failed
  : Failed;

type AttemptWithTypes<F, Of extends Call['turn'], Args extends List> = Of['pass'] extends 'alone'
  ? Unranked<ForCall<F, Of['signature'], Args, 'lenient'>, Args>
  : Ranked<
      F,
      Of['signature'],
      ForCall<F, Of['signature'], Args, Of['pass'] extends 'strict' ? 'checked' : 'lenient'>,
      Args
    >;

type Unranked<S, Args extends List> = S extends Signature
  ? Match<S['parameters'], Args> extends None
    ? Failed
    : Attempt<0, S>
  : Failed;

/** A signature that may have been applied. */
export type AppliedFunction<F, S extends Signature> = FunctionWith<
  S['this'],
  S['parameters'],
  S['returnType'],
  PredicateIn<F, S>
>;
