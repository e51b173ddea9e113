import type { Assumed, GenericRewrite } from '#engine/overload.js';
import type { OrElse } from '../basic/logic.js';
import type { Kind } from '../signature/read.js';
import type { Unchanged } from '../signature/rewrite.js';
import type { Signature, Signatures } from '../signature/signature.js';

/** Each signature as one of the other kind. */
export type EachConverted<F, All extends Signatures, From extends Kind, To extends Kind> = {
  [K in keyof All]: OrElse<GenericRewrite<F, All[K], Unchanged, From, To>, Erased<Assumed<F, All[K], From>>[To]>;
};

interface Erased<S extends Signature> {
  call: (...args: S['parameters']) => S['returnType'];
  construct: new (...args: S['parameters']) => S['returnType'];
}
