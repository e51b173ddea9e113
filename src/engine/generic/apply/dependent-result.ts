import type { Fits, IsFound, IsSame } from '../../../basic/logic.js';
import type { Signature } from '../../../signature/signature.js';

/**
 * Whether the result of an erased signature seems to depend on a key of a type parameter, which erasure leaves as
 * `never`. Such a result is too narrow. It is often a recursive type too, on which the compiler gives up if it has to
 * compare it while it is generic.
 *
 *     (from: unknown, key: never) => never   gives   true
 */
export type IsLikelyDependent<S extends Signature> =
  IsFound<S['returnType']> extends false
    ? true
    : true extends AreNever<S['parameters']>[number]
      ? Fits<IsUsualConstant<S['returnType']>, false>
      : false;

type AreNever<Params> = { [K in keyof Params]: [Params[K]] extends [never] ? true : false };

type IsUsualConstant<T> = IsSame<T, void> | IsSame<T, boolean> | IsSame<T, string> | IsSame<T, number>;
