import type { IsSame } from '../core/logic.js';
import type { SignaturesOf } from '../core/read.js';
import type { AsSignatures } from '../core/signature.js';
import type { HasGenerics } from '../generics/classify.js';

/**
 * The signatures of `F`, with later declarations first where it is known to be merged from several.
 *
 * A call tries them in that order, and no type can see a merge. But the standard library is the same for everyone, and
 * there it decides whether `Promise.all` and `Promise.race` keep a tuple.
 */
export type InMergedOrder<F> =
  HasGenerics<F> extends false
    ? SignaturesOf<F>
    : true extends IsMerged<F, SignaturesOf<F>['length']>
      ? AsSignatures<LastFirst<SignaturesOf<F>>>
      : SignaturesOf<F>;

type IsMerged<F, Overloads> = Overloads extends 2
  ? IsSame<F, PromiseConstructor['all']> | IsSame<F, PromiseConstructor['race']>
  : false;

export type LastFirst<All> = All extends [...infer Earlier, infer Last] ? [Last, ...Earlier] : All;
