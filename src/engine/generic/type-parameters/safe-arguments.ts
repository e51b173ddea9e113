import type { AsList, ElementAt, IndexFor, List } from '../../../basic/list.js';
import type { When } from '../../../compiler/hold-back.js';
import type { Cleared, FitsNow } from '../../../compiler/now.js';
import type { Signature } from '../../../signature/signature.js';
import type { Applied } from '../apply/apply.js';
import type { IsLikelyDependent } from '../apply/dependent-result.js';
import type { Mark } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { Derived, Unproved } from '../forms/proposal.js';
import type { AreAllProved } from './constraints.js';
import type { InErased } from './in-erased.js';

// Where a type argument is not known, its bound is safe only in a covariant place: `(value: unknown) => void` does not
// take `(value: Date) => void`. So the signature is also applied to scratch type parameters within those bounds, which
// stand for every type argument at once. If that does not fit, `any` takes the place of the bounds.

/** These proposals for defaults, with `any` for the unproved ones if a bound would refuse an argument or a result. */
export type WithSafeDefaults<G extends Generic, Proposals extends List> =
  AreAllProved<Proposals> extends true
    ? Proposals
    : Covers<G, AsList<Examples<G, Proposals>>, Proposals, 'call'> extends true
      ? Proposals
      : AsAny<Proposals>;
type AsAny<Proposals> = { [K in keyof Proposals]: Proposals[K] extends Unproved ? Unproved<any> : Proposals[K] };
export type Examples<G extends Generic, Proposals> = {
  [K in keyof Proposals]: Proposals[K] extends Unproved<infer Bound> ? Bound : ElementAt<InErased<G>, K>;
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
export interface PartsOf<S extends Signature> {
  call: [S['parameters'], S['returnType']];
  result: S['returnType'];
}

/** It stands for every type within `Bound`, for as long as `Scratch` is generic. */
export type AnyWithin<Bound, Key, Scratch> = Scratch &
  Mark<Key> &
  (FitsNow<unknown, Bound, Key> extends true ? unknown : Bound);

/** These proposals, with `any` for an unproved one whose keys are another. A bound has fewer keys than what it stands for. */
export type AnyIfKeysAreTaken<Proposals extends List> =
  AreAllProved<Proposals> extends true
    ? Proposals
    : {
        [K in keyof Proposals]: [Proposals[K], Derived<'key', IndexFor<K>>] extends [Unproved, Proposals[number]]
          ? Unproved<any>
          : Proposals[K];
      };
