import type { AsList, Fill, List } from '../../../basic/list.js';
import type { Fits, OrElse } from '../../../basic/logic.js';
import type { Kind, ReadAll } from '../../../signature/read.js';
import type { Signature } from '../../../signature/signature.js';
import type { Callables } from '../combine/sets.js';
import type { Lenient, OpenedParameters } from '../type-parameters/lenient.js';

/**
 * The erased signature `S` of `F`, for where its type parameters cannot be applied.
 *
 * Erasure makes some types narrower than they are: `keyof T` and `T[K]` become `never`, and `(item: T) => void` takes
 * only callbacks for `unknown`. So such parameters are widened. The result stays only if `F` is found to give it.
 *
 *     (items: unknown[], by: (item: unknown) => string) => void   gives   (…, by: (item: any) => string) => void
 */
export type Loosened<
  F,
  S extends Signature,
  Of extends Kind = 'call',
  Params extends List = AsList<OrElse<S['parameters'], unknown[]>>,
> = Signature<
  S['this'],
  AsList<{ [K in keyof Params]: LoosenedParameter<Params[K], IsLadder<F, Of> extends true ? 'objects' : 'unknown'> }>,
  F extends Callables<[...AsList<Fill<Params, any>>], S['returnType']>[Of] ? S['returnType'] : unknown,
  S['skip']
>;

type LoosenedParameter<T, Opened extends OpenedParameters> = [T] extends [undefined]
  ? unknown
  : LoosenedMember<T, Opened>;

type LoosenedMember<T, Opened extends OpenedParameters> = T extends readonly never[]
  ? readonly unknown[]
  : Lenient<T, Opened>;

/** Whether `F` has many overloads and one of them as many parameters, as a `pipe` or a chain of handlers has. */
type IsLadder<F, Of extends Kind> = '9' extends keyof ReadAll<F, Of>
  ? Fits<true, HasTenOrMore<ReadAll<F, Of>[number]['parameters']>>
  : false;

type HasTenOrMore<Params> = Params extends unknown ? Fits<'9', keyof Params> : never;
