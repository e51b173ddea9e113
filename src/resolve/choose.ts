import type { IsLoneGeneric } from '../core/erased.js';
import type { HasHead, List } from '../core/list.js';
import type { SignaturesOf } from '../core/read.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { Next } from '../core/windows.generated.js';
import type { Rank } from './call-order.js';
import type { AppliedToCall } from './generic/apply.js';
import type { RemainingIfGeneric } from './loosened.js';
import type { IsSubtype } from './subtype.js';

/** The signature that a call of `F` resolves to, or `never`. A union of argument lists distributes. */
export type Chosen<F, Args extends List> = Args extends unknown
  ? IsLoneGeneric<F> extends true
    ? AppliedToCall<F, SignaturesOf<F>[0], [...Args]>
    : Best<SignaturesOf<F>, Ranks<F, SignaturesOf<F>, [...Args]>>
  : never;

type Ranks<F, All extends Signatures, Args extends List> = { [K in keyof All]: RankForCall<F, All[K], Args> };

type RankForCall<
  F,
  S extends Signature,
  Args extends List,
  Params = OneByOne<S['parameters'], Args>,
> = Args extends Params
  ? Rank<S['parameters'], IsSubtype<Args, Params>>
  : [] extends RemainingIfGeneric<F, S, Args>
    ? Rank<S['parameters'], true>
    : never;

// A tuple is compared with a bare array by the union of its elements, in which one `any` would hide the others.
type OneByOne<Params extends List, Args> = never[] extends Params
  ? [Args, HasHead<Params>] extends [[unknown, ...unknown[]], false]
    ? [Params[number], ...Params]
    : Params
  : Params;

type Best<All extends Signatures, Ranked extends List> = [Ranked[number]] extends [never]
  ? never
  : All[IndexOf<Ranked, Lowest<Ranked[number]>> & number];

type Lowest<Found> = 0 extends Found ? 0 : 1 extends Found ? 1 : 2 extends Found ? 2 : 3;

type IndexOf<Ranked extends List, Wanted, Index extends number = 0> = Wanted extends Ranked[Index]
  ? Index
  : IndexOf<Ranked, Wanted, Next[Index]>;
