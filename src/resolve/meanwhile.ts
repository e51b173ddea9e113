import type { ForCall } from '#engine/call.js';
import type { Assumed } from '#engine/overload.js';
import type { List } from '../basic/list.js';
import type { AnyFunction, IntersectBoxed, None } from '../basic/logic.js';
import type { KnownConstraint } from '../compiler/constraint-of.js';
import type { TwoWay } from '../compiler/edge.js';
import type { IsResolved, OrWide } from '../compiler/now.js';
import type { ResultTiedTo } from '../inspect/usual.js';
import type { OverloadReturnType } from '../inspect/overload-return-type.js';
import type { Reading } from '../order/reading.js';
import type { BareSignature } from '../signature/read.js';
import type { AsSignatures, ReturnOf, Signature } from '../signature/signature.js';
import type { AsAttempt, AtOnce, Attempt } from './search.js';
import type { Call, Resolution } from './search.js';

/**
 * The function that a call inside a generic function sees: `F`, or for a type parameter its constraint. If that has one
 * signature, the result is left to `F`, as in `ReturnType<F>`.
 */
export type CalleeNow<F extends AnyFunction, Known, Constraint = KnownConstraint<F, Known>> =
  IsResolved<F, Known> extends true
    ? F
    : Constraint extends AnyFunction
      ? BareSignature<Constraint>['length'] extends 1
        ? (...args: BareSignature<Constraint>[number]['parameters']) => OverloadReturnType<F>
        : Constraint
      : never;

/**
 * The signature that such a call resolves to, or `None`. As for the compiler there, a type parameter among the arguments
 * fits whatever its constraint does. `Known` holds the work back.
 */
export type ChosenNow<F extends AnyFunction, Args extends List, Known> = OrWide<
  EachChosenNow<CalleeNow<F, Known>, Args, Known>,
  None,
  Known
>;

type EachChosenNow<F, Args extends List, Known> = F extends unknown
  ? SignatureIfAny<AsAttempt<Resolution<F, InOrderNow<F, Known>, CallNow<F, Args>>>>
  : never;
type SignatureIfAny<Found extends Attempt> = Found['rank'] extends 4 ? None : Found['signature'];

interface CallNow<in out F, in out Args extends List> extends Call {
  arguments: Args;
  extent: 'whole';
  types: None;
  result: AtOnce<
    F,
    this['turn']['signature'],
    ForCall<F, this['turn']['signature'], Args, 'unchecked'>,
    'whole',
    Args,
    this['turn']
  >;
}

export type InOrderNow<F, Known> = AsSignatures<
  IsResolved<Reading<F>['toRebuild'], Known> extends true ? Reading<F>['toRebuild'] : Reading<F>['declared']
>;

/** What any overload of `F` may give. */
export type AnyReturn<F extends AnyFunction, Known> =
  IsResolved<F, Known> extends true
    ? IsResolved<EachAssumed<F, Reading<F>['declared'][number]>, Known> extends true
      ? ReturnOf<EachAssumed<F, Reading<F>['declared'][number]>>
      : unknown
    : OverloadReturnType<F>;
type EachAssumed<F, S> = S extends Signature ? Assumed<F, S> : never;

/** The result of a call that waits for `Subject`. It reads as what any overload gives, and takes only what suits all. */
export type AnyReturnMeanwhile<F extends AnyFunction, Inputs, Subject, Known> =
  IsResolved<F, Known> extends true
    ? TwoWay<Subject, AnyReturn<F, Known>, IntersectBoxed<BoxedReturn<Reading<F>['declared'][number]>>>
    : ResultTiedTo<F, Inputs>;

type BoxedReturn<S> = S extends Signature ? [S['returnType']] : never;
