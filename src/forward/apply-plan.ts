import type { List } from '../basic/list.js';
import type { FitsNow, Pair } from '../compiler/now.js';
import type { Passed } from '../resolve/arguments.js';
import type { NoCallFits } from '../signature/remaining.js';
import type { Written, WrittenList } from '../signature/written.js';
import type { IsLeftToBuiltIn } from './callee.js';
import type { AllTyped, Spreadable } from './collected.js';
import type { Forwarding } from './forwarding.js';
import type { Collected, Unread } from './list-plan.js';
import type { AsWritten, AssumedLists, IsTaken, ParametersFor, ResultOf } from './members.js';

/** The plan of `apply`, whose list is a literal if it is readonly. */
export type ApplyPlan<F, Job extends Forwarding, Whole extends List, Partial, Conditional> = [Conditional] extends [
  never,
]
  ? Applying<F, Job, AsWritten<Lengthened<F, Job, ForApply<Whole | Conditional, Partial | Conditional, Job>>>>
  : Unread<F, Job>;

type ForApply<Whole extends List, Partial, Known> =
  Pair<FitsNow<Whole, never, Known>, FitsNow<Whole, unknown[], Known>> extends [false, true]
    ? AsWritten<AllTyped<Passed<Spreadable<Whole, Known>>>>
    : Collected<Whole, Partial, Known>;

// Nothing is inferred from a list of pending callbacks alone, not even its length. So the shortest that fits is taken.
export type Lengthened<F, Job extends Forwarding, Args extends WrittenList, Tried extends WrittenList = Args> =
  FitsNow<Args, [Written<never, 'pending'>], Job> extends false
    ? Args
    : IsTaken<F, Job, Tried> extends true
      ? Tried
      : Tried['length'] extends 4
        ? Args
        : Lengthened<F, Job, Args, [...Tried, Args[0]]>;

interface Applying<in out F, in out Job extends Forwarding, in out Args extends WrittenList> {
  list: Readonly<MayApply<F, Job, Args> extends true ? ParametersFor<F, Job, Args> : AssumedLists<F, 'whole'>>;
  rest: IsLeftToBuiltIn<F, Job, Args> extends true ? NoCallFits : MayApply<F, Job, Args> extends true ? [] : NoCallFits;
  result: ResultOf<F, Job, Args>;
}

type MayApply<F, Job extends Forwarding, Args extends WrittenList> = 'pending' extends Args[number]['form']
  ? true
  : IsTaken<F, Job, Args>;
