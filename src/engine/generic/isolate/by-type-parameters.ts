import type { AsList, List } from '../../../basic/list.js';
import type { AnyFunction, IsSame, None } from '../../../basic/logic.js';
import type { Next } from '../../../basic/next.generated.js';
import type { When } from '../../../compiler/hold-back.js';
import type { Inheriting, Members } from '../../../compiler/inheriting.js';
import type { FitsNow } from '../../../compiler/now.js';
import type { AsSource } from '../../../compiler/staged-type.js';
import type { Kind, ReadAll } from '../../../signature/read.js';
import type { Signatures } from '../../../signature/signature.js';
import type { Distinct, HasSignature, IsLone, Taking, Without } from '../combine/sets.js';
import type { Count, Length, Requiring } from '../combine/sizes.generated.js';
import type { Constant, Derived } from '../forms/proposal.js';
import type { AssignableTo } from '../type-parameters/constraint-test.js';
import type { Testers } from '../type-parameters/testers.generated.js';

/**
 * Each signature of `Set` by itself, as a union. They must differ in their type parameters and not in their
 * parameters, which all come to `never`. `Erased` has them as they were. Those that cannot be told apart are left out.
 *
 * A union drops a signature that repeats the parameters and type parameters of an earlier one. So a tester in front
 * shows which have type parameters like its own. The set is split by the first tester that matches only some:
 *
 * 1. One for each count of type parameters.
 * 2. If one of those matches all, one that expects something of a constraint.
 * 3. The same again with likely defaults, since those have to be identical too.
 *
 *     { <T>(a: never): T; <T, U>(a: never): U }   gives   the union of the two, each by itself
 */
export type ByTypeParameters<Set extends object, Of extends Kind, Fixed extends Length, Erased extends Signatures> =
  IsLone<Set, Of> extends true ? Set : ByCount<Set, Of, Fixed, Erased, NoDefaults>;

type ByCount<
  Set extends object,
  Of extends Kind,
  Fixed extends Length,
  Erased extends Signatures,
  Defaults extends [any, any],
  Guess extends number = 0,
  Tried extends number = 1,
> = Tried extends (Guess extends 0 ? Count : 1 | 2 | 3 | 4)
  ? HowManyMatch<Set, Matching<Set, Of, Fixed, Tried, [], Defaults>, Of> extends infer Found
    ? Found extends 'some'
      ? BothSplit<Set, Matching<Set, Of, Fixed, Tried, [], Defaults>, Of, Fixed, Erased>
      : Found extends 'all'
        ? ByConstraint<Set, Of, Fixed, Erased, Defaults, Tried, ExpectationsFor<ReadAll<Set, Of>, Erased>>
        : ByCount<Set, Of, Fixed, Erased, Defaults, Guess, Next[Tried]>
    : never
  : Guess extends DefaultsFor<ReadAll<Set, Of>, Erased>['length']
    ? never
    : ByCount<Set, Of, Fixed, Erased, DefaultsFor<ReadAll<Set, Of>, Erased>[Guess], Next[Guess]>;

type ByConstraint<
  Set extends object,
  Of extends Kind,
  Fixed extends Length,
  Erased extends Signatures,
  Defaults extends [any, any],
  Tried extends number,
  Expectations extends List,
  Expectation extends number = 0,
  Before extends List = [],
> = Expectation extends Expectations['length']
  ? never
  : Before['length'] extends Tried
    ? ByConstraint<Set, Of, Fixed, Erased, Defaults, Tried, Expectations, Next[Expectation]>
    : HowManyMatch<
          Set,
          Matching<Set, Of, Fixed, Tried, [...Before, Expectations[Expectation]], Defaults>,
          Of
        > extends 'some'
      ? BothSplit<
          Set,
          Matching<Set, Of, Fixed, Tried, [...Before, Expectations[Expectation]], Defaults>,
          Of,
          Fixed,
          Erased
        >
      : ByConstraint<Set, Of, Fixed, Erased, Defaults, Tried, Expectations, Expectation, [...Before, None]>;

type BothSplit<
  Set extends object,
  Some extends object,
  Of extends Kind,
  Fixed extends Length,
  Erased extends Signatures,
