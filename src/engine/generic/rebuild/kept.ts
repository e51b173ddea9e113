import type { IsFound } from '../../../basic/logic.js';
import type { Pair } from '../../../compiler/now.js';
import type { FunctionOf } from '../../../signature/function-of.js';
import type { ReadAll } from '../../../signature/read.js';
import type { Unchanged } from '../../../signature/rewrite.js';
import type { Signature } from '../../../signature/signature.js';
import type { HasGenericRest } from '../apply/apply.js';
import type { NoneDecided } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { IsDeclared } from '../combine/sets.js';
import type { Assumed } from '../infer/assumed.js';
import type { GenericOf } from '../isolate/generic-of.js';
import type { AreAllProved, ConstraintsOf } from '../type-parameters/constraints.js';
import type { DefaultsOf, HasDefaults } from '../type-parameters/defaults.js';
import type { ProposedPredicate } from '../type-parameters/predicate.js';
import type { Untouched } from './declared-overload.js';
import type { MayDiffer, WouldOvertake } from './fidelity.js';
import type { Generalized } from './generalize.js';

/**
 * The overload `S` of `F` as a function type, as generic as it can be had. With `'declared'` it is `never` unless it has
 * all that it declares, and with `'rebuilt'` unless that holds for a plain function type.
 */
export type Kept<F, S extends Signature, Needed extends 'any' | 'declared' | 'rebuilt' = 'any'> = Needed extends 'any'
  ? AsGenericAsPossible<F, S>
  : Needed extends 'declared'
    ? Declared<F, S>
    : Exactly<F, S>;

type AsGenericAsPossible<F, S extends Signature, G = GenericOf<F, S>> = G extends Generic
  ? Pair<IsFound<Declared<F, S>>, WouldOvertake<S, OnlyPlain<F, ReadAll<F, 'call'>[number]>, G>> extends [true, false]
    ? Declared<F, S>
    : IsFound<WithPredicate<F, G>> extends true
      ? WithPredicate<F, G>
      : FunctionOf<F, Assumed<F, S>>
  : G extends 'plain'
    ? FunctionOf<F, S>
    : IsFound<Untouched<F, S>> extends true
      ? Untouched<F, S>
      : FunctionOf<F, Assumed<F, S>>;

type OnlyPlain<F, S> = S extends Signature ? (GenericOf<F, S> extends 'plain' ? S : never) : never;

/** The overload as it is declared, or `never`. It is a plain function type where that loses nothing. */
type Declared<F, S extends Signature, G = GenericOf<F, S>> = G extends Generic
  ? MayDiffer<G> extends true
    ? IsFound<Untouched<F, S>> extends true
      ? Untouched<F, S>
      : Exactly<F, S>
    : IsFound<Exactly<F, S>> extends true
      ? Exactly<F, S>
      : Untouched<F, S>
  : G extends 'plain'
    ? FunctionOf<F, S>
    : Untouched<F, S>;

/** The overload rebuilt as a function type, or `never` if it is generic and cannot be rebuilt exactly. */
type Exactly<F, S extends Signature, G = GenericOf<F, S>> = G extends Generic
  ? IsExact<F, G, WithPredicate<F, G>> extends true
    ? WithPredicate<F, G>
    : never
  : G extends 'plain'
    ? FunctionOf<F, S>
    : never;

type WithPredicate<F, G extends Generic> = Generalized<G, Unchanged, NoneDecided<G>, ProposedPredicate<F, G>>;

// Identity tells `(key, ...args: Rest)` from `(...args: [key, ...Rest])`, which no call does.
type IsExact<F, G extends Generic, Rebuilt> =
  IsDeclared<F, Rebuilt> extends true
    ? true
    : [HasGenericRest<G>, AreAllProved<ConstraintsOf<G>>] extends [true, true]
      ? HasDefaults<G, DefaultsOf<G>>
      : false;
