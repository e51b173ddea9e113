import type { IsBestLeft } from '#engine/overload.js';
import type { AnyFunction } from '../basic/logic.js';
import type { OwnProperties } from '../basic/properties.js';
import type { IsResolved, OrWide } from '../compiler/now.js';
import type { UsualFunction } from '../inspect/usual.js';
import type { Reading } from '../order/reading.js';
import type { BareSignature } from '../signature/bare-signature.js';
import type { TakingAnything } from '../signature/function-with.js';
import type { TooMany } from '../signature/limit.js';
import type { AsFunction, Assembled, Intersect, Risks } from '../signature/rebuild.js';
import type { FunctionNow, Rewrite } from '../signature/rewrite.js';
import type { KeepingThis, MapEach } from './map-each.js';
import type { MappedOverload } from './mapped-overload.js';
import type { OverloadMapper } from './overload-mapper.js';

/** A mapper that always gives one signature can say so with `'look-alikes'`, which spares a look at each result. */
export interface RewriteSides<F extends AnyFunction, Mapper extends OverloadMapper, Risk extends Risks = 'nested'> {
  exact: Mapped<F, Mapper, Risk>;
  usual: OrWide<
    IsResolved<F, this> extends true
      ? OrWide<Intersect<MapEach<F, Reading<F>['declared'], Mapper>>, MappedOverload<TakingAnything, Mapper>, this>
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

export type Mapped<F, Mapper extends OverloadMapper, Risk extends Risks> = F extends unknown
  ? BareSignature<F>['length'] extends 0
    ? // `object` passes on the error of an inner type, which is a string.
      F extends Reading<F>['limit'] & object
      ? AsFunction<
          IsBestLeft<F, AsWrittenBy<Mapper>> extends true
            ? F
            : Assembled<MapEach<F, Reading<F>['toRebuild'], Mapper>, OwnProperties<F>, Risk>
        >
      : TooMany<F>
    : AsFunction<KeepingThis<MappedOverload<F, Mapper>, BareSignature<F>[number]['this']>>
  : never;

interface AsWrittenBy<Mapper extends OverloadMapper> extends Rewrite {
  result: MappedOverload<FunctionNow<this['source']>, Mapper>;
}
