import type { AsList, ElementAt, IndexFor, List, Replace } from '../../../basic/list.js';
import type { Fits, IsFound, IsSame } from '../../../basic/logic.js';
import type { When } from '../../../compiler/hold-back.js';
import type { Cleared, FitsNow, IsSameNow, Pair } from '../../../compiler/now.js';
import type { Signature } from '../../../signature/signature.js';
import type { Applied } from '../apply/apply.js';
import type { Mark } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { Derived, Unproved } from '../forms/proposal.js';
import type { AreAllProved, InErased } from './constraints.js';

// Where a type argument is not known, its ceiling is safe only in a covariant place: `(value: unknown) => void` does not
// take `(value: Date) => void`. So the signature is also applied to scratch type parameters within those ceilings, which
// stand for every type argument at once. If that does not fit, `any` takes the place of the ceilings.

/** These proposals for defaults, with `any` for the unproved ones if a ceiling would refuse an argument or a result. */
export type WithSafeDefaults<G extends Generic, Proposals extends List> =
  AreAllProved<Proposals> extends true
    ? Proposals
    : Covers<G, AsList<Examples<G, Proposals>>, Proposals, 'call'> extends true
      ? Proposals
      : AsAny<Proposals>;
type AsAny<Proposals> = { [K in keyof Proposals]: Proposals[K] extends Unproved ? Unproved<any> : Proposals[K] };
type Examples<G extends Generic, Proposals> = {
  [K in keyof Proposals]: Proposals[K] extends Unproved<infer Ceiling> ? Ceiling : ElementAt<InErased<G>, K>;
};

/**
 * `TypeArgs`, with `any` for those whose proposal is unproved if they would make the result too narrow.
 *
 *     <T = Date>() => (item: T) => void   and   [unknown]   gives   [any]
 */
export type SafeForResult<G extends Generic, TypeArgs extends List, Proposals extends List> =
  AreAllProved<Proposals> extends true
    ? TypeArgs
    : Covers<G, TypeArgs, Proposals, 'result'> extends true
      ? TypeArgs
      : AnyIfUnproved<TypeArgs, Proposals>;
type AnyIfUnproved<TypeArgs, Proposals extends List> = {
  [K in keyof TypeArgs]: ElementAt<Proposals, K> extends Unproved ? any : TypeArgs[K];
};

type Covers<G extends Generic, TypeArgs extends List, Proposals extends List, Parts extends 'call' | 'result'> =
  IsLikelyDependent<G['erased']> extends true
    ? false
    : Cleared<
        When<
          G,
          <Scratch>() => FitsNow<
            PartsOf<Applied<G, Unknowns<TypeArgs, Proposals, Scratch>>>[Parts],
            PartsOf<Applied<G, TypeArgs>>[Parts],
            G
          >
        >
      >;
type Unknowns<TypeArgs extends List, Proposals extends List, Scratch> = {
  [K in keyof TypeArgs]: ElementAt<Proposals, K> extends Unproved ? AnyWithin<TypeArgs[K], K, Scratch> : TypeArgs[K];
};
interface PartsOf<S extends Signature> {
  call: [S['parameters'], S['returnType']];
  result: S['returnType'];
}

/** It stands for every type within `Ceiling`, for as long as `Scratch` is generic. */
export type AnyWithin<Ceiling, Key, Scratch> = Scratch &
  Mark<Key> &
  (FitsNow<unknown, Ceiling, Key> extends true ? unknown : Ceiling);

/** These proposals, with `any` for an unproved one whose keys are another. A ceiling has fewer keys than what it stands for. */
export type AnyIfKeysAreTaken<Proposals extends List> =
  AreAllProved<Proposals> extends true
    ? Proposals
    : {
        [K in keyof Proposals]: [Proposals[K], Derived<'key', IndexFor<K>>] extends [Unproved, Proposals[number]]
          ? Unproved<any>
          : Proposals[K];
      };

/**
 * Whether the result of an erased signature seems to depend on a key of a type parameter, which erasure leaves as
 * `never`. Such a result is too narrow. It is often a recursive type too, on which the compiler gives up if it has to
 * compare it while it is generic.
 *
 *     (from: unknown, key: never) => never   gives   true
 */
export type IsLikelyDependent<S extends Signature> =
  IsFound<S['returnType']> extends false
    ? true
    : true extends AreNever<S['parameters']>[number]
      ? Fits<IsUsualConstant<S['returnType']>, false>
      : false;

type AreNever<Params> = { [K in keyof Params]: [Params[K]] extends [never] ? true : false };

type IsUsualConstant<T> = IsSame<T, void> | IsSame<T, boolean> | IsSame<T, string> | IsSame<T, number>;

/**
 * `TypeArgs`, with `unknown` for each `any` of ours that would be the result itself, or what that promises. It would turn
 * checking off for whoever uses the result. Deeper inside a type it stays, since only `any` is sure to fit there.
 */
export type UnknownForAny<G extends Generic, TypeArgs extends List, Proposals extends List> =
  AreAllProved<Proposals> extends true
    ? TypeArgs
    : { [K in keyof TypeArgs]: IsOursAndPassedOut<G, TypeArgs, K, Proposals> extends true ? unknown : TypeArgs[K] };

/** The proposals for defaults, without each `any` of ours that would be the result itself, or what that promises. */
export type UnknownForAnyDefault<G extends Generic, Proposals extends List> =
  AreAllProved<Proposals> extends true
    ? Proposals
    : {
        [K in keyof Proposals]: IsOursAndPassedOut<G, AsList<Examples<G, Proposals>>, K, Proposals> extends true
          ? Unproved
          : Proposals[K];
      };

// One that another is derived from has to stay: `keyof unknown` would be too narrow.
type IsOursAndPassedOut<G extends Generic, TypeArgs extends List, Key, Proposals extends List> = [
  ElementAt<Proposals, Key>,
  IsSameNow<ElementAt<TypeArgs, Key>, any, G>,
  IsFound<Extract<Proposals[number], { index: IndexFor<Key> }>>,
] extends [Unproved, true, false]
  ? Pair<GivesAny<CallWith<G, TypeArgs, Key, any>[1], G>, GivesAny<CallWith<G, TypeArgs, Key, unknown>[1], G>> extends [
      true,
      false,
    ]
    ? FitsNow<CallWith<G, TypeArgs, Key, Mark<Key>>, CallWith<G, TypeArgs, Key, unknown>, G>
    : false
  : false;

type GivesAny<Result, Known> = Fits<true, IsSameNow<Result, any, Known> | IsSameNow<Result, Promise<any>, Known>>;

type CallWith<G extends Generic, TypeArgs, Key, T> = PartsOf<Applied<G, AsList<Replace<TypeArgs, Key, T>>>>['call'];
