import type { IsAny, None, SkipCheck } from '../../../basic/logic.js';
import type { HiddenObject, When } from '../../../compiler/hold-back.js';
import type { Members } from '../../../compiler/inheriting.js';
import type { IsErased } from '../../../signature/function-of.js';
import type { Kind, ReadAll } from '../../../signature/read.js';
import type { Signature } from '../../../signature/signature.js';
import type { Generic } from '../combine/generic.js';
import type { Callables, IsLone } from '../combine/sets.js';
import type { Measured } from '../type-parameters/measure.js';
import type { IndexAmongGenerics, IsTooLarge, Searched, TakenOut } from './take-out.js';

/** Whether some signature of `F` is generic. A generic probe combines with plain signatures only. */
export type HasGenerics<F, Of extends Kind = 'call'> =
  Probed<F> extends Callables[Of] ? false : IsAny<F> extends true ? false : true;

type Probed<F> = F extends object ? Members<F | Unmatchable> : never;

interface Unmatchable {
  <_T extends Unmatchable>(): never;
  new <_T extends Unmatchable>(): never;
}

/**
 * The signature `S` of `F` as a `Generic`. It is `'plain'` if it has no type parameters, and `'erased'` if it has some
 * but cannot be applied.
 *
 *     { (): null; <T>(item: T): T }   and   its second signature   gives   a Generic with a count of 1
 */
export type GenericOf<F, S extends Signature, Of extends Kind = 'call'> =
  HasGenerics<F, Of> extends false
    ? 'plain'
    : Classified<HiddenObject<F, F>, S, Of> extends
          (infer Found extends Generic | 'plain' | 'erased') | SkipCheck<infer _>
      ? Found
      : never;

type Classified<F extends object, S extends Signature, Of extends Kind> = ReadAll<F, Of>['length'] extends 1
  ? OrErased<Measured<F, S, Of>>
  : IsTooLarge<F, Of> extends true
    ? IsErased<F, S> extends true
      ? 'erased'
      : 'plain'
    : AmongOthers<F, S, Of, IndexAmongGenerics<F, S, Of>>;

type OrErased<G> = G extends None ? 'erased' : G;

type AmongOthers<F extends object, S extends Signature, Of extends Kind, Index> = Index extends number
  ? IsLone<Searched<F, Index, Of>, Of> extends true
    ? OrErased<Measured<When<F, TakenOut<F, Index, Of>>, S, Of>>
    : 'erased'
  : 'plain';
