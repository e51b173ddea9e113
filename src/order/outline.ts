import type { IsIrregular, List } from '../basic/list.js';
import type { IsLiteralMember } from '../basic/literal.js';
import type { AnyFunction, HasStrictNulls, IsSame } from '../basic/logic.js';
import type { FitsNow } from '../compiler/now.js';
import type { Signature } from '../signature/signature.js';

/** A parameter list with only the kind of each type. The compiler remembers the kind of a type that it has seen. */
export type OutlineOf<Params extends List> = { [K in keyof Params]: KindOf<Params[K]> };

type KindOf<T, Whole = T> = T extends Missing
  ? 'other'
  : T extends object
    ? ObjectKind<T>
    : IsLiteralMember<T> extends true
      ? KindOfLiteral<T, Whole>
      : 'other';

// Without `strictNullChecks` no parameter has an `undefined` of its own, and `null` passes for a function.
type Missing = HasStrictNulls extends true ? undefined : never;
type ObjectKind<T> = T extends AnyFunction ? (IsSame<T, null> extends true ? 'literal' : 'callback') : 'other';

type KindOfLiteral<T, Whole> = [Whole] extends [T]
  ? 'literal'
  : [Whole] extends [T | Missing]
    ? 'literal or undefined'
    : 'other';

/** Whether an intersection could take what is left of two of these signatures for one. */
export type MayLookAlike<S extends Signature> = S extends unknown ? IsRisky<S['parameters']> : never;
type IsRisky<Params extends List> =
  FitsNow<'callback', OutlineOf<Params>[number], Params['length']> extends true ? true : IsIrregular<Params>;
