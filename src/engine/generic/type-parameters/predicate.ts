import type { List } from '../../../basic/list.js';
import type { None, OrElse } from '../../../basic/logic.js';
import type { Opaque } from '../../../compiler/hold-back.js';
import type { Evaluate, TypeFunction } from '../../../compiler/type-function.js';
import type { Predicate } from '../../../signature/function-with.js';
import type { PredicateOf } from '../../../signature/predicate.js';
import type { Position } from '../../../signature/predicates.generated.js';
import type { Signature } from '../../../signature/signature.js';
import type { Applied } from '../apply/apply.js';
import type { Generic, Origin } from '../combine/generic.js';
import type { IsDeclared } from '../combine/sets.js';
import type { PredicateForm } from '../forms/form.js';
import type { Body } from '../forms/blueprint.js';
import type { Constant, FirstDerived, PredicateShapes, Proposed, Unproved } from '../forms/proposal.js';
import type { DefaultsOf } from './defaults.js';
import type { BlueprintLike } from './same-type-parameters.js';

/** The predicate of a signature of `F` that may have been applied, or `None`. `OpenRewrite` takes a `'proposed'` one. */
export type PredicateIn<
  F,
  S extends Signature,
  Of extends 'applied' | 'proposed' = 'applied',
> = S['origin'] extends Origin
  ? Of extends 'proposed'
    ? ProposedPredicate<F, S['origin']['generic']>
    : AppliedPredicate<ProposedPredicate<F, S['origin']['generic']>, S['origin']['typeArguments']>
  : Of extends 'proposed'
    ? None
    : PredicateOf<F, S>;

type AppliedPredicate<Found, TypeArgs extends List> =
  Found extends Predicate<infer Kind, infer Proposal, infer At>
    ? Predicate<Kind, Proposed<Proposal, TypeArgs>, At>
    : None;

/**
 * The predicate of a generic signature, with a proposal for its type, since combining does not apply a predicate.
 *
 *     <T>(value: T) => value is NonNullable<T>   gives   a guard on 0 for Derived<'nonNullable', 0>
 */
export type ProposedPredicate<F, G extends Generic> =
  PredicateOf<F, G['erased']> extends Predicate<infer Kind, infer Erased, infer At>
    ? Predicate<
        Kind,
        Kind extends 'guard' | 'assertion'
          ? Opaque<ProvedGuard<IsGuarded<F, G, Kind, At>, G, Erased>>
          : Unproved<Erased>,
        At
      >
    : None;

type ProvedGuard<Question extends TypeFunction, G extends Generic, Erased> =
  Evaluate<Question, Constant<Erased>> extends true
    ? Constant<Erased>
    : OrElse<Exclude<FirstDerived<Question, PredicateShapes, G['count']>, None>, Unproved<Erased>>;

interface IsGuarded<
  F,
  G extends Generic,
  Kind extends 'guard' | 'assertion',
  At extends Position,
> extends TypeFunction {
  result: IsDeclared<F, PredicateForm<BlueprintLike<G, Guarding<G, this['given']>, DefaultsOf<G>>, Kind, At>>;
}

interface Guarding<G extends Generic, Proposal> extends Body {
  result: Applied<G, this['typeArguments']>;
  guarded: Proposal;
}
