import type { AsList, Fill, List } from '../../core/list.js';
import type { OrElse } from '../../core/logic.js';
import type { Kind } from '../../core/read.js';
import type { Signature } from '../../core/signature.js';
import type { Callables } from '../combine/sets.js';

/**
 * The erased signature `S` of `F`, for where its type parameters cannot be applied.
 *
 * Erasure makes some types narrower than they are: `keyof T` and `T[K]` become `never`, and `(item: T) => void` takes
 * only callbacks for `unknown`. So such parameters are widened. The result stays only if `F` is found to give it.
 */
export type Loosened<
  F,
  S extends Signature,
  Of extends Kind = 'call',
  Params extends List = AsList<OrElse<S['parameters'], unknown[]>>,
> = Signature<
  S['this'],
  AsList<{ [K in keyof Params]: Parameter<Params[K]> }>,
  F extends Callables<[...AsList<Fill<Params, any>>], S['returnType']>[Of] ? S['returnType'] : unknown,
  S['skip']
>;

type Parameter<T> = [T] extends [never] ? unknown : [T] extends [undefined] ? unknown : Member<T>;

type Member<T> = T extends readonly never[]
  ? readonly unknown[]
  : T extends (value: any, ...rest: any) => value is infer Guarded
    ? (value: any, ...rest: any[]) => value is Guarded
    : T extends (...args: infer Params extends List) => infer Return
      ? (...args: AsList<{ [K in keyof Params]: unknown extends Params[K] ? any : Params[K] }>) => Return
      : T;
