import type { Fits, IsAny } from '../basic/logic.js';
import type { WithoutErrors } from './error-type.js';
import type { AsSignatures, Signature, Signatures } from './signature.js';
import type { CallWindows, ConstructWindows, Gap0 } from './windows.generated.js';

// Reading goes from the last signature to the first, one window at a time:
// 1. `unread` looks for the start mark, and gives the number of signatures left, or 'more' than one window holds.
// 2. The window of just that size infers them. No slot is spare, so a repeated signature is never taken for padding.
// 3. After 'more', the gap grows by one window, and it starts again.

/** The call signatures of `F` in declaration order. `F` must be within the limit, and no union. */
export type SignaturesOf<F> = IsAny<F> extends true ? [AnySignature] : FromWindows<CallWindows<F, Gap0>>;

export type ConstructSignaturesOf<F> = IsAny<F> extends true ? [AnySignature] : FromWindows<ConstructWindows<F, Gap0>>;

type AnySignature = Signature<unknown, any[], any>;

/** Call signatures or construct signatures. */
export type Kind = 'call' | 'construct';

/** The signatures of either kind. */
export type ReadAll<F, Of extends Kind> = FromWindows<BothWindows<F>[Of]>;

interface BothWindows<F> {
  call: CallWindows<F, Gap0>;
  construct: ConstructWindows<F, Gap0>;
}

type AnyWindows = Record<string, any>;

// Most functions fit one window, and are spared the loop.
type FromWindows<Last extends AnyWindows> = Last['unread'] extends 'more'
  ? WithoutErrors<AsSignatures<Read<Last, []>>>
  : WithoutErrors<Last['block']>;

type Read<Current extends AnyWindows, Later extends Signatures> = Current['unread'] extends 'more'
  ? Read<Current['next'], [...Current['block'], ...Later]>
  : [...Current['block'], ...Later];

/** Whether, of two signatures of one function, `S` is declared before `Other`. It then has more after it. */
export type IsDeclaredBefore<S extends Signature, Other extends Signature> = Fits<
  `${SignaturesOf<Other['skip']>['length']}`,
  keyof SignaturesOf<S['skip']>
>;
