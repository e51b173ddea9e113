import type { IsErased } from '../core/erased.js';
import type { IsAny, None } from '../core/logic.js';
import type { Kind, ReadAll } from '../core/read.js';
import type { Signature } from '../core/signature.js';
import type { Generic } from './generic.js';
import type { Measured } from './measure.js';
import type { HiddenObject, When } from './now.js';
import type { Callables, IsLone, Members } from './sets.js';
import type { IndexAmongGenerics, Searched, TakenOut } from './take-out.js';

/** Whether some signature of `F` is generic. A generic probe combines with plain signatures only. */
export type HasGenerics<F, Of extends Kind = 'call'> =
  Probed<F> extends Callables[Of] ? false : IsAny<F> extends true ? false : true;

type Probed<F> = F extends object ? Members<F | Unmatchable> : never;

interface Unmatchable {
  <_T extends Unmatchable>(): never;
  new <_T extends Unmatchable>(): never;
}

/**
 * The signature `S` of `F` as a `Generic`. It is `'plain'` if it has no type parameters, and `'opaque'` if it has some
 * but cannot be applied.
 */
export type GenericOf<F, S extends Signature, Of extends Kind = 'call'> =
  HasGenerics<F, Of> extends false
    ? 'plain'
    : Classified<HiddenObject<F, F>, S, Of> extends
          (infer Found extends Generic | 'plain' | 'opaque') | NoInfer<infer _Anything>
      ? Found
      : never;

// Past 64 overloads, the comparisons of each with each would cost too much.
type Classified<F extends object, S extends Signature, Of extends Kind> = ReadAll<F, Of>['length'] extends 1
  ? OrOpaque<Measured<F, S, Of>>
  : '64' extends keyof ReadAll<F, Of>
    ? IsErased<F, S> extends true
      ? 'opaque'
      : 'plain'
    : AmongOthers<F, S, Of, IndexAmongGenerics<F, S, Of>>;

export type IsGeneric<F, S extends Signature> = GenericOf<F, S> extends 'plain' ? false : true;

type OrOpaque<G> = G extends None ? 'opaque' : G;

type AmongOthers<F extends object, S extends Signature, Of extends Kind, Index> = Index extends number
  ? IsLone<Searched<F, Index, Of>, Of> extends true
    ? OrOpaque<Measured<When<F, TakenOut<F, Index, Of>>, S, Of>>
    : 'opaque'
  : 'plain';
