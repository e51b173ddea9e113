import type { IsLoneGeneric } from '../core/erased.js';
import type { ElementAt, List } from '../core/list.js';
import type { IsFound } from '../core/logic.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { AppliedToLeading } from '../resolve/generic/apply.js';
import type { RemainingIfGeneric } from '../resolve/loosened.js';
import type { Remaining } from '../resolve/remaining.js';
import type { IsSubtype } from '../resolve/subtype.js';
import type { AsBound, Bound, BoundFunction } from './bound.js';

/** The signatures `All` of `F`, with the leading `Args` bound. */
export type BindLeft<F, All extends Signatures, Args extends List> = Args extends unknown
  ? IsLoneGeneric<F> extends true
    ? BindGeneric<F, All[number], [...Args]>
    : All['length'] extends 1
      ? BoundFunction<F, All[0], RestOf<F, All[0], Args, Remaining<All[0]['parameters'], Args>>, IsEmpty<Args>>
      : Bound<
          F,
          All,
          { [K in keyof All]: RestOf<F, All[K], Args, Remaining<All[K]['parameters'], Args>> },
          { [K in keyof All]: StartsWithSubtypes<All[K]['parameters'], Args> },
          IsEmpty<Args>
        >
  : never;

// Overloads often share their first parameters, and then the compiler remembers the answer to the first test.
// What only a generic overload takes is a subtype of what the compiler infers from it.
type StartsWithSubtypes<Params extends List, Args> =
  IsSubtype<Args, { [K in keyof Args]: number extends Params['length'] ? never : ElementAt<Params, K> }> extends true
    ? true
    : IsFound<Remaining<Params, Args>> extends true
      ? IsFound<Remaining<Params, Args, 'subtype'>>
      : true;

type IsEmpty<Args> = Args extends readonly [] ? true : false;

type RestOf<F, S extends Signature, Args extends List, Rest> =
  IsFound<Rest> extends false ? RemainingIfGeneric<F, S, Args> : Rest;

// With nothing to bind, a generic function stays generic, unless it has a `this` to lose.
type BindGeneric<F, S, Args extends List> = S extends Signature
  ? [Args, unknown] extends [[], S['this']]
    ? Opaque<F>
    : AsBound<AppliedToLeading<F, S, Args>>
  : never;

// Otherwise a caller's expected return type would be inferred into `F`.
type Opaque<T> = [T] extends [infer Same] ? Same : never;
