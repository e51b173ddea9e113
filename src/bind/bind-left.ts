import type { ElementAt, List } from '../core/list.js';
import type { IsFound } from '../core/logic.js';
import type { AsFunction } from '../core/rebuild.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { ForPartialCall } from '../generics/call.js';
import type { Rewrite } from '../generics/generalize.js';
import type { HasGenerics } from '../generics/generic-of.js';
import type { DropNow, IsSettled } from '../generics/now.js';
import type { RemainingForEach } from '../resolve/remaining-for-each.js';
import type { Remaining } from '../resolve/remaining.js';
import type { IsSubtype } from '../resolve/subtype.js';
import type { Bound, BoundFunction, BoundOverload } from './bound.js';

/** The signatures `All` of `F`, with the leading `Args` bound. `Args` must be no union. */
export type BindLeft<F, All extends Signatures, Args extends List> =
  HasGenerics<F> extends true
    ? BindApplied<F, All, { [K in keyof All]: ForPartialCall<F, All[K], [...Args]> }, Args>
    : All['length'] extends 1
      ? BoundFunction<F, All[0], RestOf<All[0]['parameters'], Args>, Args>
      : Bound<
          All,
          { [K in keyof All]: BoundFunction<F, All[K], RestOf<All[K]['parameters'], Args>, Args> },
          { [K in keyof All]: StartsWithSubtypes<All[K]['parameters'], Args> }
        >;

type BindApplied<F, All extends Signatures, Applied extends List, Args extends List> =
  IsUntouched<All, Args> extends true
    ? AsFunction<F>
    : Bound<
        All,
        { [K in keyof Applied]: BindOne<F, Applied[K], Args> },
        {
          [K in keyof Applied]: Applied[K] extends Signature
            ? StartsWithSubtypes<Applied[K]['parameters'], Args>
            : false;
        }
      >;

type BindOne<F, S, Args extends List> = S extends Signature
  ? BoundOverload<F, S, RestOf<S['parameters'], Args>, Args, Dropping<Args>>
  : never;

interface Dropping<Args> extends Rewrite {
  result: Shortened<this['source'], Args>;
}
type Shortened<S extends Signature, Args> =
  IsSettled<S['parameters'], S> extends true
    ? Taking<[Remaining<S['parameters'], Args, 'unchecked'>], S['returnType']>
    : Taking<[DropNow<S['parameters'], Args, S>], S['returnType']>;
type Taking<Params extends [any], Return> = (...args: Params[0]) => Return;

// `AsFunction` keeps a caller's expected type from being inferred into `F`.
// With nothing to bind and no `this` to lose, a lone generic signature need not be rebuilt.
type IsUntouched<All extends Signatures, Args> = [Args, All['length'], unknown] extends [readonly [], 1, All[0]['this']]
  ? true
  : false;

type RestOf<Params, Args, Rest = Remaining<Params, Args>> = [Rest] extends [never]
  ? RemainingForEach<Params, Args>
  : Rest;

// Overloads often share their first parameters, and then the compiler remembers the answer to the first test.
type StartsWithSubtypes<Params extends List, Args> =
  IsSubtype<Args, { [K in keyof Args]: number extends Params['length'] ? never : ElementAt<Params, K> }> extends true
    ? true
    : IsFound<Remaining<Params, Args>> extends true
      ? IsFound<Remaining<Params, Args, 'subtype'>>
      : true;
