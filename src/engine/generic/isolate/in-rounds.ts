import type { AsList, List, Tail } from '../../../basic/list.js';
import type { IsSame, None, SkipCheck } from '../../../basic/logic.js';
import type { Next } from '../../../basic/next.generated.js';
import type { Until } from '../../../compiler/edge.js';
import type { HiddenObject, When } from '../../../compiler/hold-back.js';
import type { Members } from '../../../compiler/inheriting.js';
import type { Cleared } from '../../../compiler/now.js';
import type { Kind, ReadAll } from '../../../signature/read.js';
import type { Signature, Signatures } from '../../../signature/signature.js';
import type { PositionsOf } from '../apply/apply.js';
import type { ErasedAlike, Generic, Positions } from '../combine/generic.js';
import type { Distinct, HasSignature, IsLone, Keep, Taking, WithoutEvenThis } from '../combine/sets.js';
import type { Length, Requiring } from '../combine/sizes.generated.js';
import type { AreAllProved, ConstraintsOf } from '../type-parameters/constraints.js';
import type { Measured } from '../type-parameters/measure.js';
import type { OwnTypeParameters } from '../type-parameters/same-type-parameters.js';
import type { ByTypeParameters } from './by-type-parameters.js';

/**
 * The signatures of `Set` that erase to `Wanted`, found by taking off the first of each group again and again.
 *
 *     { <T>(a: T[]): T; <T>(a: Set<T>): T }   and   (a: Set<unknown>)   gives   the second, in round two
 */
export type TakenInRounds<
  Set extends object,
  Wanted extends Signature,
  Of extends Kind,
  Fixed extends Length,
  Rounds extends List = [],
  Found = never,
  Before = 0,
  Now extends object = When<Set, Left<Set, Of, Fixed, Rounds>>,
> =
  IsWorthARound<Now, Wanted, Of, Before> extends true
    ? TakenInRounds<
        Set,
        Wanted,
        Of,
        Fixed,
        [...Rounds, 0],
        Found | IfWanted<Taken<Now, Of, Fixed>, Wanted, Of>,
        ReadAll<Now, Of>['length']
      >
    : Found;

// The search also ends if a round took nothing off.
type IsWorthARound<Set extends object, Wanted extends Signature, Of extends Kind, Before> =
  HasSignature<Set, Of> extends false
    ? false
    : ReadAll<Set, Of>['length'] extends Before
      ? false
      : ErasedAlike<ReadAll<Set, Of>, Wanted> extends []
        ? false
        : true;

// Named by its round, so that it does not grow, and holds none of the type parameters that `FirstOfEachGroup` gets hold of.
interface Left<Set extends object, Of extends Kind, Fixed extends Length, Rounds extends List> extends Members<
  HiddenObject<
    Set,
    Rounds extends [] ? Set : AfterRound<When<Set, Left<Set, Of, Fixed, AsList<Tail<Rounds>>>>, Of, Fixed>
  >
> {}

type AfterRound<Set extends object, Of extends Kind, Fixed extends Length> =
  IsLone<Set, Of> extends true ? {} : WithoutEvenThis<Set, AllOf<Taken<Set, Of, Fixed>>, Of>;

type Taken<Set extends object, Of extends Kind, Fixed extends Length> =
  IsLone<Set, Of> extends true ? Set : OnlyLone<FirstOfEachGroup<Set, Of, Fixed>, Of>;

type OnlyLone<Sets extends object, Of extends Kind> = Sets extends unknown
  ? IsLone<Sets, Of> extends true
    ? Sets
    : never
  : never;

type AllOf<Sets> = (Sets extends unknown ? (each: Sets) => void : never) extends
  ((all: infer All extends object) => void) | SkipCheck<infer _>
  ? All
  : never;

type IfWanted<Lone, Wanted extends Signature, Of extends Kind> = Lone extends unknown
  ? ErasedAlike<ReadAll<Lone, Of>, Wanted> extends []
    ? never
    : Lone
  : never;

/**
 * Of each group of signatures with the same type parameters, the first, as a union. It is for signatures that no plain
 * probe tells apart, and all must have `Fixed` parameters.
 *
 * 1. Make every parameter `never` while a scratch type parameter is generic. A union then keeps the first of each group.
 * 2. Take those apart.
 * 3. Get hold of the type parameters of each, and write its parameters and result in terms of them.
 * 4. Erase the scratch type parameter. What is left is a probe that leaves just that signature as it is.
 *
 *     { <T>(a: T[]): T; <T>(a: Set<T>): T; <T, U>(a: Map<T, U>): U }   gives   the first and the third
 */
type FirstOfEachGroup<Set extends object, Of extends Kind, Fixed extends Length> = KeptBy<
  Set,
  Cleared<
    When<
      Set,
      <Scratch>() => ProbeFor<
        ByTypeParameters<Distinct<Equalized<Set, Fixed, Scratch>>, Of, Fixed, ReadAll<Set, Of>>,
        ReadAll<Set, Of>,
        Of
      >
    >
  >
>;

type KeptBy<Set extends object, Found> = Found extends
  Positions<unknown, infer Fixed, infer Rest, infer Return> | SkipCheck<infer _>
  ? Keep<Set, Taking<[[...Fixed, ...Rest[]]], Return>>
  : never;

// While `Scratch` is generic the two are objects with no value in common. Once it is erased they are `unknown`.
type Equalized<Set extends object, Fixed extends Length, Scratch> = When<
  Set,
  Members<Set | Requiring[Fixed] | Taking<[(TaggedUntilErased<Scratch, 1> & TaggedUntilErased<Scratch, 2>)[]]>>
>;
type TaggedUntilErased<Scratch, Tag> = Until<Scratch, { 'ts-overloads:tag': Tag }, unknown>;

type ProbeFor<Lone extends object, Erased extends Signatures, Of extends Kind> = Lone extends unknown
  ? InOwnTerms<FirstProved<Lone, Erased, Of>>
  : never;

// Constraints are read from an erased signature, which must not be an equalized one. Any with the same result will do,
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
