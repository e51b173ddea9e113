import type { AsList, ElementAt, IndexFor, List } from '../../../basic/list.js';
import type { None, SkipCheck } from '../../../basic/logic.js';
import type { Opaque, When } from '../../../compiler/hold-back.js';
import type { Cleared, FitsNow, IsResolved, MatchesNow, Pair } from '../../../compiler/now.js';
import type { Predicate } from '../../../signature/function-with.js';
import type { Kind } from '../../../signature/read.js';
import type { HasThisNow, Rewrite, Rewritten } from '../../../signature/rewrite.js';
import type { Signature } from '../../../signature/signature.js';
import type { Applied, HasGenericRest, Whole } from '../apply/apply.js';
import type { HasUndecided, IsUndecided } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { Blueprint, Body } from '../forms/blueprint.js';
import type { Form, PredicateForm } from '../forms/form.js';
import type {
  AreAllProved,
  ConstraintsOf,
  ConstsOf,
  ErasedConstraints,
  InErased,
  InParameters,
  InWholeErased,
} from '../type-parameters/constraints.js';
import type { Beside, DefaultsOf, DefaultsToWrite } from '../type-parameters/defaults.js';

/**
 * The rewrite of `G` as a generic signature, in which the undecided type parameters stay. `Guard` is a predicate with
 * a proposal for its type. It is `never` where that cannot be done, and the caller falls back to erasure.
 *
 *     <T>(item: T) => T   and   a rewrite that lists the result   gives   <T>(item: T) => T[]
 */
export type Generalized<G extends Generic, How extends Rewrite, Decided extends List, Guard, Of extends Kind = 'call'> =
  IsFaithful<G> extends true
    ? Opaque<
        InForm<
          [BlueprintFor<G, Rewriting<G, How, Guard>, Decided, DefaultsBeside<G, Decided>>],
          NeedsOf<G, How, Decided>,
          Guard,
          Of
        >
      >
    : never;

type DefaultsBeside<G extends Generic, Decided extends List, Defaults extends List = DefaultsToWrite<G>> = AsList<
  AreAllProved<Defaults> extends true
    ? Defaults
    : {
        [K in keyof Defaults]: IsUndecided<ElementAt<Decided, K>, Decided> extends true
          ? Beside<G, IndexFor<K>, Defaults[K], Decided>
          : Defaults[K];
      }
>;

// The check by another route: with its constraints for type arguments, it must be what erasure gives.
export type IsFaithful<G extends Generic> = G['constrained'] extends false
  ? ErasesWith<G, unknown[]>
  : ErasesWith<G, ErasedConstraints<G>> extends true
    ? true
    : // Erasure works out `T[K]` while `K` is still generic, which can give another type.
      ErasesWith<G, InErased<G>> extends true
      ? true
      : ErasesWith<G, InWholeErased<G>> extends true
        ? true
        : TakesAsErasedDoes<G>;

// A constraint that shows in no parameter cannot be had, so there is no erased result to compare with.
type TakesAsErasedDoes<G extends Generic> =
  Pair<AreAllProved<ConstraintsOf<G>>, HasUndecided<InParameters<G, G['erased']['parameters']>>> extends [false, true]
    ? MatchesNow<Applied<G, InErased<G>>['parameters'], G['erased']['parameters'], G>
    : false;

type ErasesWith<G extends Generic, TypeArgs extends List> = MatchesNow<
  Whole<Applied<G, TypeArgs>>,
  Whole<G['erased']>,
  G
>;

type Opened<Decided extends List, Open> = {
  [K in keyof Decided]: IsUndecided<Decided[K], Decided> extends true ? Open : Decided[K];
};

/** What the form depends on: whether there is a `this`, and the places of the required parameters. It is `None` if the rewrite waits for a type parameter. */
export type Needs<Result, MayWait, Known> =
  IsResolved<Result, Known> extends true
    ? true extends IsResolved<Inputs<Result, Known>['parameters'], Known> | MayWait
      ? Pair<
          HasThisNow<Inputs<Result, Known>['this'], Known>,
          RequiredCount<Inputs<Result, Known>['parameters'], Known>
        >
      : None
    : None;

export type NeedsOf<G extends Generic, How extends Rewrite, Decided extends List> = Cleared<
  When<
    G,
    <Open>() => Needs<Rewritten<How, SeenAsList<G, Applied<G, Opened<Decided, Open>>>, Open>, HasGenericRest<G>, G>
  >
>;

// Without the result, which for `Curry` is every later step.
type Inputs<Result, Known> =
  When<Known, [Result]> extends [(this: infer This, ...args: infer Params extends List) => any] | SkipCheck<infer _>
    ? Signature<This, Params>
    : never;

type RequiredCount<Params, Known, Before extends List = []> = Before['length'] extends 4
  ? Before['length']
  : FitsNow<Params, readonly [...Before, unknown, ...any[]], Known> extends true
    ? Before['length'] | RequiredCount<Params, Known, [...Before, unknown]>
    : never;

export type InForm<P extends [any], Shape, Guard, Of extends Kind> = Shape extends [infer WithThis, infer Required]
  ? Guard extends Predicate<infer Sort, unknown, infer At>
    ? [Sort, WithThis, At] extends [infer Known extends 'guard' | 'assertion', false, Required]
      ? PredicateForm<P[0], Known, At>
      : never
    : Form<P[0], Of extends 'construct' ? Of : WithThis extends true ? 'callWithThis' : 'call'>
  : never;

export interface Rewriting<G extends Generic, How extends Rewrite, Guard> extends Body {
  result: ReadResult<Rewritten<How, Applied<G, this['typeArguments']>, this['typeArguments'][G['count']]>, G>;
  guarded: Guard extends Predicate ? Guard['type'] : never;
}

export type ReadResult<Result, Known> =
  When<Known, [Result]> extends
    [(this: infer This, ...args: infer Params extends List) => infer Return] | SkipCheck<infer _>
    ? Signature<This, Params, Return>
    : never;

// A mapper would read `...args: Open` or `...args: Map[Open]` as any list, and so seem not to wait for it.
export type SeenAsList<G extends Generic, S extends Signature> =
  Pair<G['length'], HasGenericRest<G>> extends [0, true] ? InTuple<S, [S['parameters']]> : S;
type InTuple<S extends Signature, Params extends [any]> = Signature<
  S['this'],
  [...Params[0]],
  S['returnType'],
  S['skip']
>;

/** The blueprint for a form with the undecided type parameters of `G`. */
export type BlueprintFor<
  G extends Generic,
  Content extends Body,
  Decided extends List,
  Proposals extends List = DefaultsOf<G>,
  Slots extends List = [],
  Constraints extends List = [],
  Defaults extends List = [],
  Consts extends List = [],
> = Slots['length'] extends G['count']
  ? Blueprint<Content, Slots, Constraints, Defaults, Consts>
  : IsUndecided<Decided[Slots['length']], Decided> extends true
    ? BlueprintFor<
        G,
        Content,
        Decided,
        Proposals,
        [...Slots, Constraints['length']],
        [...Constraints, ConstraintsOf<G>[Slots['length']]],
        [...Defaults, Proposals[Slots['length']]],
        [...Consts, ConstsOf<G>[Slots['length']]]
      >
    : BlueprintFor<
        G,
        Content,
        Decided,
        Proposals,
        [...Slots, [Decided[Slots['length']]]],
        Constraints,
        Defaults,
        Consts
      >;
