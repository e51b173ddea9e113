import type { AsList, List } from '../../../basic/list.js';
import type { AnyFunction, IsFound } from '../../../basic/logic.js';
import type { IsInstance } from '../../../basic/overlap.js';
import type { Primitive } from '../../../signature/written.js';

/**
 * What to take in the place of `T`, a parameter or a constraint whose type arguments are unknown and were erased.
 *
 * Erasure is wide enough only where a type parameter is covariant. Elsewhere it stands in the parameters of some
 * function, so those are not compared strictly. `T` keeps its shape, which gives a literal or a callback its context.
 *
 *     (item: unknown) => string                     gives   (item: any) => string
 *     { kind: 'list'; map: (from: …) => … }         gives   the same with such a callback, or any object with that kind and a map
 *
 * `Opened` says which parameters of a callback become `any`: those that erased to `unknown`, or all objects too.
 */
export type TakingMore<T, Opened extends OpenedParameters = 'unknown', Depth = [0, 0, 0]> = Depth extends [
  0,
  ...infer Below,
]
  ? T extends Primitive
    ? T
    : T extends AnyFunction
      ? CallbackTakingMore<T, Opened, Below>
      : T extends List
        ? true extends HoldsCallback<T[number], Below>
          ? T | { [K in keyof T]: TakingMore<T[K], Opened, Below> }
          : T
        : true extends HoldsCallback<T, Depth>
          ? { [K in keyof T]: TakingMore<T[K], Opened, Below> } | Outlined<T>
          : T
  : T;

export type OpenedParameters = 'unknown' | 'objects';

type CallbackTakingMore<T, Opened extends OpenedParameters, Below> = T extends (
  value: any,
  ...rest: any
) => value is infer Guarded
  ? (value: any, ...rest: any[]) => value is Guarded
  : T extends (...args: infer Params extends List) => infer Return
    ? Opened extends 'objects'
      ? (...args: AsList<WithAnyFor<Params, object>>) => any
      : // The parameters of a method are compared both ways.
        { method(...args: AsList<WithAnyFor<Params, never>>): TakingMore<Return, Opened, Below> }['method']
    : T;

type WithAnyFor<Params, Opened> = {
  [K in keyof Params]: unknown extends Params[K] ? any : [Params[K]] extends [Opened] ? any : Params[K];
};

// The methods of a class are compared both ways already.
type HoldsCallback<T, Depth> = unknown extends T
  ? false
  : T extends Primitive
    ? false
    : T extends AnyFunction
      ? true
      : Depth extends [0, ...infer Below]
        ? T extends List
          ? HoldsCallback<T[number], Below>
          : IsInstance<T> extends true
            ? false
            : { [K in keyof T]-?: HoldsCallback<T[K], Below> }[keyof T]
        : false;

// Its primitives still tell one overload from another.
type Outlined<T, Plain extends keyof T = PlainKeys<T, keyof T>> = [
  object & Pick<T, Plain> & Record<RequiredKeys<T, Exclude<keyof T, Plain>>, unknown>,
][0];
type PlainKeys<T, Key extends keyof T> = Key extends unknown
  ? [IsFound<T[Key]>, T[Key]] extends [true, Primitive]
    ? Key
    : never
  : never;
type RequiredKeys<T, Key extends keyof T> = Key extends unknown ? ({} extends Pick<T, Key> ? never : Key) : never;
