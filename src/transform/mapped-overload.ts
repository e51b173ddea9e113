import type { OverloadMapper } from './overload-mapper.js';

/** What the mapper makes of one overload. */
export type MappedOverload<Overload, Mapper extends OverloadMapper> = (Mapper & WithOverload<Overload>)['result'];

// An interface, since an object type written in place would hold on to all the signatures, at a quadratic cost.
interface WithOverload<Overload> {
  overload: Overload;
}
