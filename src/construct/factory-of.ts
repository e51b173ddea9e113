import type { AnyClass } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { ConstructorOverloadParameters, LastConstructor } from '../inspect/constructor-overload-parameters.js';
import type { InSafeOrder } from '../order/call-order.js';
import type { TooMany, WithinConstructorLimit } from '../signature/limit.js';
import type { ConstructSignaturesOf } from '../signature/read.js';
import type { Rebuild } from '../signature/rebuild.js';
import type { EachConverted } from './convert.js';

/**
 * A function with the overloads of a constructor, so that every other type applies to it. Type parameters stay, and
 * static members are left out.
 *
 * @example
 * ```ts
 * import type { FactoryOf, ReturnTypeFor } from 'ts-overloads';
 *
 * declare class Span {
 *   constructor(from: number, to: number);
 *   constructor(text: string);
 * }
 *
 * type MakeSpan = FactoryOf<typeof Span>;
 * //=> ((from: number, to: number) => Span) & ((text: string) => Span)
 * // From here on, `ts-overloads/plain` would read each type parameter as its constraint.
 * type Days = ReturnTypeFor<FactoryOf<SetConstructor>, [Date[]]>;
 * //=> Set<Date>
 * ```
 */
export type FactoryOf<Class extends AnyClass> = Edge<
  Class,
  {
    exact: AsFactories<Class>;
    usual: (...args: ConstructorOverloadParameters<Class>) => LastConstructor<[Class]>['instance'];
  }
>;

type AsFactories<Class> =
  Class extends WithinConstructorLimit<Class>
    ? Rebuild<EachConverted<Class, InSafeOrder<() => void, ConstructSignaturesOf<Class>>, 'construct', 'call'>>
    : TooMany<Class>;
