import type { Until } from '../../../compiler/edge.js';
import type { HiddenObject, When } from '../../../compiler/hold-back.js';
import type { Cleared } from '../../../compiler/now.js';
import type { ReadAll } from '../../../signature/read.js';
import type { Signature } from '../../../signature/signature.js';
import type { IsLikelyDependent } from '../type-parameters/safe-arguments.js';
import type { Combine, Giving, Keep, Twice } from '../combine/sets.js';
import type { ErasedAlike } from '../combine/generic.js';
import type { Generics, IndexAmongGenerics, IsTooLarge } from './take-out.js';

/**
 * Whether the erased result of `S`, an overload that cannot be taken out of `F`, takes every real one. It does not if
 * a type parameter stands in a contravariant place, under `keyof` or in a conditional type.
 *
 * 1. Combine the generic overloads with a probe, whose result passes for the erased one until `Scratch` is erased and
 *    is `never` after that. The compiler drops from each result what is a subtype of it.
 * 2. Primitives are never dropped. Those are safe if the declared result has them already, so that adding them changes nothing.
 *
 *     <T>(item: T) => (next: T) => void   gives   false, since (next: unknown) => void is too narrow
 */
export type HasWideErasedResult<F, S extends Signature> = unknown extends S['returnType']
  ? true
  : IsLikelyDependent<S> extends true
    ? false
    : IsTooLarge<F> extends true
      ? true
      : IsHarmless<SetOf<HiddenObject<F, F>>, S, IndexAmongGenerics<HiddenObject<F, F>, S, 'call'>>;

type SetOf<F extends object> = When<F, Twice<Generics<F, 'call'>>>;

type IsHarmless<Set extends object, S extends Signature, Index, Left = Undropped<Set, S['returnType'], Index>> = [
  Left,
] extends [never]
  ? true
  : [Left] extends [string | number | bigint | boolean | symbol | null | void]
    ? ErasedAlike<ReadAll<Keep<Set, Giving<Left>>, 'call'>, S> extends []
      ? false
      : true
    : false;

type Undropped<Set extends object, Erased, Index> = Cleared<
  When<
    Set,
    <Scratch>() => ReadAll<Combine<Set, Giving<Until<Scratch, Erased, never>>>, 'call'>[Index & number]['returnType']
  >
>;
