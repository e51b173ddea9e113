import type { FunctionWith, PlainFunction, Predicate } from './function-with.js';
import type { HasHead } from './list.js';
import type { IntersectBoxed } from './logic.js';
import type { SignaturesOf } from './read.js';
import type { Signature } from './signature.js';
import type { IsUndeclared, Undeclared } from './undeclared.js';

/**
 * The predicate `asserts value` if this signature of `F` has it, else `undefined`.
 *
 * It has no type to infer, so it is proposed. All proposals are tried at once, which keeps the cost linear. One that
 * seems to be declared is tried again alone, since proposals can also drop each other.
 */
export type BareAssertionOf<F, S extends Signature> =
  MayAssertTruthy<S['parameters']> extends true
    ? IsUndeclared<F, AllProposals<F>, S> extends true
      ? undefined
      : Confirmed<Undeclared<F, Proposal<S>>, Undeclared<F, PlainFunction<S['this'], S['parameters'], void>>>
    : undefined;

// If the signature is also declared without the assertion, nothing tells which is which, and `void` is the safe answer.
type Confirmed<Asserting, Plain> = [Asserting, Plain] extends [[], [unknown]] ? BareAssertion : undefined;

// Nobody asserts that an object or a tag is truthy. Any other first parameter reads as the whole constraint.
type MayAssertTruthy<Params> = Params extends
  | readonly [(infer First extends object | string | number | symbol | MaybeFalsy)?, ...unknown[]]
  | NoInfer<infer _Anything>
  ? [HasHead<Params>, MaybeFalsy] extends [true, First]
    ? true
    : false
  : never;
type MaybeFalsy = 0n;

type BareAssertion = Predicate<'bareAssertion', never>;
type Proposal<S extends Signature> = FunctionWith<S['this'], S['parameters'], void, BareAssertion>;
type AllProposals<F> = IntersectBoxed<BoxedProposal<SignaturesOf<F>[number]>>;
type BoxedProposal<S> = S extends Signature ? [Proposal<S>] : never;
