import type { Boxed, FitsNow, IsResolved } from './now.js';
import type { AnyKey, AsTarget, AtAnyKey, Staged } from './staged-type.js';

/** What a public type is made of. The members are worked out only when they are asked for. */
interface Sides {
  /** The answer. */
  exact: unknown;
  /** The hand-written type that it replaces. What is inferred from this stays, so it has to cover every overload. */
  usual: unknown;
  /** Another hand-written type to pass for. Nothing is inferred from this one. */
  alike?: unknown;
  /** The type whose members it has while `F` is a type parameter, if not the answer for the constraint of that. */
  members?: unknown;
  /** For a callable: inputs that `usual` may not show. Without them, a holder would fit a holder of any others. */
  inputs?: unknown;
  /** What is inside `exact` and may wait by itself, such as its elements. */
  parts?: unknown;
}

/**
 * The edge of every public type: `Of['exact']`, which passes for `Of['usual']` while `Subject` waits for a type parameter.
 *
 * It is an index into a mapped type whose keys wait. Before the compiler compares such a type, infers to it or looks for
 * its members, it puts the index in for the key, and so never sees the machinery behind `exact`. An index also keeps
 * the name of the alias that it is declared with, which a conditional type would lose.
 *
 * `F` is the input whose constraint is used meanwhile. README.md walks through an example.
 *
 *     Edge<F, { exact: Lists<F>; usual: Parameters<F> }>   // passes for Parameters<F>, and becomes Lists<F>
 */
export type Edge<F, Of extends Sides, Subject = F, Keys extends string = KeyOnceSettled<Subject, Of>> = AtAnyKey<{
  [Key in Keys]: string extends Key
    ? Of['exact']
    : IsResolved<Subject, Key> extends true
      ? Of['exact']
      : TwoWay<
          Subject,
          ReadMeanwhile<F, Of, IsResolved<F, Key>>,
          (Of['usual'] | MemberOr<Of, 'alike', never>) & TiedToInputs<Of>
        >;
}>;

/** The edge of a type that waits exactly as long as its answer does. */
export type AnswerEdge<F, Of extends Sides> = Edge<F, Of, Of['exact'], AnyKey<Of['exact']>>;

// The answer may wait for a type parameter deep inside a known `Subject`. It is then used as it is, but stays behind the
// public name, since a declaration file could not name what it is made of.
type KeyOnceSettled<Subject, Of extends Sides> = Subject | 0 extends unknown
  ? AnyKey<'parts' extends keyof Of ? Of['parts'] : Of['exact']>
  : never;

type MemberOr<Of, Name, Otherwise> = Name extends keyof Of ? Of[Name] : Otherwise;

// Any function fits an optional method. Two such methods are compared either way round, as two `Parameters` are.
type TiedToInputs<Of extends Sides> = 'inputs' extends keyof Of
  ? { 'ts-overloads:inputs'?(inputs: Of['inputs']): void }
  : unknown;

/** While `Subject` waits, a value of this type is a `Read`, and a `Written` can be assigned to it. */
export type TwoWay<Subject, Read, Written> = Staged<
  Ways<Read, [Written]>,
  WaysAgain<Read, [Written]>,
  Subject,
  AsTarget
>['type'];

interface Ways<Read, Written extends [any]> {
  [otherwise: string]: Read;
  compared: Written[0];
}
interface WaysAgain<Read, Written extends [any]> extends Ways<Read, Written> {}

type ReadMeanwhile<
  F,
  Of extends Sides,
  IsKnown,
  Both = Of['usual'] & MemberOr<Of, 'alike', unknown> & TiedToInputs<Of>,
> = IsKnown extends true ? Both : WithConstraint<F, Of, Both>;

// To find the members of a conditional type that distributes, the compiler puts in the constraint of what it tests. To
// compare it, it first tries the branches as they are. So this is `Both`, with the members of the answer for the constraint.
type WithConstraint<F, Of extends Sides, Both> = F extends unknown
  ? Until<F, Both, 'members' extends keyof Of ? Of['members'] : UsualIfItFits<Of['exact'], Of['usual']>>
  : never;

/** `Parameters<F>` says more than the `any[]` of a constraint. It says less than a constraint with overloads. */
export type UsualIfItFits<Exact, Usual> = Exact extends unknown
  ? Until<Exact, Usual, FitsNow<Usual, Exact, Boxed<Exact>> extends true ? Usual : Exact>
  : never;

/** `Then`, which passes for `Meanwhile` while `Subject` waits. Unlike an `Edge`, it works out both. */
export type Until<Subject, Meanwhile, Then> = AtAnyKey<{
  [Key in AnyKey<Subject>]: string extends Key ? Then : Meanwhile;
}>;

/**
 * For `alike`, where little or nothing else can be assigned to a waiting type. Only another of its kind fits this, so a
 * type parameter that has the waiting type for its constraint can still be passed on.
 */
export type OnlyItself<Subject, Inputs> = [Subject, Inputs] extends [infer _Known, unknown] ? unknown : never;

/** While `Subject` waits, this passes for `T`, but has the members of `Constraint`. Those of `T` may be dear to find. */
export type WithConstraintOf<T, Subject, Constraint> = Subject extends unknown ? Until<Subject, T, Constraint> : never;
