import type { Fits } from '../../../basic/logic.js';
import type { FitsNow } from '../../../compiler/now.js';
import type { IsDeclaredBefore } from '../../../signature/read.js';
import type { SharesCall } from '../../../signature/remaining.js';
import type { HasThisNow } from '../../../signature/rewrite.js';
import type { Signature } from '../../../signature/signature.js';
import type { HasWrittenLiteral } from '../../../signature/written-literal.js';
import type { NoneDecided } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { HasExactForm } from '../forms/form.js';
import type { NeedsTwoPasses } from '../infer/infer.js';
import type { AreAllProved, ConstraintsOf } from '../type-parameters/constraints.js';
import type { ConstsOf } from '../type-parameters/constraints.js';
import type { DefaultsOf, HasDefaults } from '../type-parameters/defaults.js';
import type { MayDefaultToUnknown } from '../type-parameters/defaults.js';
import type { Neutral } from '../type-parameters/same-type-parameters.js';
import type { IsFaithful } from './generalize.js';
import type { BlueprintFor } from './generalize.js';

/**
 * Whether a rebuilt form would have other type parameters than `G` declares, or might.
 *
 *     <T = Date>() => T   gives   true, since that default cannot be guessed
 */
export type MayDiffer<G extends Generic> =
  AreAllProved<ConstraintsOf<G>> extends false
    ? true
    : [HasDefaults<G, DefaultsOf<G>>, HasExactForm<BlueprintFor<G, Neutral, NoneDecided<G>>, 'call'>] extends [
          true,
          true,
        ]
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
      BlueprintFor<G, Neutral, NoneDecided<G>>,
      HasThisNow<G['erased']['this'], G> extends true ? 'callWithThis' : 'call'
    >
  : true;

/**
 * Whether `S`, kept as declared, would take calls from an earlier one of `Others`, which are rebuilt. The compiler tries a
 * signature with a written literal first, and a rebuilt one has none.
 *
 *     { (kind: 'a'): 1; <T>(kind: 'a', ...items: T[]): 2 }   and   the second   gives   true
 */
export type WouldOvertake<S extends Signature, Others, Known> = FitsNow<
  HasWrittenLiteral<S['parameters']> extends true ? Fits<true, IsOvertaken<Others, S>> : false,
  true,
  Known
>;

type IsOvertaken<Other, S extends Signature> = Other extends Signature
  ? IsDeclaredBefore<Other, S> | HasWrittenLiteral<Other['parameters']> extends true
    ? SharesCall<Other['parameters'], S['parameters']>
    : false
  : never;
