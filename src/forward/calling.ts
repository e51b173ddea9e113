import type { Opaque } from '../core/hold-back.js';
import type { WithinLimit } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { AnyFunction, AsCallable, SkipCheck } from '../core/logic.js';
import type { SignaturesOf } from '../core/read.js';
import type { Signature } from '../core/signature.js';
import type { Assumed } from '../generics/overload.js';
import type { Choice, Choices } from '../resolve/choose.js';
import type { IsCallableWith } from '../resolve/is-callable-with.js';
import type { OverloadFor } from '../resolve/overload-for.js';
import type { ReturnTypeFor } from '../resolve/return-type-for.js';
import type { MappedOverload } from '../transform/map-overloads.js';
import type { OverloadMapper } from '../transform/overload-mapper.js';
import type { Mode, ModesFor } from './modes.js';
import type { Verdict } from './verdict.js';

/** The modes in which `F` can be called with `Args`. */
export type CallMode<F, Args extends List> = [F, Args[number]] extends [AnyFunction, unknown]
  ? ModesOfChoice<Choices<F, Args>>
  : never;

export type ModesOfChoice<Found> = Found extends Choice ? ModesFor<Found['callee'], Found['signature']> : Mode;

/** What the call returns. With a mapper, that is what the mapped overload does. */
export type MappedResult<F, Args extends List, Mapper extends OverloadMapper> = OverloadMapper extends Mapper
  ? ReturnTypeFor<AsCallable<F>, Args>
  : Opaque<ResultOfMapped<OverloadFor<AsCallable<F>, Args>, Mapper>>;

/** The same for a lone plain signature. */
export type PlainResult<Args extends List, Result, Mapper extends OverloadMapper> = OverloadMapper extends Mapper
  ? Result
  : ResultOfMapped<(...args: Args) => Result, Mapper>;

type ResultOfMapped<Overload, Mapper extends OverloadMapper> = Overload extends AnyFunction
  ? ResultOf<MappedOverload<Overload, Mapper>>
  : Overload;
type ResultOf<Mapped> = Mapped extends ((...args: never) => infer Result) | SkipCheck<infer _> ? Result : never;

/** For the last signature, whose error users see. Inside a generic function, the erased lists decide. */
export type IfCallable<F extends AnyFunction, Args extends List> = Verdict<
  IsCallableWith<F, Args>,
  AssumedLists<F>,
  'No overload takes these arguments'
>;

export type AssumedLists<F> = F extends WithinLimit<F> ? EachAssumed<F, SignaturesOf<F>[number]> : never;
type EachAssumed<F, S> = S extends Signature ? Assumed<F, S>['parameters'] : never;
