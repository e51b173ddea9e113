import type { AsList, List } from '../core/list.js';
import type { AnyFunction, IsSame } from '../core/logic.js';
import type { Signatures } from '../core/signature.js';
import type { Next } from '../core/windows.generated.js';
import type { Trait } from './claim.js';
import type { Constant, Derived } from './proposal.js';

// What to try on signatures whose type parameters are unknown, the likeliest first. Their parameters are fogged, but
// each is among `Erased` too, where its constraints show.

/** Claims that may be true of one constraint and not of another. */
export type ClaimsFor<Fogged extends Signatures, Erased extends Signatures, Return = Fogged[0]['returnType']> = [
  Constant,
  Trait<PropertyKey>,
  Trait<object>,
  Trait<List>,
  Trait<AnyFunction>,
  Trait<Return>,
  Trait<Return extends List ? Return[number] : Awaited<Return>>,
  Trait<string>,
  Trait<PropertyKey | boolean | null | undefined>,
  ...AsList<Traits<Hints<Fogged, Erased>>>,
];
type Traits<Types> = { [K in keyof Types]: Trait<Types[K]> };

/** Proposals for the defaults: one for all type parameters but the last, and one for that. */
export type DefaultsFor<Fogged extends Signatures, Erased extends Signatures> = AsDefaults<
  [
    [Constant, Constant<any>],
    [Constant<any>, Constant<any>],
    [Constant, Derived<'itself', 0>],
    ...OfLast<[never, undefined, void, false, string, object, {}, Error]>,
    [Constant<any>, Constant<any[]>],
    [Constant<any[]>, Constant<any[]>],
    ...AsList<OfLast<Hints<Fogged, Erased>>>,
  ]
>;
export type NoDefaults = [Constant, Constant];
type OfLast<Types> = { [K in keyof Types]: [Constant, Constant<Types[K]>] };
type AsDefaults<T> = [T] extends [infer All extends [any, any][]] ? All : never;

/** What may be a constraint in the first two signatures: one of their first two parameters, or its element. */
type Hints<Fogged extends Signatures, Erased extends Signatures> = [
  ...HintsOfFirstReturning<Fogged[0]['returnType'], Erased>,
  ...HintsOfFirstReturning<Fogged[1]['returnType'], Erased>,
];

type HintsOfFirstReturning<Return, Erased extends Signatures, Index extends number = 0> = Index extends Erased['length']
  ? []
  : IsSame<Erased[Index]['returnType'], Return> extends true
    ? [...HintsIn<Erased[Index]['parameters'][0]>, ...HintsIn<Erased[Index]['parameters'][1]>]
    : HintsOfFirstReturning<Return, Erased, Next[Index]>;

type HintsIn<T> = unknown extends T ? [] : [T] extends [undefined] ? [] : [T] extends [List] ? [T, T[number]] : [T];
