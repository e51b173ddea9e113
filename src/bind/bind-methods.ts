import type { List } from '../basic/list.js';
import type { AnyFunction, IsAny } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { Bind } from './bind.js';

/**
 * An object whose methods all have their leading arguments bound, as by `Bind`.
 *
 * Other properties, and modifiers, stay. A method that does not take the arguments becomes `never`.
 *
 * @example
 * ```ts
 * import type { BindMethods } from 'ts-overloads';
 *
 * interface Checks {
 *   length(text: string): number;
 *   length(value: unknown): null;
 * }
 * declare function check<Value>(value: Value): BindMethods<Checks, [Value]>;
 *
 * const ofText = check('four').length();
 * //=> number
 * const ofDate = check(new Date()).length();
 * //=> null
 * ```
 */
export type BindMethods<T extends object, Args extends List> = Edge<
  T,
  { exact: T extends unknown ? EachMethodBound<T, Args> : never; usual: EachMethodBound<T, Args> }
>;

type EachMethodBound<T, Args extends List> = [
  { [K in keyof T as K]: IsAny<T[K]> extends true ? T[K] : BindIfMethod<T[K], Args> },
][0];

type BindIfMethod<Member, Args extends List> = Member extends AnyFunction ? Bind<Member, Args> : Member;
