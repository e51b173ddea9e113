import type { List } from '../basic/list.js';
import type { AnyFunction } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { OverloadParameters } from '../inspect/overload-parameters.js';
import type { OverloadReturnType } from '../inspect/overload-return-type.js';
import type { Reading } from '../order/reading.js';
import type { TooMany } from '../signature/limit.js';
import type { ConstructSignaturesOf } from '../signature/read.js';
import type { Intersect, Join } from '../signature/rebuild.js';
import type { EachConverted } from './convert.js';

/**
 * A constructor with the overloads of a function: the inverse of `FactoryOf`. Type parameters stay, and `this`,
 * predicates and properties are left out.
 *
 * @example
 * ```ts
 * import type { Bind, ConstructorOf, FactoryOf } from 'ts-overloads';
 *
 * declare class Tile {
 *   constructor(side: number);
 *   constructor(label: string, width: number);
 * }
 *
 * type Door = ConstructorOf<Bind<FactoryOf<typeof Tile>, ['door']>>;
 * //=> new (width: number) => Tile
 * ```
 */
export type ConstructorOf<F extends AnyFunction> = Edge<
  F,
  { exact: AsConstructors<F>; usual: new (...args: OverloadParameters<F & CallableFunction>) => OverloadReturnType<F> }
>;

type AsConstructors<F> = F extends Reading<F>['limit']
  ? AsConstructor<Together<EachConverted<F, Reading<F>['toRebuild'], 'call', 'construct'>>>
  : TooMany<F>;

// An intersection would lose look-alikes, and would take `new (...args: any[])` for a mixin.
type Together<All extends List> = ConstructSignaturesOf<Intersect<All>>['length'] extends All['length']
  ? Intersect<All>
  : Join<All>;

type AsConstructor<T> = [T] extends [infer Class extends new (...args: never) => unknown] ? Class : never;
