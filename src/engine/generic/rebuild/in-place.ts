import type { FixedLength } from '../../../basic/fixed-length.js';
import type { Fill, IsFixedLength, List } from '../../../basic/list.js';
import type { Invariant, OrElse, SkipCheck } from '../../../basic/logic.js';
import type { IsSameNow } from '../../../compiler/now.js';
import type { AnyKey, AtAnyKey } from '../../../compiler/staged-type.js';
import type { ReadAll } from '../../../signature/read.js';
import type { Signature } from '../../../signature/signature.js';
import type { Applied } from '../apply/apply.js';
import type { Generic } from '../combine/generic.js';
import type { Altered, Empty, Taking } from '../combine/sets.js';
import type { Length, Requiring } from '../combine/sizes.generated.js';
import type { Form } from '../forms/form.js';
import type { Body } from '../forms/plan.js';
import type { RequiredPart } from '../type-parameters/lenient-defaults.js';
import type { OwnTypeParameters } from '../type-parameters/own.js';
import type { PlanLike } from '../type-parameters/same-type-parameters.js';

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
    PlanLike<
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
    UnknownUntil<Replaced<this['typeArguments'][0], Own>, Applied<Like, this['typeArguments']>['returnType']> | Empty
  >;
}
type UnknownUntil<Subject, Result> = AtAnyKey<{ [Key in AnyKey<Subject>]: string extends Key ? Result : unknown }>;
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
