import type { Invoker } from '../index.js';

// The helpers of src/forward under their own names. They come through the main entry, so that the package has them once.

export type NativeCalling<Receiver> = Invoker._Native<'whole', Receiver>['job'];
export type NativeBinding<Receiver> = Invoker._Native<'start', Receiver>['job'];
type Job = Invoker._Native<'whole' | 'start', unknown>['job'];
export type List = readonly unknown[];

export type PositionalPlan<
  F,
  Of extends Job,
  Widened extends List,
  Fresh extends List,
  More extends List,
  Conditional,
  IsConst,
> = Invoker._Plans<F, Of, Widened, [Fresh], More, Conditional, IsConst>['positional'];
export type ListPlan<F, Of extends Job, Whole extends List, Partial, Conditional> = Invoker._Plans<
  F,
  Of,
  Whole,
  [Partial],
  [],
  Conditional,
  true
>['list'];
export type ApplyPlan<F, Of extends Job, Whole extends List, Partial, Conditional> = Invoker._Plans<
  F,
  Of,
  Whole,
  [Partial],
  [],
  Conditional,
  true
>['apply'];

export type Forwarded<Plan, Key extends PropertyKey, Conditional, Widened = unknown, Fresh = never> = Invoker._Parts<
  Plan,
  Key,
  Conditional,
  Widened,
  Fresh
>['forwarded'];
export type IfErased<Erased, Params> = Invoker._Parts<never, never, Erased, Params, never>['ifErased'];
