import type { InMergedOrder } from '../resolve/merged.js';
import type { HasGenerics } from '../generics/generic-of.js';
import type { TooMany, TooManyOverloads, WithinLimit } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { SignaturesOf } from '../core/read.js';
import type { Compact } from '../core/rebuild.js';
import type { AsSignatures, Signature, Signatures } from '../core/signature.js';
import type { TakesReceiver } from '../resolve/receiver.js';
import type { BindLeft } from './bind-left.js';

/** What `fn.bind(receiver, ...args)` gives. Only the overloads that take the receiver stay. */
export type NativeBind<F, Receiver, Args extends List> =
  F extends WithinLimit<F> ? BindLeft<F, Taking<InMergedOrder<F>, Receiver>, Args> : TooMany<F>;

type Taking<All extends Signatures, Receiver> = AsSignatures<Compact<{ [K in keyof All]: IfTakes<All[K], Receiver> }>>;

type IfTakes<S extends Signature, Receiver> = TakesReceiver<S['this'], Receiver> extends true ? S : never;

/**
 * `unknown` if `F` is of this kind and takes the arguments, else `never`. Then the call goes on to the built-in
 * `bind`, which is exact for one plain signature, and reports wrong arguments.
 */
export type IfImproved<F, Receiver, Args extends List, Kind> = [F, Args[number]] extends [infer Known, unknown]
  ? KindOf<Known, Args> extends Kind
    ? IfSettled<NativeBind<Known, Receiver, Args>>
    : never
  : never;

// Inside a generic function a result may wait for a type argument. Nothing is assignable to a waiting conditional
// type with `infer`, so such a call goes on to the built-in `bind` as well.
type IfSettled<Result> = [Result] extends [((...args: infer Params extends List) => infer Return) | TooManyOverloads]
  ? [Result, Params[number], Return] extends [never, infer _Parameter, infer _Return]
    ? never
    : unknown
  : never;

type KindOf<F, Args> = F extends WithinLimit<F> ? KindWithinLimit<F, Args, SignaturesOf<F>> : 'overloaded';

// With no arguments and no `this` to remove, the built-in `bind` gives `F` itself.
type KindWithinLimit<F, Args, All extends Signatures> = [Args, DeclaresThis<All[number]>] extends [[], false]
  ? 'built-in'
  : All['length'] extends 0 | 1
    ? HasGenerics<F> extends true
      ? 'generic'
      : 'built-in'
    : 'overloaded';

type DeclaresThis<S> = S extends Signature ? (unknown extends S['this'] ? false : true) : never;
