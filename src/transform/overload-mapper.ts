import type { List } from '../basic/list.js';
import type { SkipCheck } from '../basic/logic.js';

/**
 * The base of a mapper for `MapOverloads`. Extend it, and give `result` in terms of `this['parameters']`,
 * `this['returnType']`, `this['thisType']` and `this['overload']`.
 *
 * `this` cannot be named inside an object type: `=> { value: this['returnType'] }` is the error TS2526. Give that type a
 * name, as `Box` has here.
 *
 * @example
 * ```ts
 * import type { MapOverloads, OverloadMapper } from 'ts-overloads';
 *
 * interface OrNull extends OverloadMapper {
 *   result: (...args: this['parameters']) => this['returnType'] | null;
 * }
 *
 * type Lenient = MapOverloads<(text: string) => Date, OrNull>;
 * //=> (text: string) => Date | null
 *
 * interface Box<Value> {
 *   value: Value;
 * }
 * interface Boxing extends OverloadMapper {
 *   result: (...args: this['parameters']) => Box<this['returnType']>;
 * }
 *
 * type Boxed = MapOverloads<(text: string) => Date, Boxing>;
 * //=> (text: string) => Box<Date>
 * ```
 */
export interface OverloadMapper {
  /** The overload as a function type, as `OverloadsOf` gives it. `MapOverloads` fills it in. */
  overload: unknown;
  /** Its parameters, with their names. */
  parameters: unknown extends this['overload']
    ? unknown[]
    : this['overload'] extends ((...args: infer Params extends List) => void) | SkipCheck<infer _>
      ? Params
      : never;
  /** Its return type. */
  returnType: this['overload'] extends ((...args: never) => infer Return) | SkipCheck<infer _> ? Return : never;
  /** Its `this` type, or `unknown` if it declares none. */
  thisType: ThisParameterType<this['overload']>;
  /** The function type that replaces the overload, or `never` to drop it. */
  result: unknown;
}
