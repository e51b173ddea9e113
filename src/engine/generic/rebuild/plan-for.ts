import type { List } from '../../../basic/list.js';
import type { IsUndecided } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { Body, Plan } from '../forms/plan.js';
import type { ConstraintsOf } from '../type-parameters/constraints.js';
import type { ConstsOf } from '../type-parameters/consts.js';
import type { DefaultsOf } from '../type-parameters/defaults.js';

/** The plan for a form with the undecided type parameters of `G`. */
export type PlanFor<
  G extends Generic,
  Content extends Body,
  Decided extends List,
  Proposals extends List = DefaultsOf<G>,
  Slots extends List = [],
  Constraints extends List = [],
  Defaults extends List = [],
  Consts extends List = [],
> = Slots['length'] extends G['count']
  ? Plan<Content, Slots, Constraints, Defaults, Consts>
  : IsUndecided<Decided[Slots['length']], Decided> extends true
    ? PlanFor<
        G,
        Content,
        Decided,
        Proposals,
        [...Slots, Constraints['length']],
        [...Constraints, ConstraintsOf<G>[Slots['length']]],
        [...Defaults, Proposals[Slots['length']]],
        [...Consts, ConstsOf<G>[Slots['length']]]
      >
    : PlanFor<G, Content, Decided, Proposals, [...Slots, [Decided[Slots['length']]]], Constraints, Defaults, Consts>;
