import type { List } from '../basic/list.js';
import type { Fits, IsAny, SkipCheck } from '../basic/logic.js';
import type { IsSameNow } from '../compiler/now.js';
import type { IsOverloaded } from './limit.js';
import type { AsSignatures, Signature, Signatures, WithParameters } from './signature.js';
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

/**
 * The signatures, with `unknown` in the place of the compiler's error type.
 *
 * Reading spreads a rest parameter into a list. For one that no list fits, such as `[1] & [1, 2]`, the compiler puts in
 * its error type without a word. That shows as `any`, and turns every conditional type that tests it into itself.
 */
type WithoutErrors<All extends Signatures> =
  IsTheErrorType<All[number]['parameters'][number], All> extends true
    ? AsSignatures<{ [K in keyof All]: WithParameters<All[K], EachWithoutError<All[K]['parameters']>> }>
    : All;

type EachWithoutError<Params> = {
  [K in keyof Params]: IsTheErrorType<Params[K], K> extends true ? unknown : Params[K];
};

// Only the error type makes this conditional type give something other than 0. It also survives a union with `unknown`,
// which swallows a type parameter that the test would wait for.
type IsTheErrorType<T, Known> = [0 extends T | (Known extends unknown ? unknown : never) ? 0 : 0] extends [1]
  ? true
  : false;
