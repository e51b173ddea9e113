import type { OrElse } from '../core/logic.js';
import type { Kind } from '../core/read.js';
import type { Unchanged } from '../core/rewrite.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { Assumed, GenericRewrite } from '../generics/overload.js';

/** Each signature as one of the other kind. */
export type EachConverted<F, All extends Signatures, From extends Kind, To extends Kind> = {
  [K in keyof All]: OrElse<GenericRewrite<F, All[K], Unchanged, From, To>, Erased<Assumed<F, All[K], From>>[To]>;
};

interface Erased<S extends Signature> {
  call: (...args: S['parameters']) => S['returnType'];
  construct: new (...args: S['parameters']) => S['returnType'];
}
