import type { AsList, BeforeRest, Fill, List } from '../../../basic/list.js';
import type { FitsNow } from '../../../compiler/now.js';
import type { HasGenericRest } from '../apply/apply.js';
import type { Generic } from '../combine/generic.js';
import type { Callables, Combine, Taking } from '../combine/sets.js';

// The conditional type is there to wait for an outer type parameter, but its answer is not to be trusted. It puts a
// wildcard for each of those, which an overload that was taken out does not survive. And it drops the constraints of a
// signature that the compiler has carried over to the result of a wrapper.
export type IsGiven<F, Args extends List, Result = any> = F extends Callables<Args, Result>['call']
  ? FitsNow<F, Callables<Args, Result>['call'], F>
  : FitsNow<F, Callables<Args, Result>['call'], F>;

// Assignability would unite the arguments for `...items: T[]`, where a call infers from each.
export type WithRestSpeltOut<G extends Generic, Args extends List> =
  ReachesRest<G, Args> extends false
    ? G['lone']
    : HasGenericRest<G> extends true
      ? G['lone']
      : Combine<G['lone'], Taking<[[...AsList<Fill<BeforeRest<Args>, unknown>>, ...unknown[]]]>>;

export type ReachesRest<G extends Generic, Args extends List> = number extends Args['length']
  ? true
  : `${G['length']}` extends keyof Args
    ? true
    : false;
