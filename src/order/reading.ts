import type { List } from '../basic/list.js';
import type { Fits } from '../basic/logic.js';
import type { FitsNow, IsSameNow } from '../compiler/now.js';
import type { WithinLimit } from '../signature/limit.js';
import type { SignaturesOf } from '../signature/read.js';
import type { AsSignatures, Signature } from '../signature/signature.js';
import type { InCallOrder, InSafeOrder } from './call-order.js';

/**
 * The overloads of `F`, in each order that a feature needs. A member is worked out only when it is asked for.
 *
 * Test `limit` first, which also takes a union apart:
 *
 *     F extends Reading<F>['limit'] ? Work<Reading<F>['declared']> : TooMany<F>
 */
export interface Reading<in out F> extends Declarations<F> {
  /** What a search for a call's overload starts from: as declared, but for the merged interfaces that we know of. */
  candidates: InMergedOrder<F>;
  /** As a call tries them: those with a literal parameter first. */
  tried: InCallOrder<F, InMergedOrder<F>>;
  /** The order in which a function that is rebuilt from them resolves calls as `F` does. */
  toRebuild: InSafeOrder<F, InMergedOrder<F>>;
}

/** The part for a type that needs no other order. Those need the engine, which a library would then have to inline. */
export interface Declarations<in out F> {
  /** `unknown`, or `never` for a function with more than 256 overloads. */
  limit: WithinLimit<F>;
  /** As they are written. */
  declared: SignaturesOf<F>;
}

/**
 * The signatures of `F`, with later declarations first where it is known to be merged from several.
 *
 * A call tries them in that order, and no type can see a merge. But the standard library and Node's typings are the
 * same for everyone, and `KnownMerges` has the places where their order changes a result.
 */
type InMergedOrder<F> = SignaturesOf<F>['length'] extends 1
  ? SignaturesOf<F>
  : FitsNow<SignaturesOf<F>[0], Signature<unknown, List, KnownMerges[1]>, F> extends true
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
