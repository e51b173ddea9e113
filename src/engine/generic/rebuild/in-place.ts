import type { Fill, FixedLength, IsFixedLength, List } from '../../../basic/list.js';
import type { Invariant, OrElse, SkipCheck } from '../../../basic/logic.js';
import type { Until } from '../../../compiler/edge.js';
import type { When } from '../../../compiler/hold-back.js';
import type { IsSameNow } from '../../../compiler/now.js';
import type { ReadAll } from '../../../signature/read.js';
import type { Signature } from '../../../signature/signature.js';
import type { Applied } from '../apply/apply.js';
import type { ErasedAlike, Generic } from '../combine/generic.js';
import type { Altered, Empty, Giving, IsLone, Keep, Taking } from '../combine/sets.js';
import type { Length, Requiring } from '../combine/sizes.generated.js';
import type { Body } from '../forms/blueprint.js';
import type { Form } from '../forms/form.js';
import type { GenericOf } from '../isolate/generic-of.js';
import type { Generics } from '../isolate/take-out.js';
import type { AreAllProved, ConstraintsOf } from '../type-parameters/constraints.js';
import type { RequiredPart } from '../type-parameters/defaults.js';
import type { BlueprintLike, OwnTypeParameters } from '../type-parameters/same-type-parameters.js';

/**
 * `Lone`, which is `G` as it is declared, with the result of `Like` and nothing else changed. `Like` is a rebuilt form
 * with the same type parameters, whose constraints must be proved.
 *
 * 1. Combine `Lone` with a probe. It keeps its type parameters, with names, `const`, defaults and documentation.
 * 2. The compiler unites the two results, and drops one that is a subtype of the other. At that point the probe's
 *    result passes for `unknown`, so the old one goes. A primitive goes only beside an empty object type.
 * 3. Then it replaces the probe's type parameters by those of `Lone`, which turns the probe's result into the new one.
 *
 * A result of `any` or `unknown` is never dropped, so the caller has to look at what comes back.
 *
 *     <const V = Date>(value: V) => V   and   <T>(value: T) => T[]   gives   <const V = Date>(value: V) => V[]
 */
export type WithResultOf<Lone extends object, G extends Generic, Like extends object> = Altered<
  Lone,
  Form<
    BlueprintLike<
      G,
      ReplacingResult<
        Generic<Like, ReadAll<Like, 'call'>[0], G['count'], true, G['length'], 'call'>,
        OwnTypeParameters<G>[0]
      >
    >,
    'result'
  > &
    object
>;

interface ReplacingResult<Like extends Generic, Own> extends Body {
  result: Signature<
    unknown,
    [],
    Until<Replaced<this['typeArguments'][0], Own>, unknown, Applied<Like, this['typeArguments']>['returnType']> | Empty
  >;
}
/** It waits until `T` has been replaced by `Own`. */
type Replaced<T, Own> = Invariant<T> extends Invariant<Own> ? 1 : 2;

/**
 * `Lone`, which is `G` as it is declared, combined with the plain function `Added`. That needs no constraint proved. If
 * `Lone` is `never`, the overload as it was taken out has to do.
 *
 *     <T>(item: T) => T   and   (item: unknown, id?: 1) => null   gives   <T>(item: T, id?: 1) => T | null
 */
export type WithAdded<Lone extends object, G, Added> = G extends Generic
  ? Added extends ((...args: infer Params extends List) => infer Return) | SkipCheck<infer _>
    ? InShape<Altered<OrElse<Lone, G['lone']>, Taking<[Params], Return>>, OrElse<Lone, G['lone']>, Params, Return>
    : never
  : never;

// A probe that is written as a tuple requires no argument, and older compilers garble it. An overload that was taken out
// has a rest parameter too many. The second way mends all three, at the price of the parameters' names.
type InShape<Combined, Lone extends object, Params extends List, Return> =
  IsSameNow<Fill<ReadAll<Combined, 'call'>[0]['parameters'], 0>, Fill<Params, 0>, Params> extends true
    ? Combined
    : Altered<
        Altered<Lone, Requiring[FixedLength<RequiredPart<Params>> & Length]>,
        Taking<[IsFixedLength<Params> extends true ? [...Params, ...never[]] : Params], Return>
      >;

/**
 * The signature `S` of `F` alone and untouched, or `never` if it cannot be had so.
 *
 * Taking an overload out gives it a rest parameter and costs it names. But it keeps its type parameters, and a result
 * written in those tells the original from the other overloads.
 *
 *     { (): null; <const V>(value: V): V[] }   and   its second signature   gives   <const V>(value: V) => V[]
 */
export type AsDeclared<F extends object, S extends Signature, G = GenericOf<F, S>> = ReadAll<
  F,
  'call'
>['length'] extends 1
  ? F
  : G extends Generic
    ? IsLone<When<F, Generics<F, 'call'>>, 'call'> extends true
      ? G['lone']
      : AreAllProved<ConstraintsOf<G>> extends true
        ? IfAlone<Keep<When<F, Generics<F, 'call'>>, Giving<Applied<G, OwnTypeParameters<G>>['returnType']>>, S>
        : never
    : never;

type IfAlone<Set extends object, S extends Signature> =
  IsLone<Set, 'call'> extends true ? (ErasedAlike<ReadAll<Set, 'call'>, S> extends [] ? never : Set) : never;
