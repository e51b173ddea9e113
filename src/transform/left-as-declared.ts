import type { MaybeGeneric, Traits } from '#engine/classify.js';
import type { Kept } from '#engine/overload.js';
import type { Fits, IsFound } from '../basic/logic.js';
import type { FitsNow, IsSameNow } from '../compiler/now.js';
import type { Reading } from '../order/reading.js';
import type { ConstructSignaturesOf } from '../signature/read.js';
import type { Signature } from '../signature/signature.js';
import type { MappedOverload } from './mapped-overload.js';
import type { OverloadMapper } from './overload-mapper.js';

// Rebuilding a generic overload can loosen it. Where the mapper would change nothing else, the declared one is better.

/** Whether that holds for `F` as a whole. It then needs no overload taken out, which may not be possible. */
export type IsBestLeft<F, Mapper extends OverloadMapper, S = MaybeGeneric<F, Reading<F>['declared'][number]>> =
  IsFound<S> extends false
    ? false
    : IsBestLeftAmong<F, S, Mapper> extends true
      ? Fits<ConstructSignaturesOf<F>, []>
      : false;

/** The overload `S` as it is declared if that holds for it, and otherwise `never`. */
export type AsDeclaredIfBest<F, S extends Signature, Mapper extends OverloadMapper> =
  IsBestLeftAmong<F, S, Mapper> extends true ? Kept<F, S, 'declared'> : never;

// From the cheapest test to the dearest. Most mappers fail the first.
type IsBestLeftAmong<F, S, Mapper extends OverloadMapper> =
  ChangesNone<S, Mapper> extends false
    ? false
    : FitsNow<true, EachTrait<F, S, 'isLoosened'>, Mapper> extends true
      ? ChangesNone<EachTrait<F, S, 'samples'>, Mapper>
      : false;

type EachTrait<F, S, Name extends 'isLoosened' | 'samples'> = S extends Signature ? Traits<F, S>[Name] : never;

type ChangesNone<S, Mapper extends OverloadMapper> = FitsNow<
  S extends Signature ? IsSameNow<MappedOverload<WithoutThis<S>, Mapper>, WithoutThis<S>, S> : never,
  true,
  Mapper
>;

type WithoutThis<S extends Signature> = (...args: S['parameters']) => S['returnType'];
