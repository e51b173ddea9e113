import type { HasThis, Predicate } from '../core/function-with.js';
import type { AsList, List, Repeat } from '../core/list.js';
import type { None, Opaque } from '../core/logic.js';
import type { Kind } from '../core/read.js';
import type { Signature } from '../core/signature.js';
import type { Undecided } from '../core/undecided.js';
import type { Applied, HasGenericRest } from './apply.js';
import type { ConstraintsOf, ErasedConstraints } from './constraints.js';
import type { DefaultsOf } from './defaults.js';
import type { Form, PredicateForm } from './form.js';
import type { Generic } from './generic.js';
import type { Cleared, FitsNow, IsSettled, MatchesNow, When } from './now.js';
import type { Body, Given, Plan } from './plan.js';
import type { Constant } from './proposal.js';
import type { IsUndecided, Whole } from './template.js';

/** A way to make one signature from another. `source` has type parameters in it, so `result` should not wait for them. */
export interface Rewrite {
  given: unknown;
  source: this['given'] extends (infer S extends Signature<unknown, any>) | NoInfer<infer _Anything> ? S : never;
  /** The type parameter that `ExtendedRewrite` adds. */
  extra: unknown;
  result: unknown;
}

export type Rewritten<How extends Rewrite, S, Extra> = (How & Given<S> & WithExtra<Extra>)['result'];
interface WithExtra<Extra> {
  extra: Extra;
}

/** The rewrite that changes nothing. */
export interface Unchanged extends Rewrite {
  result: FunctionNow<this['source']>;
}

/** A signature as a function type, without waiting for a type parameter in its `this`. */
export type FunctionNow<S extends Signature<unknown, any>> =
  HasThisNow<S['this'], S> extends true
    ? (this: S['this'], ...args: S['parameters']) => S['returnType']
    : (...args: S['parameters']) => S['returnType'];

export type HasThisNow<This, Known> = FitsNow<unknown, This, Known> extends true ? HasThis<This> : true;

export type NoneDecided<G extends Generic> = AsList<Repeat<Undecided, G['count']>>;

/**
 * The rewrite of `G` as a generic signature, in which the undecided type parameters stay. `Guard` is a predicate with
 * a proposal for its type. It is `never` where that cannot be done, and the caller falls back to erasure.
 */
export type Generalized<
  G extends Generic,
  How extends Rewrite,
  Decided extends List = NoneDecided<G>,
  Guard = None,
  Of extends Kind = 'call',
> =
  IsFaithful<G> extends true
    ? Opaque<InForm<PlanFor<G, Rewriting<G, How, Guard>, Decided>, OutlineOf<G, How, Decided>, Guard, Of>>
    : never;

/** The same with one more type parameter, whose default is `never`. */
export type Extended<G extends Generic, How extends Rewrite, Constraint, Guard> =
  IsFaithful<G> extends true
    ? Opaque<
        InForm<
          WithOneMore<Opaque<PlanFor<G, Rewriting<G, How, Guard>, NoneDecided<G>>>, Constraint, Guard>,
          OutlineOf<G, How, NoneDecided<G>>,
          Guard,
          'call'
        >
      >
    : never;

/** The same for a plain signature, whose predicate has a type and not a proposal. */
export type PlainExtended<S extends Signature, How extends Rewrite, Constraint, Guard> = Opaque<
  InForm<
    Plan<PlainRewriting<S, How, Guard>, [0], [Constant<Constraint>], [None]>,
    Outline<Rewritten<How, S, never>, true, S>,
    Guard,
    'call'
  >
>;

interface PlainRewriting<S, How extends Rewrite, Guard> extends Body {
  signature: Read<Rewritten<How, S, this['typeArguments'][0]>, S>;
  guarded: Guard extends Predicate ? Constant<Guard['type']> : never;
}

type WithOneMore<P, Constraint, Guard> = P extends Plan
  ? Plan<
      P['body'],
      [...P['slots'], P['slots']['length']],
      [...P['constraints'], Constant<Constraint>],
      [...P['defaults'], Guard extends None ? Constant<never> : None]
    >
  : never;

// The check by another route: with its constraints for type arguments, it must be what erasure gives.
type IsFaithful<G extends Generic> = MatchesNow<
  Whole<Applied<G, G['constrained'] extends true ? ErasedConstraints<G> : unknown[]>>,
  Whole<G['erased']>,
  G
>;

type Opened<Decided extends List, Open> = {
  [K in keyof Decided]: IsUndecided<Decided[K], Decided> extends true ? Open : Decided[K];
};

/** What the form depends on, or `None` if the rewrite waits for a type parameter. */
type Outline<Result, MayWait, Known> =
  IsSettled<Result, Known> extends true
    ? true extends IsSettled<Read<Result, Known>['parameters'], Known> | MayWait
      ? Sketch<HasThisNow<Read<Result, Known>['this'], Known>, Read<Result, Known>['parameters'], Known>
      : None
    : None;

type OutlineOf<G extends Generic, How extends Rewrite, Decided extends List> = Cleared<
  When<G, <Open>() => Outline<Rewritten<How, Applied<G, Opened<Decided, Open>>, Open>, HasGenericRest<G>, G>>
>;

type Sketch<WithThis, Params, Known> = [withThis: WithThis, required: RequiredCount<Params, Known>];
type RequiredCount<Params, Known, Before extends List = []> = Before['length'] extends 4
  ? Before['length']
  : FitsNow<Params, readonly [...Before, unknown, ...any[]], Known> extends true
    ? Before['length'] | RequiredCount<Params, Known, [...Before, unknown]>
    : never;

type InForm<P extends Plan, Shape, Guard, Of extends Kind> = Shape extends [infer WithThis, infer Required]
  ? Guard extends Predicate<infer Sort, unknown, infer At>
    ? [Sort, WithThis, At] extends [infer Known extends 'guard' | 'assertion', false, Required]
      ? PredicateForm<P, Known, At>
      : never
    : Form<P, Of extends 'construct' ? Of : WithThis extends true ? 'callWithThis' : 'call'>
  : never;

interface Rewriting<G extends Generic, How extends Rewrite, Guard> extends Body {
  signature: Read<Rewritten<How, Applied<G, this['typeArguments']>, this['typeArguments'][G['count']]>, G>;
  guarded: Guard extends Predicate ? Guard['type'] : never;
}

type Read<Result, Known> =
  When<Known, [Result]> extends
    [(this: infer This, ...args: infer Params extends List) => infer Return] | NoInfer<infer _Anything>
    ? Signature<This, Params, Return>
    : never;

type PlanFor<
  G extends Generic,
  Content extends Body,
  Decided extends List,
  Slots extends List = [],
  Constraints extends List = [],
  Defaults extends List = [],
> = Slots['length'] extends G['count']
  ? Plan<Content, Slots, Constraints, Defaults>
  : IsUndecided<Decided[Slots['length']], Decided> extends true
    ? PlanFor<
        G,
        Content,
        Decided,
        [...Slots, Constraints['length']],
        [...Constraints, ConstraintsOf<G>[Slots['length']]],
        [...Defaults, DefaultsOf<G>[Slots['length']]]
      >
    : PlanFor<G, Content, Decided, [...Slots, [Decided[Slots['length']]]], Constraints, Defaults>;
