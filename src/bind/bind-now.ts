import type { TakeNow } from '../core/list-now.js';
import type { List } from '../core/list.js';
import type { OrElse } from '../core/logic.js';
import type { FitsNow } from '../core/now.js';
import type { Intersect } from '../core/rebuild.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { ForPartialCall } from '../generics/call.js';
import type { OpenRewrite } from '../generics/overload.js';
import type { InOrderNow } from '../resolve/meanwhile.js';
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
