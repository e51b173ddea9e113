import type { List } from '../../../basic/list.js';
import type { None, SkipCheck } from '../../../basic/logic.js';
import type { When } from '../../../compiler/hold-back.js';
import type { DropNow } from '../../../compiler/now.js';
import type { Evaluate, TypeFunction } from '../../../compiler/type-function.js';
import type { Signature } from '../../../signature/signature.js';
import type { Constant, Proposed } from './proposal.js';

// A list of type parameters cannot be computed, so each is written out as a form. A blueprint fills a form in.
//
// Where a form is declared, the compiler takes `Ready` for `unknown`, and so each part for `never`. It then finds no
// circle in a constraint and no misfit in a default, and checks the forms quickly.

export interface Blueprint<
  Content extends Body = Body,
  Slots extends List = List,
  Constraints extends List = List,
  Defaults extends List = List,
  Consts extends List = List,
> {
  body: Content;
  /** For each type argument that the body takes: the type in a box, or the index of one of the form's own. */
  slots: Slots;
  /** A proposal for each of the form's type parameters, in terms of the body's. */
  constraints: Constraints;
  defaults: Defaults;
  /** For each of the form's type parameters, whether it is `const`. */
  consts: Consts;
}

/** A signature in terms of `this['typeArguments']`. */
export interface Body extends TypeFunction {
  typeArguments: this['given'] extends (infer Types extends List) | SkipCheck<infer _> ? Types : never;
  result: Signature<unknown, any>;
  /** For the forms with a predicate: a proposal for its type. */
  guarded: unknown;
}

type Filled<Slots extends List, Own extends List> = { [K in keyof Slots]: FilledSlot<Slots[K], Own> };
type FilledSlot<Slot, Own extends List> = Slot extends number ? Own[Slot] : Slot extends List ? Slot[0] : never;

/** One place in a form, whose type parameters are `Own`. For `'rest'`, `Before` is as long as what comes before it. */
export type Part<P extends Blueprint, Own extends List, Name extends keyof Parts<Blueprint, [], []>, Before = []> =
  When<P, 0> extends infer Ready | SkipCheck<infer _>
    ? unknown extends Ready
      ? never
      : Parts<P, Own, Before>[Name]
    : never;

// The forms repeat these names and `As` hundreds of times, so they are short.
export type Takes<P extends Blueprint, Own extends List> = Part<P, Own, 'parameters'>;
export type Gives<P extends Blueprint, Own extends List> = Part<P, Own, 'returnType'>;

interface Parts<P extends Blueprint, Own extends List, Before> {
  this: SignatureIn<P, Own>['this'];
  parameters: SignatureIn<P, Own>['parameters'];
  rest: DropNow<this['parameters'], Before, P>;
  returnType: SignatureIn<P, Own>['returnType'];
  guarded: Proposed<P['body']['guarded'], Filled<P['slots'], Own>>;
}

type SignatureIn<P extends Blueprint, Own extends List> = Evaluate<P['body'], Filled<P['slots'], Own>>;

/**
 * A constraint or a default in a form. It does not mention the blueprint: TypeScript 7 prints the type arguments of a
 * constraint as they are written, and a declaration file could not name ours.
 */
export type As<Proposal, Slots extends List, Own extends List> =
  When<Proposal, 0> extends infer Ready | SkipCheck<infer _>
    ? unknown extends Ready
      ? never
      : Proposed<OrUnconstrained<Proposal>, Filled<Slots, Own>>
    : never;

// A form with more defaults than its blueprint has `unknown` for those, which then gives way to the constraint.
type OrUnconstrained<Proposal> = Proposal extends None ? Constant : Proposal;
