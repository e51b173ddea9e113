import type { IsSameNow } from './now.js';
import type { SignaturesOf } from './read.js';
import type { Signatures } from './signature.js';

/**
 * Whether `F` is one signature and nothing else: no type parameter, no predicate and no property. Most functions are,
 * and take a short path. `F` must be within the limit, and no union.
 */
export type IsBareSignature<F, All extends Signatures = SignaturesOf<F>> = All['length'] extends 1
  ? IsSameNow<F, (...args: All[0]['parameters']) => All[0]['returnType'], F>
  : false;
