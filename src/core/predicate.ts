import type { FunctionWith, PlainFunction, Predicate } from './function-with.js';
import type { HasHead, List } from './list.js';
import type { IntersectBoxed, IsSame } from './logic.js';
import type { SignaturesOf } from './read.js';
import type { Signature, Signatures } from './signature.js';
import type { IsUndeclared, Undeclared } from './undeclared.js';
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

// `asserts value` has no type to infer, so it is proposed. All proposals are tried at once, which keeps the cost
// linear. One that seems to be declared is tried again alone, since proposals can also drop each other. If the
// same signature is also declared without it, nothing tells which is which, and `void` is the safe answer.
type BareAssertionOf<F, S extends Signature> =
  MayAssertTruthy<S['parameters']> extends true
    ? IsUndeclared<F, AllBareAssertions<F>, S> extends true
      ? undefined
      : [Undeclared<F, AsBareAssertion<S>>, Undeclared<F, PlainFunction<S['this'], S['parameters'], void>>] extends [
            [],
            [unknown],
          ]
        ? Predicate<'bareAssertion', never>
        : undefined
    : undefined;

type MayAssertTruthy<Params> = Params extends
  | readonly [(infer First extends object | string | number | symbol | MaybeFalsy)?, ...unknown[]]
  | NoInfer<infer _Anything>
  ? [HasHead<Params>, MaybeFalsy] extends [true, First]
    ? true
    : false
  : never;
type MaybeFalsy = 0n;

type AllBareAssertions<F> = IntersectBoxed<BoxedBareAssertion<SignaturesOf<F>[number]>>;
type BoxedBareAssertion<S> = S extends Signature ? [AsBareAssertion<S>] : never;
type AsBareAssertion<S extends Signature> = FunctionWith<
  S['this'],
  S['parameters'],
  void,
  Predicate<'bareAssertion', never>
>;

/** One signature of `F` as a function type, with its predicate. */
export type FunctionOf<F, S extends Signature> = FunctionWith<
  S['this'],
  S['parameters'],
  S['returnType'],
  PredicateOf<F, S>
>;

export type FunctionsOf<F, All extends Signatures> = { [K in keyof All]: FunctionOf<F, All[K]> };
