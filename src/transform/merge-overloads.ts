import type { IsOnePlain } from '#engine/classify.js';
import type { Assumed, Kept } from '#engine/overload.js';
import type { AllPassed, AsList, AtFirst, Fill, HasHead, HasHeads, Head, List, Tail } from '../basic/list.js';
import type { AnyFunction, IsUnion } from '../basic/logic.js';
import type { Next } from '../basic/next.generated.js';
import type { Edge } from '../compiler/edge.js';
import type { OverloadParameters } from '../inspect/overload-parameters.js';
import type { UsualOrItself } from '../inspect/usual.js';
import type { Reading } from '../order/reading.js';
import type { PlainFunction } from '../signature/function-with.js';
import type { TooMany } from '../signature/limit.js';
import type { AsFunction } from '../signature/rebuild.js';
import type { AsSignatures, Signatures } from '../signature/signature.js';

/**
 * One signature that takes at each position what any overload does, and gives any overload's result.
 *
 * It types a fake, which can then name its parameters and return for one case only. A parameter has its name from the
 * first overload with one there, and is optional unless all require it. A lone generic signature stays as it is. Among
 * several, a type parameter reads as its constraint.
 *
 * @example
 * ```ts
 * import type { MergeOverloads } from 'ts-overloads';
 *
 * interface Load {
 *   (path: string): ArrayBuffer;
 *   (path: string, as: 'text'): string;
 * }
 *
 * const fake: MergeOverloads<Load> = (path) => `text of ${path}`;
 * //=> (path: string, as?: 'text' | undefined) => string | ArrayBuffer
 * ```
 */
export type MergeOverloads<F extends AnyFunction> = Edge<
  F,
  {
    exact: F extends Reading<F>['limit'] ? Merged<F, Reading<F>['declared']> : TooMany<F>;
    usual: UsualOrItself<F>;
    parts: OverloadParameters<F>;
  }
>;

type Merged<F, All extends Signatures> = AsFunction<
  [All['length'], IsOnePlain<F>] extends [1, false]
    ? Kept<F, All[0]>
    : CoveringByPosition<AsSignatures<{ [K in keyof All]: Assumed<F, All[K]> }>>
>;

type CoveringByPosition<All extends Signatures> = PlainFunction<
  All[number]['this'],
  AsList<ByPosition<{ [K in keyof All]: All[K]['parameters'] }>>,
  All[number]['returnType']
>;

type ByPosition<Lists extends List, Done extends List = []> =
  true extends HasHeads<Lists[number]>
    ? ByPosition<
        { [K in keyof Lists]: AfterPosition<Lists[K]> },
        [...Done, ...AsList<Element<FirstHead<Lists>, Lists[number]>>]
      >
    : [Lists[number]] extends [readonly []]
      ? Done
      : [...Done, ...rest: AsList<Lists[number]>[number][]];

type AfterPosition<L> = L extends readonly [] ? L : Tail<L>;

type FirstHead<Lists extends List, Index extends number = 0> =
  true extends HasHeads<Lists[Index]> ? OneHead<Lists[Index]> : FirstHead<Lists, Next[Index]>;

// The members of a union of lists are in no order, so one of their names would be a matter of chance.
type OneHead<Lists> = true extends IsUnion<Heads<Lists>> ? [value: unknown] : Heads<Lists>;
type Heads<Lists> = Lists extends unknown
  ? HasHead<Lists> extends true
    ? AllPassed<Fill<Head<Lists>, 0>>
    : never
  : never;

type Element<Named, Lists> = [Lists] extends [readonly [unknown, ...unknown[]]]
  ? Fill<Named, AtFirst<Lists>>
  : Partial<Fill<Named, AtFirst<Lists>>>;
