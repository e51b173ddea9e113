import type { List } from '../../../basic/list.js';
import type { SkipCheck } from '../../../basic/logic.js';
import type { When } from '../../../compiler/hold-back.js';
import type { Members } from '../../../compiler/inheriting.js';
import type { Signature } from '../../../signature/signature.js';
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
  result: Signature<Listed<this['typeArguments']>, unknown[], never>;
}
interface Listed<TypeParameters> {
  'ts-overloads:listed': TypeParameters;
}
