import type { InfersFromThis, IsGeneric, IsOnePlain } from '#engine/classify.js';
import type { List } from '../basic/list.js';
import type { AsCallable, Fits, None, SkipCheck } from '../basic/logic.js';
import type { KnownConstraint } from '../compiler/constraint-of.js';
import type { FitsNow, IsResolved, IsSameNow, IsSeveral, Pair } from '../compiler/now.js';
import type { IsSubtype } from '../compiler/subtype.js';
import type { LastFirst, Reading } from '../order/reading.js';
import type { Predicate, TakingAnything } from '../signature/function-with.js';
import type { IsOverloaded } from '../signature/limit.js';
import type { PredicateOf } from '../signature/predicate.js';
import type { Compact } from '../signature/rebuild.js';
import type { AsSignatures, DeclaresThis, Signature, Signatures } from '../signature/signature.js';
import type { Written, WrittenList } from '../signature/written.js';
import type { MapOverloads } from '../transform/map-overloads.js';
import type { OverloadMapper } from '../transform/overload-mapper.js';
import type { Forwarding } from './forwarded.js';

/** The function to look into. For a type parameter that is its constraint, as in a direct call. */
export type Callee<F, Job extends Forwarding> =
  IsResolved<F, Job> extends true
    ? true extends IsPendingCallee<F, Job> | IsNativeMethod<F, Job>
      ? TakingAnything
      : F
    : KnownConstraint<F, Job>;

/** A generic call that gives a function is put off too, like a callback. */
export type IsPendingCallee<F, Known> = FitsNow<F, never, Known>;

/** The parameters of a function, without waiting for the type parameters in them. */
export type OwnParameters<F> = F extends ((...args: infer Params extends List) => void) | SkipCheck<infer _>
  ? Params
  : never;

/** Whether the built-in `bind`, `call` or `apply` is as exact as ours, and so should be the only one. */
export type IsLeftToBuiltIn<F, Job extends Forwarding, Args extends List> =
  IsResolved<F, Job> extends false
    ? true
    : IsNativeMethod<F, Job> extends true
      ? true
      : Pair<Job['extent'], Args['length']> extends ['start', 0]
        ? Fits<BindsExactly<F>, true>
        : IsOnePlain<F> extends false
          ? false
          : Job['extent'] extends 'whole'
            ? true
            : Fits<HasPredicate<F, Job>, false>;

// As in `fn.call.bind(fn)`. Their signatures are ours, and say nothing unless they are called directly.
type IsNativeMethod<F, Job extends Forwarding> = Job['receiver'] extends None
  ? false
  : Fits<true, IsOneOf<F, CallableFunction['bind' | 'call' | 'apply']>>;

type IsOneOf<F, Methods> = Methods extends unknown ? IsSameNow<F, Methods, F> : never;

// With no `this` to remove, the built-in `bind` gives `F` itself.
type BindsExactly<F> = F extends unknown
  ? IsOverloaded<F> extends true
    ? F extends Reading<F>['limit']
      ? Fits<DeclaresThis<Reading<F>['declared'][number]>, false>
      : false
    : unknown extends ThisParameterType<F>
      ? true
      : IsOnePlain<F>
  : never;

type HasPredicate<F, Known> = F extends unknown
  ? FitsNow<PredicateOf<F, Reading<F>['declared'][0]>, Predicate, Known>
  : never;

/** One function, with the signatures that take part in a call, and the arguments for those. */
export interface Target<
  F = unknown,
  All extends Signatures = Signatures,
  Args extends WrittenList = WrittenList,
  Leading = List,
> {
  callee: F;
  signatures: All;
  arguments: Args;
  /** As long as the arguments that were put before the written ones. */
  leading: Leading;
}

/**
 * `F` must be within the limit, and no union. A receiver that may decide a type parameter becomes an argument.
 *
 *     <T>(this: T, key: keyof T) => void, the receiver Row and ['id']
 *     gives   (receiver: T, key: keyof T) with [Row, 'id']
 */
export type TargetOf<F, Job extends Forwarding, Args extends WrittenList> = Job['receiver'] extends [infer Receiver]
  ? true extends InfersFromThis<F, Reading<F>['declared'][number]>
    ? WithReceiverFirst<MapOverloads<AsCallable<F>, ThisFirst>, [Written<Receiver, 'typed'>, ...Args]>
    : Target<F, ForReceiver<F, Receiver>, Args, []>
  : Target<F, Reading<F>['candidates'], Args, []>;

type WithReceiverFirst<F, Args extends WrittenList> = Target<F, Reading<F>['declared'], Args, [0]>;

interface ThisFirst extends OverloadMapper {
  result: (this: void, receiver: this['thisType'], ...args: this['parameters']) => this['returnType'];
}

/** A callee that is written in place is put off, and `F` is `never` until then. This takes it, and gives it a context. */
export type IfPending<F> = [F] extends [never] ? TakingAnything<any> : never;

/**
 * The signatures of `F` that take this receiver, for the native `bind`, `call` and `apply`.
 *
 * The built-in types use the last overload, and what they got right has to stay so. If an earlier one takes all its
 * calls, it must come from a later declaration of a merged interface, which a real call tries first.
 */
type ForReceiver<F, Receiver, All extends Signatures = Reading<F>['candidates']> = AsSignatures<
  Compact<EachTaking<IsLastHidden<F, All> extends true ? AsSignatures<LastFirst<All>> : All, Receiver>>
>;

type EachTaking<All extends Signatures, Receiver> = { [K in keyof All]: IfTakesReceiver<All[K], Receiver> };
// `this: void` says that the function does not use a receiver.
type IfTakesReceiver<S extends Signature, Receiver> = true extends
  FitsNow<void, S['this'], S> | FitsNow<Receiver, S['this'], S>
  ? S
  : never;

type IsLastHidden<F, All extends Signatures> = All extends readonly [
  ...infer Earlier extends Signatures,
  infer Last extends Signature,
]
  ? FitsNow<true, Hides<F, Earlier[number], Last>, All>
  : false;

type Hides<F, Earlier, Last extends Signature> = Earlier extends Signature
  ? IsSubtype<Last['parameters'], Earlier['parameters']> extends true
    ? Fits<IsGeneric<F, Earlier>, false>
    : false
  : never;

/** For one plain signature, the list of parameters is the callee's own. */
export type IsCalledAsDeclared<F, Job extends Forwarding> =
  Pair<Job['extent'], IsSeveral<F>> extends ['whole', false] ? IsOnePlain<F> : false;

/** Whether a call has neither an overload nor a type argument to choose. */
export type HasNoChoice<F, Job extends Forwarding> = IsOnePlain<Callee<F, Job>>;
