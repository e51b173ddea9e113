import type { List } from '../../../basic/list.js';
import type { SkipCheck } from '../../../basic/logic.js';
import type { When } from '../../../compiler/hold-back.js';
import type { Inheriting, Members, Seal } from '../../../compiler/inheriting.js';
import type { Kind, ReadAll } from '../../../signature/read.js';
import type { DeclaresThis } from '../../../signature/signature.js';
import type { Start, StartMark } from '../../../signature/window.js';

// Sets of generic signatures. A union has the generic signatures that all its members have. If there are none, it
// combines each signature of its one overloaded member with that of the other: parameters are intersected, results
// are united, and type parameters stay.
//
// Each step is an interface, which mentions its set once. Written out, a chain of steps would grow exponentially.
// The alias around it makes it wait for the set. `Keep` and `Without` need a set of two or more.

/**
 * Each signature of `Set`, combined with `Probe`.
 *
 *     <T>(item: T) => T   and   (item: Date, ...rest: unknown[]) => null   gives   <T>(item: T & Date, …) => T | null
 */
export type Combine<Set extends object, Probe extends object> = Set extends unknown ? Members<Set | Probe> : never;

/** A lone signature as two, so that its type parameters are the ones that stay when it is combined. */
export interface Twice<Lone extends object> extends Inheriting<Lone | Seal, Lone | Seal> {}

/** A lone signature combined with `Probe`, with its own type parameters. */
export type Altered<Lone extends object, Probe extends object> = Lone extends unknown
  ? Deduplicated<Members<Twice<Lone> | Probe>>
  : never;

/**
 * The signatures that combining with `Probe` leaves as they are.
 *
 *     { <T>(a: T): 1; <T>(a: T, b: T): 2 }   and   a probe with two parameters   gives   the second
 */
export type Keep<Set extends object, Probe extends object> = Set extends unknown ? Unaltered<Set, Probe> : never;
interface Unaltered<Set extends object, Probe extends object> extends Members<Set | Members<Set | Probe>> {}

/** Of signatures with the same parameters and type parameters, the first. */
export type Distinct<Set extends object> = Set extends unknown ? Deduplicated<Set> : never;
interface Deduplicated<Set extends object> extends Members<Set | Members<Set>> {}

/**
 * `Set` without the signatures of `Some`. Identity overlooks a `this` that only one side has, so in an intersection a
 * copy with a `this` takes the place of its original. Copies with different ones then find no match in the union.
 *
 *     { <T>(a: T): 1; <T>(a: T, b: T): 2 }   and   the second   gives   the first
 */
export type Without<Set extends object, Some extends object> = Set extends unknown ? Difference<Set, Some> : never;
interface Difference<Set extends object, Some extends object> extends Members<
  (Members<Some | Receiving<1>> & Set) | (Members<Some | Receiving<2>> & Set)
> {}

/**
 * The same, also for signatures that declare `this` and do not return `any`. A copy that does return it takes the place
 * of its original, since a union overlooks the results of repeats. That copy then finds no match in `Set`.
 */
export type WithoutEvenThis<Set extends object, Some extends object, Of extends Kind> =
  true extends DeclaresThis<ReadAll<Set, Of>[number]> ? Displaced<Set, Some> : Without<Set, Some>;
interface Displaced<Set extends object, Some extends object> extends Members<
  Set | Deduplicated<Inheriting<Members<Some | Taking<[unknown[]], any>>, Set>>
> {}

// Every probe ends in a rest parameter. Otherwise TypeScript 5.4 garbles a signature that is written `...args: […]`.

/** A probe that changes only `this`. */
export interface Receiving<This> {
  (this: This, ...rest: unknown[]): never;
  /** @ts-ignore A construct signature may not declare `this` (TS2681), but keeps it. */
  new (this: This, ...rest: unknown[]): never;
}

/** A probe that changes parameters, and the result if asked to. `Params` must end in a rest element. */
export interface Taking<Params extends [any], Return = never> {
  (...args: Params[0]): Return;
  new (...args: Params[0]): Return;
}

/** Whether there is a signature. It does not wait for type parameters inside `Set`. */
export type HasSignature<Set extends object, Of extends Kind> =
  When<Set, Inheriting<Start, Set>> extends LastSlot<infer Mark>[Of] | SkipCheck<infer _>
    ? Mark extends 'start'
      ? false
      : true
    : never;

interface LastSlot<Mark extends string> {
  call: () => StartMark<Mark>;
  construct: new () => StartMark<Mark>;
}

/** Whether a set has exactly one signature. Two overloaded members of a union do not combine. */
export type IsLone<Set extends object, Of extends Kind> = HasSignature<Combine<Set, Twice<Taking<[unknown[]]>>>, Of>;

/** A signature of each kind. By default, the one that all others fit. */
export interface Callables<Params extends List = never, Return = unknown> {
  call: (...args: Params) => Return;
  construct: abstract new (...args: Params) => Return;
}

/** Beside this in a union, a primitive is dropped like any other subtype. It has to be an interface. */
export interface Empty {}

/** A probe that changes only the result. */
export interface Giving<Return> {
  (): Return;
}

/** Whether `F` declares a signature identical to `Candidate`. An intersection then drops that one. */
export type IsDeclared<F, Candidate, Of extends Kind = 'call'> = [Candidate] extends [never]
  ? false
  : ReadAll<F & Candidate, Of>['length'] extends ReadAll<F & Nothing, Of>['length']
    ? true
    : false;

// It makes an intersection, which drops the repeats within `F` as well.
interface Nothing {
  'ts-overloads:nothing'?: never;
}
