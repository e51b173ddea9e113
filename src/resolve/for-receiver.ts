import type { IsGeneric } from '#engine/classify.js';
import type { Fits } from '../basic/logic.js';
import type { FitsNow } from '../compiler/now.js';
import type { IsSubtype } from '../compiler/subtype.js';
import type { LastFirst } from '../order/merged.js';
import type { Reading } from '../order/reading.js';
import type { Compact } from '../signature/rebuild.js';
import type { AsSignatures, Signature, Signatures } from '../signature/signature.js';

/**
 * The signatures of `F` that take this receiver, for the native `bind`, `call` and `apply`.
 *
 * The built-in types use the last overload, and what they got right has to stay so. If an earlier one takes all its
 * calls, it must come from a later declaration of a merged interface, which a real call tries first.
 */
export type ForReceiver<F, Receiver, All extends Signatures = Reading<F>['candidates']> = AsSignatures<
  Compact<EachTaking<IsLastHidden<F, All> extends true ? AsSignatures<LastFirst<All>> : All, Receiver>>
>;

type EachTaking<All extends Signatures, Receiver> = { [K in keyof All]: IfTakesReceiver<All[K], Receiver> };
// `this: void` says that the function does not use a receiver.
type IfTakesReceiver<S extends Signature, Receiver> = true extends
  FitsNow<void, S['this'], S> | FitsNow<Receiver, S['this'], S>
  ? S
  : never;

type IsLastHidden<F, All extends Signatures> = All extends readonly [
  ...infer Earlier extends Signatures,
  infer Last extends Signature,
]
  ? FitsNow<true, Hides<F, Earlier[number], Last>, All>
  : false;

type Hides<F, Earlier, Last extends Signature> = Earlier extends Signature
  ? IsSubtype<Last['parameters'], Earlier['parameters']> extends true
    ? Fits<IsGeneric<F, Earlier>, false>
    : false
  : never;
