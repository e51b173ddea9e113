import type { BareAssertionOf } from './bare-assertion.js';
import type { Predicate } from './function-with.js';
import type { List } from './list.js';
import type { IsSame } from './logic.js';
import type { Signature } from './signature.js';
import type { Window } from './window.js';

/** The predicate of one signature of `F`, or `undefined`. Only `boolean` and `void` can hide one. */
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
  other: undefined;
  boolean: GuardAt<F, S['skip']> extends undefined ? ThisGuardAt<F, S['skip']> : GuardAt<F, S['skip']>;
  void: AssertionAt<F, S['skip']> extends undefined ? BareAssertionOf<F, S> : AssertionAt<F, S['skip']>;
}

interface Slots<Type> {
  guard(value: any): value is Type;
  assertion(value: any): asserts value is Type;
  thisGuard(): this is Type;
}

// `Type` falls back to `F` itself where the slot infers nothing. The default, `unknown`, could be a real guard's type.
type PredicateAt<F, Skip extends object, Kind extends keyof Slots<unknown>> = F extends
  Window<Slots<infer Type>[Kind], Skip> | infer Type | NoInfer<infer _Anything>
  ? IsSame<Type, F> extends true
    ? undefined
    : Predicate<Kind, Type>
  : never;
type GuardAt<F, Skip extends object> = PredicateAt<F, Skip, 'guard'>;
type ThisGuardAt<F, Skip extends object> = PredicateAt<F, Skip, 'thisGuard'>;
type AssertionAt<F, Skip extends object> = PredicateAt<F, Skip, 'assertion'>;
