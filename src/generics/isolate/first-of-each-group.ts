import type { List } from '../core/list.js';
import type { IsSame, None } from '../core/logic.js';
import type { Kind, ReadAll } from '../core/read.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { Next } from '../core/windows.generated.js';
import type { PositionsOf } from './apply.js';
import type { Asked, Neutral, PlanLike } from './ask.js';
import type { AreAllProved, ConstraintsOf } from './constraints.js';
import type { AnyKey } from './faces.js';
import type { Form } from './form.js';
import type { Generic, Positions } from './generic.js';
import type { Apart } from './kinds.js';
import type { Measured } from './measure.js';
import type { Cleared, When } from './now.js';
import type { Body } from './plan.js';
import type { Length, Requiring } from './probes.generated.js';
import type { Distinct, Keep, Members, Receiving, Taking, Twice } from './sets.js';

/**
 * Of each group of signatures with the same type parameters, the first, as a union. It is for signatures that no plain
 * probe tells apart, and all must have `Fixed` parameters.
 *
 * 1. Fog the parameters, so that they are all alike, and a union keeps only the first of each group.
 * 2. Take those apart.
 * 3. Get hold of the type parameters of each, and write its parameters and result in terms of them.
 * 4. Clear the fog. What is left is a probe that leaves just that signature as it is.
 */
export type Firsts<Set extends object, Of extends Kind, Fixed extends Length> = KeptBy<
  Set,
  Cleared<
    When<
      Set,
      <Fog>() => Likeness<Apart<Distinct<Fogged<Set, Fixed, Fog>>, Of, Fixed, ReadAll<Set, Of>>, ReadAll<Set, Of>, Of>
    >
  >
>;

type KeptBy<Set extends object, Found> = Found extends
  Positions<unknown, infer Fixed, infer Rest, infer Return> | NoInfer<infer _Anything>
  ? Keep<Set, Taking<[[...Fixed, ...Rest[]]], Return>>
  : never;

// While `Fog` is generic the two simplify to objects with no value in common, and then they are `unknown`.
type Fogged<Set extends object, Fixed extends Length, Fog> = When<
  Set,
  Members<Set | Requiring[Fixed] | Taking<[(Fading<Fog, 1> & Fading<Fog, 2>)[]]>>
>;
type Fading<Fog, Tag> = AtAnyKey<{ [Key in AnyKey<Fog>]: string extends Key ? unknown : { 'ts-overloads:fog': Tag } }>;
type AtAnyKey<Table extends Record<string, any>> = Table['a'];

type Likeness<Lone extends object, Erased extends Signatures, Of extends Kind> = Lone extends unknown
  ? InOwnTerms<FirstProved<Lone, Erased, Of>>
  : never;

// Constraints are read from an erased signature, which must not be a fogged one. Any with the same result will do,
// since they are proved.
type FirstProved<
  Lone extends object,
  Erased extends Signatures,
  Of extends Kind,
  Index extends number = 0,
> = Index extends Erased['length']
  ? None
  : IsProvedBy<Lone, Erased[Index], Of> extends true
    ? Measured<Lone, Erased[Index], Of>
    : FirstProved<Lone, Erased, Of, Next[Index]>;

type IsProvedBy<Lone extends object, Erased extends Signature, Of extends Kind> =
  IsSame<Erased['returnType'], ReadAll<Lone, Of>[0]['returnType']> extends true
    ? IsProved<Measured<Lone, Erased, Of>>
    : false;
type IsProved<G> = G extends None ? false : G extends Generic ? AreAllProved<ConstraintsOf<G>> : false;

type InOwnTerms<G> = G extends None
  ? never
  : G extends Generic
    ? Cleared<When<G, <Scratch>() => PositionsOf<G, OwnTypeParameters<G>, Scratch>>>
    : never;

// If only one of two combined signatures has a `this`, that keeps its type parameters, and erasing misses them.
type OwnTypeParameters<G extends Generic> =
  When<G, Members<Twice<Form<PlanLike<G, Neutral>, G['kind']> & object> | Asked<G, G['lone'], Listing>>> extends
    Receiving<Listed<infer Own extends List>> | NoInfer<infer _Anything>
    ? Own
    : never;

interface Listing extends Body {
  signature: Signature<Listed<this['typeArguments']>, unknown[], never>;
}
interface Listed<TypeParameters> {
  'ts-overloads:listed': TypeParameters;
}
