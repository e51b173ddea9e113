import type { BareAssertionOf } from './bare-assertion.js';
import type { Predicate } from './function-with.js';
import type { List } from './list.js';
import type { IsSame, None } from './logic.js';
import type { Position, Slots } from './predicates.generated.js';
import type { Signature } from './signature.js';
import type { Window } from './window.js';

/** The predicate of one signature of `F`, or `None`. Only `boolean` and `void` can hide one. */
export type PredicateOf<F, S extends Signature> = PredicateFor<F, S>[KindOfReturn<S>];

// Testing the return type itself would wait for good if it is an outer type parameter. A constraint on `infer` does
// not wait: what fails it is replaced by it, and the result then includes 'other'.
type KindOfReturn<S> = S extends
  Signature<unknown, List, infer Return extends boolean | void | 'other'> | NoInfer<infer _Anything>
  ? KindOf<Return>
  : never;
type KindOf<Return> = 'other' extends Return
  ? 'other'
  : boolean extends Return
    ? 'boolean'
    : void extends Return
      ? 'void'
      : 'other';

// An interface, so that only the property that is asked for is worked out.
interface PredicateFor<F, S extends Signature> {
  other: None;
  boolean: OnParameter<F, S['skip'], 'guard'> extends None ? OnThis<F, S['skip']> : OnParameter<F, S['skip'], 'guard'>;
  void: OnParameter<F, S['skip'], 'assertion'> extends None
    ? BareAssertionOf<F, S>
    : OnParameter<F, S['skip'], 'assertion'>;
}

type Kind = keyof Slots<unknown>;

// `Type` falls back to `F` itself where no slot infers anything. The default, `unknown`, could be a real guard's type.
type OnParameter<F, Skip extends object, Of extends Kind> = F extends
  | Window<Slots<infer Type>[Of][0], Skip>
  | Window<Slots<infer Type>[Of][1], Skip>
  | Window<Slots<infer Type>[Of][2], Skip>
  | Window<Slots<infer Type>[Of][3], Skip>
  | infer Type
  | NoInfer<infer _Anything>
  ? IsSame<Type, F> extends true
    ? None
    : Predicate<Of, Type, PositionOf<F, Skip, Of>>
  : never;

type PositionOf<F, Skip extends object, Of extends Kind, At extends Position = Position> = At extends unknown
  ? F extends Window<Slots<infer Type>[Of][At], Skip> | infer Type | NoInfer<infer _Anything>
    ? IsSame<Type, F> extends true
      ? never
      : At
    : never
  : never;

type OnThis<F, Skip extends object> = F extends
  Window<ThisSlot<infer Type>['guard'], Skip> | infer Type | NoInfer<infer _Anything>
  ? IsSame<Type, F> extends true
    ? None
    : Predicate<'thisGuard', Type, 0>
  : never;

interface ThisSlot<Type> {
  guard(): this is Type;
}
