import type { Fits } from '../../basic/logic.js';
import type { IsErased } from '../../signature/function-of.js';
import type { IsOverloaded } from '../../signature/limit.js';
import type { Signature } from '../../signature/signature.js';
import type { HasWrittenLiteral } from '../../signature/written-literal.js';

// The answers of `ts-overloads/plain` to the questions in ../generic/classify.ts. A type parameter reads as its constraint.

export type HasGenerics<_F> = false;
export type IsGeneric<_F, _S extends Signature> = false;

export type TakesAsErased<F, S extends Signature> = Fits<IsErased<F, S>, false>;

export type ReadsExactly<F, S extends Signature> = TakesAsErased<F, S>;

export type HasConst<_F, _S extends Signature> = false;

export type InfersFromThis<_F, _S> = false;

export type LoosestResult<_F, S extends Signature> = S['returnType'];

export type GoesFirst<_F, S extends Signature> = HasWrittenLiteral<S['parameters']>;

export type IsOnePlain<F> = Fits<F extends unknown ? IsOverloaded<F> : never, false>;

export type IsRepeatedGeneric<_F, _S extends Signature> = false;

export type MaybeGeneric<_F, _S> = never;
