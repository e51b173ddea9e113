import type { AsList, List } from '../../../basic/list.js';
import type { AnyFunction, IsSame } from '../../../basic/logic.js';
import type { Next } from '../../../basic/next.generated.js';
import type { Signatures } from '../../../signature/signature.js';
import type { Constant, Derived } from '../forms/proposal.js';
import type { AssignableTo } from '../type-parameters/constraint-test.js';

// What to try on signatures whose type parameters are unknown, the likeliest first. Their parameters are all `never`,
// but each is among `Erased` too, where its constraints show.

/** Expectations that one constraint may meet and another not. */
export type ExpectationsFor<
  Equalized extends Signatures,
  Erased extends Signatures,
  Return = Equalized[0]['returnType'],
> = [
  Constant,
  AssignableTo<PropertyKey>,
  AssignableTo<object>,
  AssignableTo<List>,
  AssignableTo<AnyFunction>,
  AssignableTo<Return>,
  AssignableTo<Return extends List ? Return[number] : Awaited<Return>>,
  AssignableTo<string>,
  AssignableTo<PropertyKey | boolean | null | undefined>,
  ...AsList<EachAsBound<Hints<Equalized, Erased>>>,
];
type EachAsBound<Types> = { [K in keyof Types]: AssignableTo<Types[K]> };

/** Proposals for the defaults: one for all type parameters but the last, and one for that. */
export type DefaultsFor<Equalized extends Signatures, Erased extends Signatures> = AsDefaults<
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
export type NoDefaults = [Constant, Constant];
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
