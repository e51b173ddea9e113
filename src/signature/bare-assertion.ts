import type { IntersectBoxed, None, OrElse, SkipCheck } from '../basic/logic.js';
import type { FunctionWith, PlainFunction, Predicate } from './function-with.js';
import type { Position } from './predicates.generated.js';
import type { SignaturesOf } from './read.js';
import type { Signature } from './signature.js';
import type { IsUndeclared, Undeclared } from './undeclared.js';

/**
 * The predicate `asserts value` if this signature of `F` has it, else `None`.
 *
 * It has no type to infer, so it is proposed. All proposals are tried at once, which keeps the cost linear. One that
 * seems to be declared is tried again alone, since proposals can also drop each other.
 */
export type BareAssertionOf<F, S extends Signature> = OrElse<AssertedAt<F, S, Suspects<S['parameters']>>, None>;

type AssertedAt<F, S extends Signature, At extends Position> = At extends unknown
  ? IsUndeclared<F, AllProposals<F, At>, S> extends true
    ? never
    : ConfirmedAssertion<
        Undeclared<F, Proposal<S, At>>,
        Undeclared<F, PlainFunction<S['this'], S['parameters'], void>>,
        At
      >
  : never;

// If the signature is also declared without the assertion, nothing tells which is which, and `void` is the safe answer.
type ConfirmedAssertion<Asserting, Plain, At extends Position> = [Asserting, Plain] extends [[], [unknown]]
  ? Predicate<'bareAssertion', never, At>
  : never;

// Nobody asserts that an object or a tag is truthy. Any other parameter reads as the whole constraint. Past the first
// one, it has to be required and to take `false`, which spares most signatures the proposals.
type Suspects<Params> = Params extends
  | readonly [(infer First extends Truthy | MaybeFalsy)?, ...unknown[]]
  | readonly (infer Later extends Truthy | undefined | MaybeFalsy)[]
  | SkipCheck<infer _>
  ? MaybeFalsy extends First | Later
    ? IfWrittenOut<
        Params,
        (MaybeFalsy extends First ? 0 : never) | (MaybeFalsy extends Later ? Conditions<Params> : never)
      >
    : never
  : never;
type Truthy = object | string | number | symbol;
type MaybeFalsy = 0n;
// Nested, so that it stops at the first position that is not required.
type Conditions<Params> = Params extends { 1: unknown }
  ? | IfTakesFalse<Params, 1>
    | (Params extends { 2: unknown }
        ? IfTakesFalse<Params, 2> | (Params extends { 3: unknown } ? IfTakesFalse<Params, 3> : never)
        : never)
  : never;
// By a constraint on `infer` again, which does not wait for an outer type parameter.
type IfTakesFalse<Params, At extends Position> = Params extends
  Holding<infer Type extends Truthy | null | undefined | MaybeFalsy>[At] | SkipCheck<infer _>
  ? MaybeFalsy extends Type
    ? At
    : never
  : never;
type Holding<T> = [never, { 1: T }, { 2: T }, { 3: T }];
type IfWrittenOut<Params, At extends Position> = At extends unknown
  ? `${At}` extends keyof Params
    ? At
    : never
  : never;

type Proposal<S extends Signature, At extends Position> = FunctionWith<
  S['this'],
  S['parameters'],
  void,
  Predicate<'bareAssertion', never, At>
>;
type AllProposals<F, At extends Position> = IntersectBoxed<BoxedProposal<SignaturesOf<F>[number], At>>;
type BoxedProposal<S, At extends Position> = S extends Signature
  ? `${At}` extends keyof S['parameters']
    ? [Proposal<S, At>]
    : never
  : never;
