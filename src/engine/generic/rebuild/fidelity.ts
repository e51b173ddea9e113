import type { Fits } from '../../../basic/logic.js';
import type { HasThisNow } from '../../../signature/rewrite.js';
import type { NoneDecided } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { HasExactForm } from '../forms/form.js';
import type { NeedsTwoPasses } from '../infer/infer.js';
import type { AreAllProved, ConstraintsOf } from '../type-parameters/constraints.js';
import type { ConstsOf } from '../type-parameters/consts.js';
import type { DefaultsOf, HasDefaults } from '../type-parameters/defaults.js';
import type { MayDefaultToUnknown } from '../type-parameters/lenient-defaults.js';
import type { Neutral } from '../type-parameters/same-type-parameters.js';
import type { IsFaithful } from './generalize.js';
import type { PlanFor } from './plan-for.js';

/**
 * Whether a rebuilt form would have other type parameters than `G` declares, or might.
 *
 *     <T = Date>() => T   gives   true, since that default cannot be guessed
 */
export type MayDiffer<G extends Generic> =
  AreAllProved<ConstraintsOf<G>> extends false
    ? true
    : [HasDefaults<G, DefaultsOf<G>>, HasExactForm<PlanFor<G, Neutral, NoneDecided<G>>, 'call'>] extends [true, true]
      ? MayDefaultToUnknown<G>
      : true;

/** Whether a rebuilt overload checks its calls less well than the declared one. `G` is what `GenericOf` gives. */
export type IsLoosened<G> = G extends Generic
  ? Fits<
      false,
      | AreAllProved<ConstraintsOf<G>>
      | AreAllProved<DefaultsOf<G>>
      | IsFaithful<G>
      | KeepsConst<G>
      | Fits<NeedsTwoPasses<G>, false>
    >
  : Fits<G, 'erased'>;

type KeepsConst<G extends Generic> = true extends ConstsOf<G>[number]
  ? HasExactForm<
      PlanFor<G, Neutral, NoneDecided<G>>,
      HasThisNow<G['erased']['this'], G> extends true ? 'callWithThis' : 'call'
    >
  : true;
