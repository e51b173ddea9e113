import type { List } from '../core/list.js';
import type { None } from '../core/logic.js';
import type { FitsNow, IsResolved } from '../core/now.js';
import type { SignaturesOf } from '../core/read.js';
import type { AsSignatures, ParametersOf, Signature, Signatures } from '../core/signature.js';
import type { Next } from '../core/windows.generated.js';
import type { ForCallNow } from '../generics/call.js';
import type { InMergedOrder } from './merged.js';
import type { InSafeOrder } from './safe-order.js';

/**
 * `AtOnce`, or `Wide` if that waits too or is `never`.
 *
 * While `Attempt` waits for a type parameter, the compiler takes `Found` for `unknown` to find a constraint for
 *
 *     Boxed<Attempt> extends [infer Found] ? (unknown extends Found ? OrWide<AtOnce, Wide, Found> : …) : never
 *
 * Such a type then has `AtOnce` for its constraint, and can be used inside a generic function.
 */
export type OrWide<AtOnce, Wide, Known> =
  IsResolved<AtOnce, Known> extends true ? (FitsNow<AtOnce, never, Known> extends true ? Wide : AtOnce) : Wide;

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
