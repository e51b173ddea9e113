import type { AsList, Fill, List } from '../../../basic/list.js';
import type { Fits, SkipCheck } from '../../../basic/logic.js';
import type { FitsNow } from '../../../compiler/now.js';
import type { IsOverloaded } from '../../../signature/limit.js';
import type { Kind, ReadAll } from '../../../signature/read.js';
import type { Signature } from '../../../signature/signature.js';
import type { Window } from '../../../signature/window.js';
import type { Gap0 } from '../../../signature/windows.generated.js';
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
  Params extends List = AsList<
    FitsNow<S['parameters'], never, S> extends true
      ? BeforeNever<F, IsOverloaded<F> extends true ? S['skip'] : Gap0>
      : S['parameters']
  >,
> = Signature<
  S['this'],
  AsList<{ [K in keyof Params]: LoosenedParameter<Params[K], IsLadder<F, Of> extends true ? 'objects' : 'unknown'> }>,
  F extends Callables<[...AsList<Fill<Params, any>>], S['returnType']>[Of] ? S['returnType'] : unknown,
  S['skip']
>;

// A generic rest parameter can erase to `never`, and take the whole list with it. The parameters before it can still be
// read one by one, until what follows is `never[]`, which marks the rest parameter.
type BeforeNever<F, Skip extends object, Before extends List = [], Found extends List = []> = F extends
  Window<(...args: [...Before, infer Parameter, ...infer Rest]) => void, Skip> | SkipCheck<infer _>
  ? FitsNow<Rest, never[], Skip> extends false
    ? BeforeNever<
        F,
        Skip,
        [...Before, any],
        FitsNow<undefined, Parameter, Skip> extends true ? [...Found, Parameter?] : [...Found, Parameter]
      >
    : [...Found, ...unknown[]]
  : never;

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
