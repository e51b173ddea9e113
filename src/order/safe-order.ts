import type { Arities, BeforeRest, IsFixedLength, List } from '../basic/list.js';
import type { IsLiteral } from '../basic/literal.js';
import type { IsFound } from '../basic/logic.js';
import type { Next } from '../basic/next.generated.js';
import type { CanEnd, Remaining } from '../signature/remaining.js';
import type { Signatures } from '../signature/signature.js';
import type { GoesFirst, InCallOrder } from './call-order.js';

/**
 * The order to rebuild signatures in. The compiler no longer moves a rebuilt signature forward for its literal. So
 * where an earlier overload would then take its calls, this is the call order. Otherwise it is the declared one.
 */
export type InSafeOrder<F, All extends Signatures> = All['length'] extends 1
  ? All
  : HidesLiteral<F, All, BeforeSomeLiteral<F, All>> extends true
    ? InCallOrder<F, All>
    : All;

// Only these lists can hide a literal. Most functions have none, since their catch-all comes last.
type BeforeSomeLiteral<
  F,
  All extends Signatures,
  Index extends number = 0,
  Earlier = never,
  Found = never,
> = Index extends All['length']
  ? Found
  : GoesFirst<F, All[Index]> extends true
    ? BeforeSomeLiteral<F, All, Next[Index], Earlier, Earlier>
    : BeforeSomeLiteral<F, All, Next[Index], Earlier | All[Index]['parameters'], Found>;

type HidesLiteral<
  F,
  All extends Signatures,
  Suspects,
  Index extends number = 0,
  Earlier = never,
> = Index extends All['length']
  ? false
  : GoesFirst<F, All[Index]> extends false
    ? HidesLiteral<F, All, Suspects, Next[Index], Earlier | All[Index]['parameters']>
    : IsHidden<All[Index]['parameters'], Earlier, Suspects> extends true
      ? true
      : HidesLiteral<F, All, Suspects, Next[Index], Earlier>;

// The test against all suspects at once is cheap, and spares most signatures the test against each.
type IsHidden<Params, Earlier, Suspects> =
  IsFound<Suspects> extends true
    ? IsFound<Extract<OnlyLiterals<WithoutRest<Arities<Params>>>, Suspects>> extends true
      ? CanEnd<Remaining<Earlier, WithoutRest<Arities<Params>>, 'overlapping'>>
      : false
    : false;

type OnlyLiterals<Params> = { [K in keyof Params]: IsLiteral<Params[K]> extends true ? Params[K] : never };

// A list with a rest element fits no fixed one, though a call may stop before it.
type WithoutRest<Lists> = Lists extends List
  ? Lists | (IsFixedLength<Lists> extends true ? never : BeforeRest<Lists>)
  : never;
