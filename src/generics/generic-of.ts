import type { IsErased } from '../core/erased.js';
import type { Inheriting } from '../core/inheriting.js';
import type { IsIrregular, List } from '../core/list.js';
import type { Fits, IntersectBoxed, IsAny, IsSame, None, OrElse } from '../core/logic.js';
import type { Kind, ReadAll, SignaturesOf } from '../core/read.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { Seal } from '../core/window.js';
import type { Next } from '../core/windows.generated.js';
import type { Likes } from './alike.js';
import type { Generic } from './generic.js';
import type { Isolated } from './isolate.js';
import type { Measured } from './measure.js';
import type { HiddenObject, When } from './now.js';
import type { Callables, Combine, Distinct, IsLone, Members, Taking, Without } from './sets.js';
import type { TwinAt } from './twins.js';

/** Whether some signature of `F` is generic. A generic probe combines with plain signatures only. */
export type HasGenerics<F, Of extends Kind = 'call'> =
  Probed<F> extends Callables[Of] ? false : IsAny<F> extends true ? false : true;

type Probed<F> = F extends object ? Members<F | Unmatchable> : never;

interface Unmatchable {
  <_T extends Unmatchable>(): never;
  new <_T extends Unmatchable>(): never;
}

/**
 * The signature `S` of `F` as a `Generic`. It is `'plain'` if it has no type parameters, and `'opaque'` if it has some
 * but cannot be applied.
 */
export type GenericOf<F, S extends Signature, Of extends Kind = 'call'> =
  HasGenerics<F, Of> extends false
    ? 'plain'
    : Classified<HiddenObject<F, F>, S, Of> extends
          (infer Found extends Generic | 'plain' | 'opaque') | NoInfer<infer _Anything>
      ? Found
      : never;

// Past 64 overloads, the comparisons of each with each would cost too much.
type Classified<F extends object, S extends Signature, Of extends Kind> = ReadAll<F, Of>['length'] extends 1
  ? OrOpaque<Measured<F, S, Of>>
  : '64' extends keyof ReadAll<F, Of>
    ? IsErased<F, S> extends true
      ? 'opaque'
      : 'plain'
    : AmongOthers<F, S, Of, IndexAmongGenerics<F, S, Of>>;

export type IsGeneric<F, S extends Signature> = GenericOf<F, S> extends 'plain' ? false : true;

type OrOpaque<G> = G extends None ? 'opaque' : G;

type AmongOthers<F extends object, S extends Signature, Of extends Kind, Index> = Index extends number
  ? IsLone<Searched<F, Index, Of>, Of> extends true
    ? OrOpaque<Measured<When<F, TakenOut<F, Index, Of>>, S, Of>>
    : 'opaque'
  : 'plain';

// Of a generic and a plain signature that read alike, the generic one is taken to come first: it would be dead behind.
type IndexAmongGenerics<
  F extends object,
  S extends Signature,
  Of extends Kind,
  Found extends List = Likes<ReadAll<When<F, Generics<F, Of>>, Of>, S>,
> = Found extends [] ? None : Found[Ordinal<ReadAll<F, Of>, Likes<ReadAll<F, Of>, S>, S>];

type Ordinal<
  All extends Signatures,
  Indexes extends List,
  S extends Signature,
  Tried extends number = 0,
> = Next[Tried] extends Indexes['length']
  ? Tried
  : IsSameGap<All[Indexes[Tried] & number]['skip'], S['skip']> extends true
    ? Tried
    : Ordinal<All, Indexes, S, Next[Tried]>;
type IsSameGap<A, B> = ReadAll<A, 'call'>['length'] extends ReadAll<B, 'call'>['length'] ? true : false;

/** The generic signatures of `F`. A copy of each erased list takes the place of a plain signature, and is taken off. */
interface Generics<F extends object, Of extends Kind> extends Members<
  HiddenObject<F, Without<Shadowed<F, Of>, Shadowed<F, Of>>>
> {}
type Shadowed<F extends object, Of extends Kind> = F extends unknown
  ? Distinct<When<F, Inheriting<HiddenObject<F, IntersectBoxed<Shadow<ReadAll<F, Of>[number], Of>>>, F | Seal>>>
  : never;
type Shadow<S, Of extends Kind> = S extends Signature ? [Callables<S['parameters'], never>[Of]] : never;

// An interface, so that results hold on to the function and the index, and not to the search.
interface TakenOut<F extends object, Index extends number, Of extends Kind> extends Members<Searched<F, Index, Of>> {}

type Searched<F extends object, Index extends number, Of extends Kind> = HiddenObject<
  F,
  Search<When<F, Generics<F, Of>>, Index, Of>
>;

type Search<Set extends object, Index extends number, Of extends Kind> =
  IsLone<Set, Of> extends true ? Set : OrElse<Found<Combine<Set, Taking<[unknown[]]>>, Index, Of>, {}>;

type Found<
  Set extends object,
  Index extends number,
  Of extends Kind,
  Wanted extends Signature = ReadAll<Set, Of>[Index],
> = TwinAt<Isolated<Set, Wanted, Of>, Set, Likes<ReadAll<Set, Of>, Wanted>, Index>;

/** Whether `S` is generic, but was dropped from the generic signatures for being an earlier one over again. */
export type IsRepeatedGeneric<F, S extends Signature> =
  HasGenerics<F> extends true
    ? [GenericOf<F, S>, IsIrregular<S['parameters']>] extends ['plain', false]
      ? IsErased<F, S> extends true
        ? Fits<true, HasSameParameters<F, SignaturesOf<F>[number], S>>
        : false
      : false
    : false;

type HasSameParameters<F, Other, S extends Signature> = Other extends Signature
  ? IsSame<Other['parameters'], S['parameters']> extends true
    ? IsGeneric<F, Other>
    : false
  : never;
