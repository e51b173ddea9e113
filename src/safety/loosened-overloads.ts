import type { IsLoosenedOverload } from '#engine/classify.js';
import type { AsList, List } from '../basic/list.js';
import type { AnyFunction } from '../basic/logic.js';
import type { Edge, TwoWay } from '../compiler/edge.js';
import type { Reading } from '../order/reading.js';
import type { FunctionOf } from '../signature/function-of.js';
import type { TooMany } from '../signature/limit.js';
import type { Compact } from '../signature/rebuild.js';
import type { Signatures } from '../signature/signature.js';

/**
 * The generic overloads that a rewrite or `Bind` would loosen or erase, as `OverloadsOf` lists them. Such an overload
 * may then take mistakes, give a wider result, or lose `const`. A function that stays fully checked gives `[]`.
 *
 * @example
 * ```ts
 * import type { LoosenedOverloads } from 'ts-overloads';
 *
 * declare function get<T, K extends keyof T>(from: T, key: K): T[K];
 * declare function add<T, Into extends Set<T>>(item: T, into: Into): void;
 *
 * [] satisfies LoosenedOverloads<typeof get>;
 *
 * type Loose = LoosenedOverloads<typeof add>;
 * //=> [(item: unknown, into: Set<unknown>) => void]
 * ```
 */
export type LoosenedOverloads<F extends AnyFunction> = Edge<
  F,
  {
    exact: F extends Reading<F>['limit'] ? AsList<Compact<EachIfLoosened<F, Reading<F>['declared']>>> : TooMany<F>;
    usual: TwoWay<F, List, never>;
  }
>;

type EachIfLoosened<F, All extends Signatures> = {
  [K in keyof All]: IsLoosenedOverload<F, All[K]> extends true ? FunctionOf<F, All[K]> : never;
};
