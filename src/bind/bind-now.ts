import type { ForPartialCall } from '#engine/call.js';
import type { OpenRewrite } from '#engine/overload.js';
import type { List } from '../basic/list.js';
import type { OrElse } from '../basic/logic.js';
import type { TakeNow } from '../compiler/list-now.js';
import type { FitsNow } from '../compiler/now.js';
import type { InOrderNow } from '../resolve/meanwhile.js';
import type { Intersect } from '../signature/rebuild.js';
import type { Signature, Signatures } from '../signature/signature.js';
import type { Dropping, Shortened } from './bind-left.js';

/** `Bind` as a call inside a generic function sees it, without waiting for type parameters. `Known` holds the work back. */
export type BindNow<F, Args extends List, Known> =
  Intersect<EachNow<F, InOrderNow<F, Known>, Args, Known>> extends infer All
    ? unknown extends All
      ? never
      : All
    : never;
type EachNow<F, All extends Signatures, Args extends List, Known> = {
  [K in keyof All]: BoundIfTaken<ForPartialCall<F, All[K], Args, 'unchecked'>, Args, Known>;
};
type BoundIfTaken<S, Args extends List, Known> = S extends Signature
  ? FitsNow<Args, TakeNow<S['parameters'], Args, Known>, Known> extends true
    ? OrElse<OpenRewrite<S, Dropping<Args>>, Shortened<S, Args>>
    : never
  : never;
