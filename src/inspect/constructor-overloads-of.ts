import type { AnyClass, AnyConstructor, Fits } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { TooMany, WithinConstructorLimit } from '../signature/limit.js';
import type { ConstructSignaturesOf } from '../signature/read.js';
import type { Signatures } from '../signature/signature.js';

/**
 * Every overload of a constructor, as a tuple in declaration order. Those of an abstract class stay abstract.
 * A private or protected one is read like any other.
 *
 * @example
 * ```ts
 * import type { ConstructorOverloadsOf } from 'ts-overloads';
 *
 * declare class Span {
 *   constructor(from: number, to: number);
 *   constructor(text: string);
 *   length: number;
 * }
 *
 * type All = ConstructorOverloadsOf<typeof Span>;
 * //=> [new (from: number, to: number) => Span, new (text: string) => Span]
 * ```
 */
export type ConstructorOverloadsOf<Class extends AnyClass> = Edge<
  Class,
  { exact: EachConstructor<Class>; usual: [Class] }
>;

type EachConstructor<Class> =
  Class extends WithinConstructorLimit<Class>
    ? IsAbstract<Class> extends false
      ? Constructors<ConstructSignaturesOf<Class>>
      : AbstractConstructors<ConstructSignaturesOf<Class>>
    : TooMany<Class>;

// A private or protected constructor fits neither, and cannot be told to be abstract.
type IsAbstract<Class> = [Class] extends [new (...args: never) => unknown] ? false : Fits<Class, AnyConstructor>;

type Constructors<All extends Signatures> = {
  [K in keyof All]: new (...args: All[K]['parameters']) => All[K]['returnType'];
};

type AbstractConstructors<All extends Signatures> = {
  [K in keyof All]: abstract new (...args: All[K]['parameters']) => All[K]['returnType'];
};
