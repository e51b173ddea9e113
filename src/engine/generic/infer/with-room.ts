import type { AsList, Fill, List } from '../../../basic/list.js';
import type { Fits, SkipCheck } from '../../../basic/logic.js';
import type { Overlaps } from '../../../basic/overlap.js';
import type { FitsNow } from '../../../compiler/now.js';
import type { IsOverloaded } from '../../../signature/limit.js';
import type { Kind, ReadAll } from '../../../signature/read.js';
import type { Signature } from '../../../signature/signature.js';
import type { Window } from '../../../signature/window.js';
import type { Gap0 } from '../../../signature/windows.generated.js';
import type { Callables } from '../combine/sets.js';
import type { IsTooLarge } from '../isolate/take-out.js';
import type { OpenedParameters, TakingMore } from '../type-parameters/taking-more.js';

/**
 * The erased signature `S` of `F`, for where its type parameters cannot be applied.
 *
 * Erasure makes some types narrower than they are: `keyof T` and `T[K]` become `never`, and `(item: T) => void` takes
 * only callbacks for `unknown`. So such parameters are widened. The result stays only if `F` is found to give it.
 *
 *     (items: unknown[], by: (item: unknown) => string) => void   gives   (…, by: (item: any) => string) => void
 */
export type WithRoom<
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
  AsList<{ [K in keyof Params]: ParameterWithRoom<Params[K], IsLadder<F, Of> extends true ? 'objects' : 'unknown'> }>,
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

type ParameterWithRoom<T, Opened extends OpenedParameters> = [T] extends [undefined]
  ? unknown
  : MemberWithRoom<T, Opened>;

type MemberWithRoom<T, Opened extends OpenedParameters> = T extends readonly never[]
  ? readonly unknown[]
  : TakingMore<T, Opened>;

/** Whether `F` has many overloads and one of them as many parameters, as a `pipe` or a chain of handlers has. */
type IsLadder<F, Of extends Kind> = '9' extends keyof ReadAll<F, Of>
  ? Fits<true, HasTenOrMore<ReadAll<F, Of>[number]['parameters']>>
  : false;

type HasTenOrMore<Params> = Params extends unknown ? Fits<'9', keyof Params> : never;

/**
 * The overloads of `F` after `S` that may take arguments which `Params` take too, as a union. It runs for each pair of
 * overloads, so past 64 it looks at literals and lengths alone, and finds more than there are.
 *
 *     the first of { (a: unknown[]): 1; (a: Date[]): 2; (a: Date, b: 1): 3 }   gives   the second
 */
export type LaterAlike<F, S extends Signature, Params extends List> = Overlapping<
  F,
  Candidates<Summary<F, ReadAll<F, 'call'>[number]>, keyof ReadAll<S['skip'], 'call'>, LiteralsOf<Params>>,
  Params,
  IsTooLarge<F>
>;

/** What is compared of an overload, worked out once. A later overload has fewer `followers`. */
interface Summarized<S = Signature, Literals = unknown, Followers = string> {
  signature: S;
  literals: Literals;
  followers: Followers;
}
type Summary<F, S> = S extends Signature
  ? Summarized<S, LiteralsOf<WithRoom<F, S>['parameters']>, `${ReadAll<S['skip'], 'call'>['length']}`>
  : never;

// The intersection of two of these is `never` if their lengths differ, or their literals at some position.
type LiteralsOf<Params> = Params extends List
  ? { [K in keyof Params & (`${number}` | 'length') as Params[K] extends string | number ? K : never]: Params[K] }
  : never;

type Candidates<Other extends Summarized<unknown>, Fewer, Literals> = Other extends unknown
  ? Other['followers'] extends Fewer
    ? [Other['literals'] & Literals] extends [never]
      ? never
      : Other['signature']
    : never
  : never;

type Overlapping<F, Other, Params, IsAssumed> = IsAssumed extends true
  ? Other
  : Other extends Signature
    ? Overlaps<WithRoom<F, Other>['parameters'], Params> extends true
      ? Other
      : never
    : never;
