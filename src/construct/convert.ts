import type { Converted } from '#engine/overload.js';
import type { Kind } from '../signature/read.js';
import type { Signatures } from '../signature/signature.js';

/** Each signature as one of the other kind. */
export type EachConverted<F, All extends Signatures, From extends Kind, To extends Kind> = {
  [K in keyof All]: Converted<F, All[K], From, To>;
};
