import type { AnyClass } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { TooMany, WithinConstructorLimit } from '../signature/limit.js';
import type { ConstructSignaturesOf } from '../signature/read.js';

/**
 * The parameter lists of all overloads of a constructor, as a union. `ConstructorParameters` gives only the last.
 *
 * @example
 * ```ts
 * import type { ConstructorOverloadParameters } from 'ts-overloads';
 *
 * declare class Span {
 *   constructor(from: number, to: number);
 *   constructor(text: string);
 * }
 *
 * type Args = ConstructorOverloadParameters<typeof Span>;
 * //=> [from: number, to: number] | [text: string]
 * ```
 */
export type ConstructorOverloadParameters<Class extends AnyClass> = Edge<
  Class,
  {
    exact: Class extends WithinConstructorLimit<Class>
      ? ConstructSignaturesOf<Class>[number]['parameters']
      : TooMany<Class>;
    usual: LastConstructor<[Class]>['parameters'];
  }
>;

/** What the built-in utilities read. `any` gets a class with a private constructor past their constraint. */
export interface LastConstructor<Class extends [any]> {
  parameters: ConstructorParameters<Class[0]>;
  instance: InstanceType<Class[0]>;
}
