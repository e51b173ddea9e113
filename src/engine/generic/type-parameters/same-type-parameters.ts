import type { IndexFor, List } from '../../../basic/list.js';
import type { None } from '../../../basic/logic.js';
import type { Signature } from '../../../signature/signature.js';
import type { Generic } from '../combine/generic.js';
import type { Altered, Receiving } from '../combine/sets.js';
import type { Form } from '../forms/form.js';
import type { Body, Plan } from '../forms/plan.js';
import type { ConstraintsOf } from './constraints.js';

// Once its constraints are known, a signature can be combined with one of ours and keep its own type parameters.

/** The plan for a signature with the type parameters of `G`. */
export type PlanLike<G extends Generic, Content extends Body, Defaults extends List = None[]> = PlanOf<
  Content,
  Indexes<ConstraintsOf<G>>,
  ConstraintsOf<G>,
  Defaults
>;
// With another alias among its type arguments, the compiler would work `Plan<…>` out again at every turn.
type PlanOf<Content extends Body, Slots extends List, Constraints extends List, Defaults extends List> = Plan<
  Content,
  Slots,
  Constraints,
  Defaults,
  false[]
>;
type Indexes<L extends List> = { [K in keyof L]: IndexFor<K> };

/** `Lone`, which has the type parameters of `G`, with the `this` of `Content` in terms of those. */
export type WithThisOf<G extends Generic, Lone extends object, Content extends Body> = Altered<
  Altered<Lone, Receiving<unknown>>,
  Form<PlanLike<G, Content>, `${G['kind']}WithThis`> & object
>;

/** A body that changes nothing when it is combined. */
export interface Neutral extends Body {
  result: Signature<unknown, unknown[], never>;
}
