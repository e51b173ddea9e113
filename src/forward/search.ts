import type { Fill, IndexOrAny, List } from '../core/list.js';
import type { AnyFunction, Fits, IsFound, IsUnion } from '../core/logic.js';
import type { FitsNow, IsResolved } from '../core/now.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { Next } from '../core/windows.generated.js';
import type { Narrowest, Written, WrittenList } from '../core/written.js';
import type { Prepared } from '../generics/call.js';
import type { HasGenerics, IsGeneric } from '../generics/classify.js';
import type { HasArity } from '../resolve/arguments.js';
import type { GoesFirst } from '../resolve/call-order.js';
import type { Better } from '../resolve/choose.js';
import type { Remaining } from '../resolve/remaining.js';
import type { AsAttempt, Attempt, Attempted, Extent, Failed } from './attempt.js';
import type { HasExcess } from './excess.js';

/**
 * The overload that a direct call would come to with these arguments, or `Failed`.
 *
 * Applying a generic overload is costly, so the first search passes over those of another arity. What is pending is
 * most likely a callback, and else an object with one in it.
 */
export type Found<F, All extends Signatures, Args extends WrittenList, How extends Extent> = AsAttempt<
  IsSimple<F, Args, How> extends true ? SoleOrSearched<F, All, Args, How, Narrowest<Args>> : Searched<F, All, Args, How>
>;

type IsSimple<F, Args extends WrittenList, How> = How | HasGenerics<F> | Args[number]['form'] extends
  'whole' | false | 'typed' | 'primitive'
  ? true
  : false;

// Mostly one plain overload alone takes the arguments, and nothing has to be ranked.
type SoleOrSearched<
  F,
  All extends Signatures,
  Args extends WrittenList,
  How extends Extent,
  Types extends List,
  Takers = Taking<All[number], Types>,
> =
  FitsNow<IsUnion<Takers>, false, How> extends true
    ? [Takers] extends [never]
      ? Searched<F, All, Args, How>
      : Takers extends Signature
        ? Attempt<2, Takers, Types>
        : never
    : Searched<F, All, Args, How>;

type Taking<S extends Signature, Types> = S extends unknown ? (Types extends S['parameters'] ? S : never) : never;

type Searched<F, All extends Signatures, Args extends WrittenList, How extends Extent> = Search<
  F,
  All,
  Args,
  How,
  'strict'
>['rank'] extends 4
  ? Search<F, All, Args, How, 'lenient'>
  : Search<F, All, Args, How, 'strict'>;

type Search<F, All extends Signatures, Args extends WrittenList, How extends Extent, Mode> = AsAttempt<
  From<F, All, Args, How, Mode, 0, Failed>
>;

type From<
  F,
  All extends Signatures,
  Args extends WrittenList,
  How extends Extent,
  Mode,
  Index extends number,
  Best extends Attempt,
> = Index extends All['length']
  ? Best
  : Best['rank'] extends 0
    ? Best
    : From<
        F,
        All,
        Args,
        How,
        Mode,
        Next[Index],
        IsWorthTrying<F, All[Index], Args, How, Mode, Best['rank']> extends true
          ? Prepared<F, All[Index], How> extends boolean
            ? Better<Best, Admitted<Attempted<F, All[Index], Args, How>, Args, Mode>>
            : Best
          : Best
      >;

type IsWorthTrying<F, S extends Signature, Args extends List, How, Mode, ToBeat> = ToBeat extends 1
  ? FitsNow<GoesFirst<S['parameters']>, true, How> extends true
    ? HasRoom<S, Args, How>
    : false
  : Mode extends 'strict'
    ? HasRoom<S, Args, How>
    : Fits<true, FitsNow<IsGeneric<F, S>, true, How> | HasRoom<S, Args, How>>;

/** Whether it has the right number of parameters, or may have. A generic rest parameter can erase to the wrong one. */
export type HasRoom<S extends Signature, Args extends List, How> = Fits<
  FitsNow<
    [S['parameters']] extends [never]
      ? true
      : How extends 'whole'
        ? HasArity<S['parameters'], Fill<Args, 0>>
        : IsFound<Remaining<S['parameters'], Fill<Args, 0>, 'unchecked'>>,
    false,
    How
  >,
  false
>;

type Admitted<Tried extends Attempt, Args extends WrittenList, Mode> = Tried['rank'] extends 4
  ? Failed
  : false extends TakesPending<Args, Tried['signature']['parameters'], Mode>
    ? Failed
    : Mode extends 'lenient'
      ? Tried
      : HasExcess<Args, Tried['signature']['parameters']> extends true
        ? Failed
        : Tried;

type TakesPending<Args extends WrittenList, Params extends List, Mode> = 'pending' extends Args[number]['form']
  ? {
      [K in keyof Args]: Args[K] extends Written<never, 'pending'> ? MayHold<Params[IndexOrAny<K>], Mode> : true;
    }[number]
  : true;

type MayHold<Parameter, Mode> =
  IsResolved<Parameter, Mode> extends false
    ? true
    : FitsNow<() => never, Parameter, Mode> extends true
      ? true
      : Fits<true, Parameter extends object ? (Mode extends 'strict' ? IsBareFunction<Parameter> : true) : false>;

// A callback has no properties, so it is no `BooleanConstructor`.
type IsBareFunction<T> = T extends AnyFunction ? FitsNow<keyof T, never, T> : false;
