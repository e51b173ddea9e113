import type { List } from '../basic/list.js';
import type { SkipCheck } from '../basic/logic.js';
import type { IsSameNow } from '../compiler/now.js';
import type { IsOverloaded } from './limit.js';
import type { Signature } from './signature.js';
import type { Gap0 } from './windows.generated.js';

/**
 * A list of the signature of `F` if that is all there is to it, with no overload, type parameter, predicate or property,
 * and else `[]`. Most functions are such, and take a short path. `F` must be no union.
 */
export type BareSignature<F> =
  IsOverloaded<F> extends true
    ? []
    : F extends ((this: infer This, ...args: infer Params extends List) => infer Return) | SkipCheck<infer _>
      ? IsSameNow<F, (...args: Params) => Return, F> extends true
        ? [Signature<This, Params, Return, Gap0>]
        : []
      : never;
