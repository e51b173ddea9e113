import type { List } from '../core/list.js';
import type { AnyFunction, None } from '../core/logic.js';
import type { FitsNow, IsResolved } from '../core/now.js';
import type { SignaturesOf } from '../core/read.js';
import type { AsSignatures, ParametersOf, ReturnOf, Signature, Signatures } from '../core/signature.js';
import type { Next } from '../core/windows.generated.js';
import type { ForCallNow } from '../generics/call.js';
import type { Assumed } from '../generics/overload.js';
import type { OverloadReturnType } from '../inspect/overload-return-type.js';
import type { InMergedOrder } from './merged.js';
import type { InSafeOrder } from './safe-order.js';

/**
 * The signature that a call inside a generic function resolves to, or `None`. As for the compiler there, a type
 * parameter among the arguments fits whatever its constraint does. `Known` holds the work back.
 */
export type ChosenNow<F, Args extends List, Known> = FirstTaking<F, InOrderNow<F, Known>, Args, Known>;

export type InOrderNow<F, Known> = AsSignatures<
  IsResolved<InSafeOrder<InMergedOrder<F>>, Known> extends true ? InSafeOrder<InMergedOrder<F>> : SignaturesOf<F>
>;

type FirstTaking<
  F,
  All extends Signatures,
  Args extends List,
  Known,
  Index extends number = 0,
> = Index extends All['length']
  ? None
  : TakesNow<F, All[Index], Args, Known> extends true
    ? ForCallNow<F, All[Index], Args>
    : FirstTaking<F, All, Args, Known, Next[Index]>;
type TakesNow<F, S extends Signature, Args extends List, Known> = FitsNow<
  Args,
  ParametersOf<ForCallNow<F, S, Args>>,
  Known
>;

/** What any overload of `F` may give. */
export type AnyReturn<F extends AnyFunction, Known> =
  IsResolved<F, Known> extends true
    ? IsResolved<EachAssumed<F, SignaturesOf<F>[number]>, Known> extends true
      ? ReturnOf<EachAssumed<F, SignaturesOf<F>[number]>>
      : unknown
    : OverloadReturnType<F>;
type EachAssumed<F, S> = S extends Signature ? Assumed<F, S> : never;
