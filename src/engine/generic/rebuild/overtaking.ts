import type { Arities, BeforeRest, List } from '../../../basic/list.js';
import type { IsLiteral } from '../../../basic/literal.js';
import type { Fits } from '../../../basic/logic.js';
import type { Pair } from '../../../compiler/now.js';
import type { CanEnd, Remaining } from '../../../signature/remaining.js';
import type { Signature, Signatures } from '../../../signature/signature.js';
import type { IsSameGap } from '../isolate/take-out.js';

/**
 * Whether `S`, kept as declared, would take calls from an earlier overload that is rebuilt. The compiler tries a signature
 * with a written literal first, and a rebuilt one has none.
 *
 *     { (kind: 'a'): 1; <T>(kind: 'a', ...items: T[]): 2 }   and   the second   gives   true
 */
export type WouldOvertake<S extends Signature, All extends Signatures> =
  HasLiteralParameter<S['parameters']> extends true ? SharesCallWithEarlier<S, All> : false;

type SharesCallWithEarlier<S extends Signature, All> = All extends readonly [
  infer First extends Signature,
  ...infer Later,
]
  ? IsSameGap<First['skip'], S['skip']> extends true
    ? false
    : Pair<HasLiteralParameter<First['parameters']>, SharesCall<First['parameters'], S['parameters']>> extends [
          true,
          true,
        ]
      ? true
      : SharesCallWithEarlier<S, Later>
  : false;

type SharesCall<Earlier, Params> = CanEnd<Remaining<Earlier, BeforeRest<Arities<Params>>, 'overlapping'>>;

type HasLiteralParameter<Params extends List> = Fits<
  true,
  { [K in keyof Params]: IsLiteral<NonNullable<Params[K]>> }[number]
>;
