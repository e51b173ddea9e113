import type { When } from '../../core/hold-back.js';
import type { List } from '../../core/list.js';
import type { SkipCheck } from '../../core/logic.js';
import type { Signature } from '../../core/signature.js';
import type { Members } from '../../core/window.js';
import type { Generic } from '../combine/generic.js';
import type { Receiving, Twice } from '../combine/sets.js';
import type { Form } from '../forms/form.js';
import type { Body } from '../forms/plan.js';
import type { Neutral, PlanLike, WithThisOf } from './same-type-parameters.js';

/**
 * The very type parameters of `G`, as a list. Its constraints must be proved.
 *
 * If only one of two combined signatures has a `this`, that keeps its type parameters, and erasing misses them.
 *
 *     <Row, Key>(row: Row) => Key   gives   [Row, Key]
 */
export type OwnTypeParameters<G extends Generic> =
  When<G, Members<Twice<Form<PlanLike<G, Neutral>, G['kind']> & object> | WithThisOf<G, G['lone'], Listing>>> extends
    Receiving<Listed<infer Own extends List>> | SkipCheck<infer _>
    ? Own
    : never;

interface Listing extends Body {
  signature: Signature<Listed<this['typeArguments']>, unknown[], never>;
}
interface Listed<TypeParameters> {
  'ts-overloads:listed': TypeParameters;
}
