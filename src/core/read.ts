import type { Fits, IsAny } from './logic.js';
import type { AsSignatures, Signature, Signatures } from './signature.js';
import type { Window } from './window.js';
import type { CallWindows, ConstructWindows, Gap0, WindowGap } from './windows.generated.js';

// Reading goes from the last signature to the first, one window at a time:
// 1. `unread` looks for the start mark, and gives the number of signatures left, or 'more' than one window holds.
// 2. The window of just that size infers them. No slot is spare, so a repeated signature is never taken for padding.
// 3. After 'more', the gap grows by one window, and it starts again.

/** The call signatures of `F` in declaration order. `F` must be within the limit, and no union. */
export type SignaturesOf<F> = IsAny<F> extends true ? [AnySignature] : ReadAll<F, 'call'>;

export type ConstructSignaturesOf<F> = IsAny<F> extends true ? [AnySignature] : ReadAll<F, 'construct'>;

type AnySignature = Signature<unknown, any[], any>;

interface Windows<F, Skip extends object> {
  call: CallWindows<F, Skip>;
  construct: ConstructWindows<F, Skip>;
}

/** Call signatures or construct signatures. */
export type Kind = keyof Windows<unknown, Gap0>;

// Most functions fit one window, and are spared the loop.
export type ReadAll<F, Of extends Kind> = Windows<F, Gap0>[Of]['unread'] extends 'more'
  ? AsSignatures<Read<F, Of, Gap0, []>>
  : Windows<F, Gap0>[Of]['block'];

type Read<F, Of extends Kind, Skip extends object, Later extends Signatures> = Windows<
  F,
  Skip
>[Of]['unread'] extends 'more'
  ? Read<F, Of, Window<WindowGap, Skip>, [...Windows<F, Skip>[Of]['block'], ...Later]>
  : [...Windows<F, Skip>[Of]['block'], ...Later];

/** Whether, of two signatures of one function, `S` is declared before `Other`. It then has more after it. */
export type IsDeclaredBefore<S extends Signature, Other extends Signature> = Fits<
  `${ReadAll<Other['skip'], 'call'>['length']}`,
  keyof ReadAll<S['skip'], 'call'>
>;
