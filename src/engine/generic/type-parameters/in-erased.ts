import type { AsList, ElementAt, List } from '../../../basic/list.js';
import type { Inferences } from '../apply/inferences.generated.js';
import type { Range, Whole } from '../apply/template.js';
import type { Deciding, IsUndecided } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';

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
