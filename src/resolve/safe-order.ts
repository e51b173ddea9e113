import type { Arities } from '../core/list.js';
import type { IsLiteral } from '../core/literal.js';
import type { Fits } from '../core/logic.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { Next } from '../core/windows.generated.js';
import type { GoesFirst, InCallOrder } from './call-order.js';
import type { Remaining } from './remaining.js';

/**
 * The order to rebuild signatures in. The compiler no longer moves a rebuilt signature forward for its literal. So
 * where an earlier overload would then take its calls, this is the call order. Otherwise it is the declared one.
 */
export type InSafeOrder<All extends Signatures> = All['length'] extends 1
  ? All
  : HidesLiteral<All, OrdinaryLists<All[number]>> extends true
    ? InCallOrder<All>
    : All;

type OrdinaryLists<S> = S extends Signature
  ? GoesFirst<S['parameters']> extends true
    ? never
    : S['parameters']
  : never;

// `Earlier` holds the ordinary lists so far. `AfterOrdinary` says that there are some, which is costly to ask of it.
type HidesLiteral<
  All extends Signatures,
  Ordinary,
  Index extends number = 0,
  Earlier = never,
  AfterOrdinary = false,
> = Index extends All['length']
  ? false
  : GoesFirst<All[Index]['parameters']> extends false
    ? HidesLiteral<All, Ordinary, Next[Index], Earlier | All[Index]['parameters'], true>
    : IsHidden<All[Index]['parameters'], Earlier, Ordinary, AfterOrdinary> extends true
      ? true
      : HidesLiteral<All, Ordinary, Next[Index], Earlier, AfterOrdinary>;

// The test against all ordinary lists at once is cheap, and spares most signatures the test against each.
type IsHidden<Params, Earlier, Ordinary, AfterOrdinary> = AfterOrdinary extends true
  ? [Extract<OnlyLiterals<Arities<Params>>, Ordinary>] extends [never]
    ? false
    : Fits<[], Remaining<Earlier, Arities<Params>, 'overlapping'>>
  : false;

type OnlyLiterals<Params> = { [K in keyof Params]: IsLiteral<Params[K]> extends true ? Params[K] : never };
