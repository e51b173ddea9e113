import type { List } from '../basic/list.js';
import type { IsSame, None, SkipCheck } from '../basic/logic.js';
import type { Undecided } from '../basic/logic.js';
import type { Inheriting } from '../compiler/inheriting.js';
import type { BareAssertionOf } from './bare-assertion.js';
import type { Predicate } from './function-with.js';
import type { Position, Slots } from './predicates.generated.js';
import type { SignaturesOf } from './read.js';
import type { Signature } from './signature.js';
import type { Window } from './window.js';

/** The predicate of one signature of `F`, or `None`. Only `boolean` and `void` can hide one. */
export type PredicateOf<F, S extends Signature> = PredicateFor<F, S>[KindOfReturn<S>];

// Testing the return type itself would wait for good if it is an outer type parameter. A constraint on `infer` does
// not wait: what fails it is replaced by it, and the result then includes 'other'.
type KindOfReturn<S> = S extends
  Signature<unknown, List, infer Return extends boolean | void | 'other'> | SkipCheck<infer _>
  ? KindOfResult<Return>
  : never;
type KindOfResult<Return> = 'other' extends Return
  ? 'other'
  : boolean extends Return
    ? 'boolean'
    : void extends Return
      ? 'void'
      : 'other';

// An interface, so that only the property that is asked for is worked out.
interface PredicateFor<F, S extends Signature> {
  other: None;
  boolean: HasAny<F, 'guard'> extends true ? OrOnThis<OnParameter<F, S['skip'], 'guard'>, F, S> : None;
  void: HasAny<F, 'assertion'> extends true
    ? OrBare<OnParameter<F, S['skip'], 'assertion'>, F, S>
    : BareAssertionOf<F, S>;
}

type OrOnThis<Found, F, S extends Signature> = Found extends None ? OnThis<F, S['skip']> : Found;
type OrBare<Found, F, S extends Signature> = Found extends None ? BareAssertionOf<F, S> : Found;

// One look at all signatures at once spares most functions a look at each.
type HasAny<
  F,
  Of extends Sort,
  Size extends keyof Rows<{}> = '8' extends keyof SignaturesOf<F> ? 'long' : 'short',
> = F extends
  | Rows<Slots<infer Type extends Undecided>[Of][0]>[Size]
  | Rows<Slots<infer Type extends Undecided>[Of][1]>[Size]
  | Rows<Slots<infer Type extends Undecided>[Of][2]>[Size]
  | Rows<Slots<infer Type extends Undecided>[Of][3]>[Size]
  | Rows<ThisSlot<infer Type extends Undecided>['guard']>[Size]
  | SkipCheck<infer _>
  ? IsSame<Type, Undecided> extends true
    ? false
    : true
  : never;

interface Rows<Slot extends object> {
  short: Doubled<Doubled<Doubled<Slot>>>;
  long: Doubled<Doubled<Doubled<Doubled<Doubled<this['short']>>>>>;
}
interface Doubled<Slots extends object> extends Inheriting<Slots, Slots> {}

type Sort = keyof Slots<unknown>;

// `Type` falls back to `F` itself where no slot infers anything. The default, `unknown`, could be a real guard's type.
type OnParameter<F, Skip extends object, Of extends Sort> = F extends
  | Window<Slots<infer Type>[Of][0], Skip>
  | Window<Slots<infer Type>[Of][1], Skip>
  | Window<Slots<infer Type>[Of][2], Skip>
  | Window<Slots<infer Type>[Of][3], Skip>
  | infer Type
  | SkipCheck<infer _>
  ? IsSame<Type, F> extends true
    ? None
    : Predicate<Of, Type, PositionOf<F, Skip, Of>>
  : never;

type PositionOf<F, Skip extends object, Of extends Sort, At extends Position = Position> = At extends unknown
  ? F extends Window<Slots<infer Type>[Of][At], Skip> | infer Type | SkipCheck<infer _>
    ? IsSame<Type, F> extends true
      ? never
      : At
    : never
  : never;

type OnThis<F, Skip extends object> = F extends
  Window<ThisSlot<infer Type>['guard'], Skip> | infer Type | SkipCheck<infer _>
  ? IsSame<Type, F> extends true
    ? None
    : Predicate<'thisGuard', Type, 0>
  : never;

interface ThisSlot<Type> {
  guard(): this is Type;
}
