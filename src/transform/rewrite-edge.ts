import type { BareSignature } from '../core/bare-signature.js';
import type { Edge, Sides } from '../core/edge.js';
import type { TakingAnything } from '../core/function-with.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { AnyFunction } from '../core/logic.js';
import type { IsResolved, OrWide } from '../core/now.js';
import type { OwnProperties } from '../core/properties.js';
import type { SignaturesOf } from '../core/read.js';
import type { AsFunction, Intersect, Rebuild, Risks } from '../core/rebuild.js';
import type { UsualFunction } from '../inspect/usual.js';
import type { InMergedOrder } from '../resolve/merged.js';
import type { InSafeOrder } from '../resolve/safe-order.js';
import type { KeepingThis, MapEach, MappedOverload } from './map-each.js';
import type { OverloadMapper } from './overload-mapper.js';

/** The edge of a rewrite, which also waits for a type parameter inside `F`. */
export type RewriteEdge<F, Of extends Sides> = Edge<F, Of, Of['exact']>;

/** A mapper that always gives one signature can say so with `'look-alikes'`, which spares a look at each result. */
export interface RewriteSides<F extends AnyFunction, Mapper extends OverloadMapper, Risk extends Risks = 'nested'> {
  exact: Mapped<F, Mapper, Risk>;
  usual: OrWide<
    IsResolved<F, this> extends true
      ? OrWide<Intersect<MapEach<F, SignaturesOf<F>, Mapper>>, MappedOverload<TakingAnything, Mapper>, this>
      : MappedOverload<UsualFunction<F>, Mapper>,
    TakingAnything<this['anyResult']>,
    this
  >;
  /** For a mapper that gives nothing while `F` waits. */
  anyResult: unknown;
  /** What else the result depends on. */
  options: unknown;
  inputs: [F, IsResolved<Mapper, this> extends true ? this['options'] : Mapper];
}

type Mapped<F, Mapper extends OverloadMapper, Risk extends Risks> = F extends unknown
  ? BareSignature<F>['length'] extends 0
    ? F extends WithinLimit<F>
      ? Rebuild<MapEach<F, InSafeOrder<InMergedOrder<F>>, Mapper>, OwnProperties<F>, Risk>
      : TooMany<F>
    : AsFunction<KeepingThis<MappedOverload<F, Mapper>, BareSignature<F>[number]['this']>>
  : never;
