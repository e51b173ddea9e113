import type { IsErased } from '../core/erased.js';
import type { Fill, List } from '../core/list.js';
import type { AnyFunction, Fits, IsFound } from '../core/logic.js';
import type { Signature } from '../core/signature.js';
import type { Remaining } from './remaining.js';

/**
 * What is left of a generic overload among several after `Args`, which its constraints refused.
 *
 * Erasure makes some parameters stricter than they are: `(item: T) => void` becomes `(item: unknown) => void`, and
 * `keyof T` becomes `never`. So those are loosened, provided that the compiler finds `F` able to take the arguments.
 */
export type RemainingIfGeneric<F, S extends Signature, Args extends List> =
  CouldTake<F, S['parameters'], Args> extends true
    ? [Remaining<Loosened<S['parameters']>, Args>] extends [never]
      ? never
      : IsErased<F, S> extends true
        ? Remaining<S['parameters'], Args, 'unchecked'>
        : never
    : never;

// Cheap tests first: erasure can have refused only a callback, or a key of an earlier argument.
type CouldTake<F, Params extends List, Args extends List> = (
  HasCallback<Args> extends true
    ? true
    : Args extends readonly [object, unknown, ...unknown[]]
      ? HasNever<Params>
      : false
) extends true
  ? Fits<F, (...args: [...Args, ...never[]]) => unknown>
  : false;

type HasCallback<Args extends List> = IsFound<Extract<Args[number], AnyFunction>>;
type HasNever<Params extends List> = Fits<true, { [K in keyof Params]: Fits<Params[K], never> }[number]>;

type Loosened<Params> = { [K in keyof Params]: LoosenedParameter<Params[K]> };

type LoosenedParameter<T> = [T] extends [never] ? unknown : LoosenedCallback<T>;

type LoosenedCallback<T> = T extends (value: any, ...rest: any) => value is any
  ? (value: any, ...rest: any[]) => value is any
  : T extends (...args: infer Params extends List) => infer Return
    ? (...args: Fill<Params, any>) => Return
    : T;
