import type { Kept } from '#engine/overload.js';
import type { AnyFunction, OrElse } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { Declarations } from '../order/reading.js';
import type { FunctionOf } from '../signature/function-of.js';
import type { TooMany } from '../signature/limit.js';
import type { AsFunction } from '../signature/rebuild.js';
import type { Signatures } from '../signature/signature.js';

/**
 * Every overload as it is declared, type parameters included, as a tuple in declaration order.
 *
 * In an ordinary function type the type parameters are renamed `T`, `U` and so on. Where that would lose more, the entry is
 * a `DeclaredOverload`. An overload that can be had in neither way reads as in `OverloadsOf`, which always erases.
 *
 * @example
 * ```ts
 * import type { DeclaredOverloadsOf } from 'ts-overloads';
 *
 * declare function wrap(): [];
 * declare function wrap<Item extends object>(item: Item): Item[];
 *
 * type All = DeclaredOverloadsOf<typeof wrap>;
 * //=> [() => [], <T extends object>(item: T) => T[]]
 * ```
 */
export type DeclaredOverloadsOf<F extends AnyFunction> = Edge<
  F,
  { exact: F extends Declarations<F>['limit'] ? EachDeclared<F, Declarations<F>['declared']> : TooMany<F>; usual: [F] }
>;

// `AsFunction`, so that the result can go to `Overloaded` while `F` is still generic.
type EachDeclared<F, All extends Signatures> = {
  [K in keyof All]: AsFunction<OrElse<Kept<F, All[K], 'declared'>, FunctionOf<F, All[K]>>>;
};
