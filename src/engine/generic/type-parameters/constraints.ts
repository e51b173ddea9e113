import type { AsList, ElementAt, List, Repeat, Replace } from '../../../basic/list.js';
import type { Fits, IsFound, None } from '../../../basic/logic.js';
import type { Next } from '../../../basic/next.generated.js';
import type { Evaluate, TypeFunction } from '../../../compiler/type-function.js';
import type { Range, Whole } from '../apply/apply.js';
import type { Inferences } from '../apply/inferences.generated.js';
import type { Deciding, IsUndecided } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { Count } from '../combine/sizes.generated.js';
import type { Constant, ConstraintShapes, Derived, FirstDerived, Proposed, Unproved } from '../forms/proposal.js';
import type { CeilingFor, QuickCeilingFor } from './ceiling.js';
import type { NotConst } from './constraint-test.js';
import type { MeetsExpectations } from './measure.js';

/**
 * A proposal for each constraint.
 *
 * 1. Propose what the erased signature has in the type parameter's place.
 * 2. If that is wrong, try the common ways to depend on another type parameter, and then the usual constraints.
 * 3. If those are too, settle for a ceiling that the constraint is known to be within.
 *
 *     <T, K extends keyof T>(from: T, key: K) => T[K]   gives   [Constant<unknown>, Derived<'key', 0>]
 */
export type ConstraintsOf<G extends Generic> = AsList<
  G['constrained'] extends true ? Proved<G, Constants<InErased<G>>> : Repeat<Constant, G['count']>
>;

/** The type arguments that erasure uses. */
export type ErasedConstraints<G extends Generic> = AsList<Erasing<ConstraintsOf<G>, InErased<G>>>;
type Erasing<Proposals, Found extends List> = {
  [K in keyof Proposals]: Proposals[K] extends Unproved ? ElementAt<Found, K> : Proposed<Proposals[K], Found>;
};

export type AreAllProved<Proposals extends List> =
  IsFound<Extract<Proposals[number], Unproved>> extends false ? true : false;

type Constants<Types> = { [K in keyof Types]: Constant<Types[K]> };

type Proved<G extends Generic, Erased> =
  MeetsExpectations<G['lone'], G['kind'], G['count'], Erased> extends true ? Erased : EachProved<G>;

/** The numbers of type parameters whose constraints may form a long chain. */
export type LongChain = Exclude<Count, 1 | 2 | 3 | 4>;

// A long chain of constraints, each on those before it, would take millions of instantiations to give up on.
type EachProved<
  G extends Generic,
  Done extends List = [],
  Index extends number = Done['length'],
> = Index extends G['count']
  ? Done
  : [G['count'], Done] extends [LongChain, [...unknown[], Unproved]]
    ? EachProved<G, [...Done, Unproved<QuickCeilingFor<IsConstraint<G, `${Index}`>, InErased<G>[Index]>>]>
    : EachProved<G, [...Done, ProvedAt<IsConstraint<G, `${Index}`>, G, Index>]>;

// An optional parameter hides the `undefined` of its constraint, or adds one.
type ProvedAt<Question extends TypeFunction, G extends Generic, Index extends number, Erased = InErased<G>[Index]> =
  Evaluate<Question, Constant<Erased>> extends true
    ? Constant<Erased>
    : Evaluate<Question, Derived> extends true
      ? WithIndex<Question, ShapeOf<Question>, G['count']>
      : Evaluate<Question, Constant<InWholeErased<G>[Index]>> extends true
        ? Constant<InWholeErased<G>[Index]>
        : Evaluate<Question, Constant<Erased | undefined>> extends true
          ? Constant<Erased | undefined>
          : Evaluate<Question, Constant<Exclude<Erased, undefined>>> extends true
            ? Constant<Exclude<Erased, undefined>>
            : Unproved<CeilingFor<Question, Erased>>;

// Only a yes or a no comes back from a test, so the shape and the index are asked for in turn.
type ShapeOf<Question extends TypeFunction, Tried extends number = 0> = Tried extends ConstraintShapes['length']
  ? never
  : Evaluate<Question, Derived<ConstraintShapes[Tried]>> extends true
    ? ConstraintShapes[Tried]
    : ShapeOf<Question, Next[Tried]>;
type WithIndex<Question extends TypeFunction, Name extends Derived['shape'], TypeParameters> = FirstDerived<
  Question,
  [Name],
  TypeParameters
>;

interface IsConstraint<G extends Generic, Key> extends TypeFunction {
  result: MeetsExpectations<G['lone'], G['kind'], G['count'], Replace<Repeat<None, G['count']>, Key, this['given']>>;
}

/**
 * What the erased signature has in the place of each type parameter. The parameters are asked first: a result that is
 * worked out from a type parameter adds candidates which are not its constraint.
 *
 *     <T extends object>(items: T[]) => T   gives   [object]
 */
export type InErased<G extends Generic> = AsList<OrInWhole<G, InParameters<G, G['erased']['parameters']>>>;
type OrInWhole<G extends Generic, Found> = {
  [K in keyof Found]: IsUndecided<Found[K], Found> extends true ? ElementAt<InWholeErased<G>, K> : Found[K];
};

/** The same from `this`, the parameters and the result together. */
export type InWholeErased<G extends Generic> = AsList<
  Deciding<Inferences<G, Whole<G['erased']>, 'whole'>[G['count']], unknown>
>;

/** The type arguments that these arguments imply, and `Undecided` for the others. */
export type InParameters<G extends Generic, Args extends List, Where = Range<[], true>> = Inferences<
  G,
  (call: (...args: Args) => void) => void,
  Where
>[G['count']];

/** For each type parameter, whether it is declared `const`. Most signatures have none, and one test tells. */
export type ConstsOf<G extends Generic> = AsList<
  IsNoneConst<G, Repeat<NotConst, G['count']>> extends true
    ? Repeat<false, G['count']>
    : EachConst<G, Repeat<None, G['count']>>
>;

type EachConst<G extends Generic, Blank> = {
  [K in keyof Blank]: Fits<IsNoneConst<G, Replace<Blank, K, NotConst>>, false>;
};

type IsNoneConst<G extends Generic, Expectations> = MeetsExpectations<G['lone'], G['kind'], G['count'], Expectations>;
