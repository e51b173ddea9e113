import type { ConstraintOf } from '../core/constraint-of.js';
import type { Predicate, TakingAnything } from '../core/function-with.js';
import type { When } from '../core/hold-back.js';
import type { IsOverloaded, WithinLimit } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { AsCallable, Fits, None, SkipCheck } from '../core/logic.js';
import type { FitsNow, IsResolved, IsSameNow, Pair } from '../core/now.js';
import type { PredicateOf } from '../core/predicate.js';
import type { SignaturesOf } from '../core/read.js';
import type { DeclaresThis, Signature, Signatures } from '../core/signature.js';
import type { Written, WrittenList } from '../core/written.js';
import type { HasGenerics, IsGeneric, Traits } from '../generics/classify.js';
import type { ForReceiver } from '../resolve/for-receiver.js';
import type { InMergedOrder } from '../resolve/merged.js';
import type { MapOverloads } from '../transform/map-overloads.js';
import type { OverloadMapper } from '../transform/overload-mapper.js';
import type { Forwarding } from './forwarding.js';

/** The function to look into. For a type parameter that is its constraint, as in a direct call. */
export type Callee<F, Job extends Forwarding> =
  IsResolved<F, Job> extends true
    ? true extends IsPendingCallee<F, Job> | IsNativeMethod<F, Job>
      ? TakingAnything
      : F
    : ConstraintOf<F, When<Job, 'now'>>;

/** A generic call that gives a function is put off too, like a callback. */
export type IsPendingCallee<F, Known> = FitsNow<F, never, Known>;

/** Whether each member of `F` is one plain signature. It does not ask for a return type, which may be circular. */
export type IsOnePlain<F> = Fits<
  F extends unknown ? (Pair<IsOverloaded<F>, HasGenerics<F>> extends [false, false] ? true : false) : never,
  true
>;

/** Its parameters, likewise. */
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
    ? F extends WithinLimit<F>
      ? Fits<DeclaresThis<SignaturesOf<F>[number]>, false>
      : false
    : unknown extends ThisParameterType<F>
      ? true
      : Fits<HasGenerics<F>, false>
  : never;

type HasPredicate<F, Known> = F extends unknown ? FitsNow<PredicateOf<F, SignaturesOf<F>[0]>, Predicate, Known> : never;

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
  ? true extends HasGenericThis<F, SignaturesOf<F>[number]>
    ? WithReceiverFirst<MapOverloads<AsCallable<F>, ThisFirst>, [Written<Receiver, 'typed'>, ...Args]>
    : Target<F, ForReceiver<F, Receiver>, Args, []>
  : Target<F, InMergedOrder<F>, Args, []>;

type WithReceiverFirst<F, Args extends WrittenList> = Target<F, SignaturesOf<F>, Args, [0]>;

type HasGenericThis<F, S> = S extends Signature
  ? FitsNow<void, S['this'], S> extends true
    ? FitsNow<Traits<F, S>['hasGenericThis'], true, S>
    : FitsNow<IsGeneric<F, S>, true, S>
  : never;

interface ThisFirst extends OverloadMapper {
  result: (this: void, receiver: this['thisType'], ...args: this['parameters']) => this['returnType'];
}

/** A callee that is written in place is put off, and `F` is `never` until then. This takes it, and gives it a context. */
export type IfPending<F> = [F] extends [never] ? TakingAnything<any> : never;
