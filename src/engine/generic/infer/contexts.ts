import type { AsList, ElementAt, List } from '../../../basic/list.js';
import type { Fits, IsFound } from '../../../basic/logic.js';
import type { FitsNow, IsResolved, Pair } from '../../../compiler/now.js';
import type { Primitive, WidenedPrimitive } from '../../../signature/written.js';
import type { Applied } from '../apply/apply.js';
import type { Generic } from '../combine/generic.js';
import type { Proposed } from '../forms/proposal.js';
import type { ConstraintsOf } from '../type-parameters/constraints.js';
import type { ConstsOf } from '../type-parameters/constraints.js';

// Whether a call keeps a literal or a tuple depends on its context: the part of the parameter that it is written for.
// A context here is a union of such parts, with a `Variable` in the place of each type parameter.

export interface Variable<Key = unknown, Constraint = unknown, IsConst = unknown> {
  'ts-overloads:variable': [Key, Constraint, IsConst];
}

type VariableKey = keyof Variable;

/** The signature, with a `Variable` for each type parameter. */
export type WithVariables<G extends Generic> = Applied<G, Variables<G, Variables<G, unknown[]>>>;

/**
 * The context of the argument at `Index`. A `Variable` makes nonsense of some types, so the erased one counts too.
 *
 *     <T>(items: T[]) => T   and   0   gives   Variable[] | unknown[]
 */
export type ContextAt<G extends Generic, Index extends number> =
  AsContext<WithVariables<G>['parameters'][Index], G> | AsContext<G['erased']['parameters'][Index], G>;

/** `Inner` has the type arguments for a constraint that mentions another type parameter. */
type Variables<G extends Generic, Inner extends List> = AsList<EachVariable<G, ConstsOf<G>, Inner>>;

type EachVariable<G extends Generic, Consts, Inner extends List> = {
  [K in keyof Consts]: VariableFor<
    K,
    G['constrained'] extends true ? Informative<Proposed<ElementAt<ConstraintsOf<G>, K>, Inner>, G> : never,
    Consts[K]
  >;
};

// A list has to stay one, or it could not be spread. What is left of it after that is its element.
type VariableFor<Key, Constraint, IsConst> =
  Pair<IsFound<Constraint>, Constraint> extends [true, List]
    ? Variable<Key, Constraint, IsConst> & Variable<'element', Informative<AsList<Constraint>[number], Key>, IsConst>[]
    : Pair<IsFound<Constraint>, Constraint> extends [true, Primitive]
      ? SomeLiteral<Constraint>
      : Variable<Key, Constraint, IsConst>;

// Such a type parameter keeps a literal, as a literal in its place does. A type that counts up to it then has an end.
type SomeLiteral<T> = T extends VariableKey
  ? T | 0
  : string extends T
    ? 'a'
    : number extends T
      ? 0
      : bigint extends T
        ? 0n
        : T;

// `unknown` would swallow the other parts, and somebody else's type parameter would keep every test waiting.
type Informative<T, Known> =
  IsResolved<T, Known> extends true ? (FitsNow<unknown, T, Known> extends true ? never : T) : never;

// Likewise, `string` would swallow a literal.
type AsContext<T, Known> = WithoutWide<Informative<T, Known>>;

type WithoutWide<T> = T extends string | number | bigint ? (WidenedPrimitive<T> extends T ? never : T) : T;

/** A type parameter gives what is inside a literal the context of its constraint. */
export type Expanded<Context> = Context extends Variable ? Context[VariableKey][1] : Context;

export type PropertyContext<Context, Key> = Context extends Primitive
  ? never
  : Key extends keyof Context
    ? AsContext<Context[Key], Key>
    : never;

export type ElementContext<Context, Key> = Context extends List
  ? AsContext<Key extends keyof Context & string ? Context[Key] : Context[number], Key>
  : Context extends Iterable<infer Element>
    ? AsContext<Element, Key>
    : never;

/** It has `true` if an array literal is a tuple here: for a tuple, for `[...T]`, and for a type mapped over `T`. */
export type WantsTuple<Context> = Context extends Variable
  ? false
  : IsFound<Extract<'0' | VariableKey, keyof Context>> extends true
    ? true
    : Context extends readonly [] | readonly [...unknown[], unknown] | (List & { 0: unknown })
      ? true
      : Context extends readonly (infer Element)[]
        ? IsFound<Extract<AsContext<Element, Context>, Variable<'element'>>>
        : false;

/** It has `true` if a primitive literal stays one here, whatever else the call has. */
export type KeepsLiteral<Context, Literal> = Context extends Variable
  ? Context[VariableKey][2] | IsSameKind<Expanded<Context[VariableKey][1]>, Literal>
  : IsSameKind<Context, Literal>;

type IsSameKind<T, Literal> = T extends unknown ? Fits<T, WidenedPrimitive<Literal>> : never;
