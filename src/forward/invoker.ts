import type { List } from '../basic/list.js';
import type { Extent } from '../resolve/search.js';
import type { OverloadMapper } from '../transform/overload-mapper.js';
import type { ApplyPlan } from './list-plan.js';
import type { Forwarded, IfErased } from './forwarded.js';
import type { Forwarder } from './forwarders.generated.js';
import type { Calling, Forwarding } from './forwarded.js';
import type { ListPlan } from './list-plan.js';
import type { PositionalPlan } from './plan.js';

/**
 * The type for your own `call(fn, ...args)`, or with a mapper for `defer(fn, ...args)` and the like.
 *
 * Each argument is checked against the callee's own parameter, with its contextual type, completions and errors. The
 * result is that of the overload which the direct call would choose, after `Mapper` has rewritten it.
 *
 * @example
 * ```ts
 * import type { Invoker } from 'ts-overloads';
 *
 * declare const call: Invoker;
 *
 * declare function convert<T, U>(rows: T[], by: (row: T) => U): U[];
 *
 * const link = call(document.createElement, 'a');
 * //=> HTMLAnchorElement
 * const times = call(convert, [new Date()], (day) => day.getTime());
 * //=> number[]
 * ```
 */
export interface Invoker<in out Mapper extends OverloadMapper = OverloadMapper> extends Forwarder<Calling<Mapper>> {}

/**
 * Not for use: it is how `ts-overloads/strict-bind` and `ts-overloads/strict-call` share this entry's helpers. Exported by
 * themselves, those would end up in users' declaration files.
 */
export declare namespace Invoker {
  interface _Native<in out How extends Extent, in out Receiver> {
    job: Forwarding<How, [Receiver]>;
  }
  interface _Plans<
    in out F,
    in out Job extends Forwarding,
    in out First extends List,
    in out Second extends [any],
    in out More extends List,
    in out Conditional,
    in out IsConst,
  > {
    positional: PositionalPlan<F, Job, First, Second[0], More, Conditional, IsConst>;
    list: ListPlan<F, Job, First, Second[0], Conditional>;
    apply: ApplyPlan<F, Job, First, Second[0], Conditional>;
  }
  interface _Parts<in out Plan, in out Key extends PropertyKey, in out Conditional, in out Widened, in out Fresh> {
    forwarded: Forwarded<Plan, Key, Conditional, Widened, Fresh>;
    ifErased: IfErased<Conditional, Widened>;
  }
}
