import type { List } from '../basic/list.js';
import type { Fits } from '../basic/logic.js';
import type { FitsNow, IsSameNow } from '../compiler/now.js';
import type { SignaturesOf } from '../signature/read.js';
import type { AsSignatures, Signature } from '../signature/signature.js';

/**
 * The signatures of `F`, with later declarations first where it is known to be merged from several.
 *
 * A call tries them in that order, and no type can see a merge. But the standard library and Node's typings are the
 * same for everyone, and `KnownMerges` has the places where their order changes a result.
 */
export type InMergedOrder<F> =
  FitsNow<SignaturesOf<F>[0], Signature<unknown, List, KnownMerges[1]>, F> extends true
    ? AsSignatures<Reordered<F, SignaturesOf<F>>>
    : SignaturesOf<F>;

type Reordered<F, All> = All extends [infer First extends Signature, ...infer Later extends [Signature, ...Signature[]]]
  ? true extends IsMerged<F, First['returnType'], KnownMerges>
    ? [...Later, First]
    : All
  : All;

/** Functions whose first overload comes from an earlier declaration than the others, each with what that returns. */
type KnownMerges =
  | [PromiseConstructor['all'], Promise<unknown>]
  | [PromiseConstructor['race'], Promise<unknown>]
  | [Global<'setTimeout'>, number]
  | [Global<'setInterval'>, number];
type Global<Name> = Name extends keyof typeof globalThis ? (typeof globalThis)[Name] : never;

type IsMerged<F, FirstReturn, Merge> = Merge extends [infer Known, infer Return]
  ? IsSameNow<F, Known, F> extends true
    ? Fits<FirstReturn, Return>
    : false
  : never;

export type LastFirst<All> = All extends [...infer Earlier, infer Last] ? [Last, ...Earlier] : All;
