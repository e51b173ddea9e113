import type { TooMany, WithinConstructorLimit } from '../core/limit.js';
import type { AnyConstructor } from '../core/logic.js';
import type { ConstructSignaturesOf } from '../core/read.js';
import type { Signatures } from '../core/signature.js';

/**
 * Every overload of a constructor, as a tuple in declaration order. Those of an abstract class stay abstract.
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
export type ConstructorOverloadsOf<Class extends AnyConstructor> =
  Class extends WithinConstructorLimit<Class>
    ? [Class] extends [new (...args: never) => unknown]
      ? Constructors<ConstructSignaturesOf<Class>>
      : AbstractConstructors<ConstructSignaturesOf<Class>>
    : TooMany<Class>;

type Constructors<All extends Signatures> = {
  [K in keyof All]: new (...args: All[K]['parameters']) => All[K]['returnType'];
};

type AbstractConstructors<All extends Signatures> = {
  [K in keyof All]: abstract new (...args: All[K]['parameters']) => All[K]['returnType'];
};
