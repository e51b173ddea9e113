import type { List } from '../basic/list.js';
import type { AnyFunction, IsAny } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { FitsNow, IsResolved, IsSeveral } from '../compiler/now.js';
import type { Reading } from '../order/reading.js';
import type { Predicate } from '../signature/function-with.js';
import type { IsOverloaded } from '../signature/limit.js';
import type { PredicateOf } from '../signature/predicate.js';
import type { NoCallFits } from '../signature/remaining.js';
import type { Rewritten } from '../signature/rewrite.js';
import type { Signature } from '../signature/signature.js';
import type { Mapping } from './map-each.js';
import type { MapOverloads } from './map-overloads.js';
import type { MappedOverload } from './map-each.js';
import type { OmitProperties } from './omit-properties.js';
import type { OverloadMapper } from './overload-mapper.js';

/**
 * The type of your own `wrap(fn)`, which gives a new function as `Mapper` describes it. `Extra` has the
 * parameters that follow `fn`, as in `retry(fn, 3)`.
 *
 * For one signature the compiler itself carries the type parameters over, so even computed constraints and defaults
 * stay. For overloads it is `MapOverloads`. The result keeps `this`, and none of the properties of `fn`.
 *
 * @example
 * ```ts
 * import type { OverloadMapper, Wrapper } from 'ts-overloads';
 *
 * interface OrNull extends OverloadMapper {
 *   result: (...args: this['parameters']) => this['returnType'] | null;
 * }
 * declare const lenient: Wrapper<OrNull>;
 *
 * interface Rows {
 *   user: { id: number; name: string };
 * }
 * declare function cell<Table extends keyof Rows, Key extends keyof Rows[Table]>(table: Table, key: Key): Rows[Table][Key];
 *
 * const name = lenient(cell)('user', 'name');
 * //=> string | null
 * // From here on, `ts-overloads/plain` would read each type parameter as its constraint.
 * const link = lenient(document.createElement)('a');
 * //=> HTMLAnchorElement | null
 *
 * declare const retry: Wrapper<OrNull, [times: number]>;
 * const id = retry(cell, 3)('user', 'id');
 * //=> number | null
 * ```
 */
export interface Wrapper<Mapper extends OverloadMapper, Extra extends List = []> {
  <F extends AnyFunction = never>(
    fn: F & NoInfer<IfRewritten<F, unknown, never>>,
    ...extra: IfRewritten<F, Extra, [F] extends [never] ? Extra : NoCallFits>
  ): MapOverloads<OmitProperties<F>, Mapper>;
  <This, Args extends List, Result>(
    fn: (this: This, ...args: Args) => Result,
    ...extra: unknown extends This ? NoCallFits : Extra
  ): Rewritten<Mapping<Mapper>, Signature<This, Args, Result>, never>;
  <Args extends List, Result>(
    fn: (...args: Args) => Result,
    ...extra: Extra
  ): MappedOverload<(...args: Args) => Result, Mapper>;
}

// The later signatures would read only the last overload, the constraint of a type parameter, and no predicate.
type IfRewritten<F, Then, Else> = Edge<
  unknown,
  { exact: true extends IsAny<F> | IsSeveral<F> | NeedsRewrite<F> ? Then : Else; usual: Then },
  F
>;
// A result that waits is no predicate. To compare `this` with one, the compiler would need each field of its class.
type NeedsRewrite<F> = F extends unknown
  ? IsOverloaded<F> extends true
    ? true
    : IsResolved<Reading<F>['declared'][0]['returnType'], F> extends true
      ? FitsNow<PredicateOf<F, Reading<F>['declared'][0]>, Predicate, F>
      : false
  : never;
