import type { IndexFor, List } from '../../../basic/list.js';
import type { None, SkipCheck } from '../../../basic/logic.js';
import type { When } from '../../../compiler/hold-back.js';
import type { Members } from '../../../compiler/inheriting.js';
import type { Signature } from '../../../signature/signature.js';
import type { Generic } from '../combine/generic.js';
import type { Altered, Receiving, Twice } from '../combine/sets.js';
import type { Blueprint, Body } from '../forms/blueprint.js';
import type { Form } from '../forms/form.js';
import type { ConstraintsOf } from './constraints.js';

// Once its constraints are known, a signature can be combined with one of ours and keep its own type parameters.

/** The blueprint for a signature with the type parameters of `G`. */
export type BlueprintLike<G extends Generic, Content extends Body, Defaults extends List = None[]> = BlueprintOf<
  Content,
  Indexes<ConstraintsOf<G>>,
  ConstraintsOf<G>,
  Defaults
>;
// With another alias among its type arguments, the compiler would work `Blueprint<…>` out again at every turn.
type BlueprintOf<Content extends Body, Slots extends List, Constraints extends List, Defaults extends List> = Blueprint<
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
  Form<BlueprintLike<G, Content>, `${G['kind']}WithThis`> & object
>;

/** A body that changes nothing when it is combined. */
export interface Neutral extends Body {
  result: Signature<unknown, unknown[], never>;
}

/**
 * The very type parameters of `G`, as a list. Its constraints must be proved.
 *
 * If only one of two combined signatures has a `this`, that keeps its type parameters, and erasing misses them.
 *
 *     <Row, Key>(row: Row) => Key   gives   [Row, Key]
 */
export type OwnTypeParameters<G extends Generic> =
  When<
    G,
    Members<Twice<Form<BlueprintLike<G, Neutral>, G['kind']> & object> | WithThisOf<G, G['lone'], Listing>>
  > extends Receiving<Listed<infer Own extends List>> | SkipCheck<infer _>
    ? Own
    : never;

interface Listing extends Body {
  result: Signature<Listed<this['typeArguments']>, unknown[], never>;
}
interface Listed<TypeParameters> {
  'ts-overloads:listed': TypeParameters;
}