> = ByTypeParameters<Some, Of, Fixed, Erased> | ByTypeParameters<Without<Set, Some>, Of, Fixed, Erased>;

// Both parts must be smaller for the search to end. A signature with a `this` cannot be taken off, and is in both.
type HowManyMatch<Set extends object, Some extends object, Of extends Kind> =
  Size<Some, Of> extends 0
    ? 'none'
    : Size<Some, Of> extends Size<Set, Of>
      ? 'all'
      : Size<Without<Set, Some>, Of> extends Size<Set, Of>
        ? 'none'
        : 'some';

type Size<Set extends object, Of extends Kind> = HasSignature<Set, Of> extends true ? ReadAll<Set, Of>['length'] : 0;

type Matching<
  Set extends object,
  Of extends Kind,
  Fixed extends Length,
  Tried extends number,
  Expectations,
  Defaults extends [any, any],
> = Without<
  Set,
  Distinct<
    When<
      Set,
      Inheriting<
        WithoutParameters<Testers<Expectations, AsSource, Defaults>[Of][Tried & Count], Fixed, AnyPositions<Set, Of>>,
        Set
      >
    >
  >
>;

interface WithoutParameters<Tester extends object, Fixed extends Length, Params> extends Members<
  Tester | Requiring[Fixed] | Taking<[Params]>
> {}

// `any & T` is `any`, so such a parameter did not become `never`. The tester needs an `any` in the same place.
type AnyPositions<Set, Of extends Kind> = OnlyAny<ReadAll<Set, Of>[0]['parameters']>;
type OnlyAny<Params> = { [K in keyof Params]: FitsNow<unknown, Params[K], Params> extends true ? any : never };

// What to try on signatures whose type parameters are unknown, the likeliest first. Their parameters are all `never`,
// but each is among `Erased` too, where its constraints show.

/** Expectations that one constraint may meet and another not. */
type ExpectationsFor<Equalized extends Signatures, Erased extends Signatures, Return = Equalized[0]['returnType']> = [
  Constant,
  AssignableTo<PropertyKey>,
  AssignableTo<object>,
  AssignableTo<List>,
  AssignableTo<AnyFunction>,
  AssignableTo<Return>,
  AssignableTo<Return extends List ? Return[number] : Awaited<Return>>,
  AssignableTo<string>,
  AssignableTo<PropertyKey | boolean | null | undefined>,
  ...AsList<EachAsCeiling<Hints<Equalized, Erased>>>,
];
type EachAsCeiling<Types> = { [K in keyof Types]: AssignableTo<Types[K]> };

/** Proposals for the defaults: one for all type parameters but the last, and one for that. */
type DefaultsFor<Equalized extends Signatures, Erased extends Signatures> = AsDefaults<
  [
    [Constant, Constant<any>],
    [Constant<any>, Constant<any>],
    [Constant, Derived<'itself', 0>],
    ...OfLast<[never, undefined, void, false, string, object, {}, Error]>,
    [Constant<any>, Constant<any[]>],
    [Constant<any[]>, Constant<any[]>],
    ...AsList<OfLast<Hints<Equalized, Erased>>>,
  ]
>;
type NoDefaults = [Constant, Constant];
type OfLast<Types> = { [K in keyof Types]: [Constant, Constant<Types[K]>] };
type AsDefaults<T> = [T] extends [infer All extends [any, any][]] ? All : never;

/** What may be a constraint in the first two signatures: one of their first two parameters, or its element. */
type Hints<Equalized extends Signatures, Erased extends Signatures> = [
  ...HintsOfFirstReturning<Equalized[0]['returnType'], Erased>,
  ...HintsOfFirstReturning<Equalized[1]['returnType'], Erased>,
];

type HintsOfFirstReturning<Return, Erased extends Signatures, Index extends number = 0> = Index extends Erased['length']
  ? []
  : IsSame<Erased[Index]['returnType'], Return> extends true
    ? [...HintsIn<Erased[Index]['parameters'][0]>, ...HintsIn<Erased[Index]['parameters'][1]>]
    : HintsOfFirstReturning<Return, Erased, Next[Index]>;

type HintsIn<T> = unknown extends T ? [] : [T] extends [undefined] ? [] : [T] extends [List] ? [T, T[number]] : [T];
