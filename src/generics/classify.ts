import type { When } from '../core/hold-back.js';
import type { AllPassed, AsList, Repeat } from '../core/list.js';
import type { Fits, IsFound, IsSame, IsUnion } from '../core/logic.js';
import type { Cleared, IsSameNow } from '../core/now.js';
import type { Signature } from '../core/signature.js';
import type { Applied, HasGenericRest, PositionsOf } from './apply/apply.js';
import type { Mark, Marks } from './apply/type-arguments.js';
import type { Generic } from './combine/generic.js';
import type { Constant } from './forms/proposal.js';
import type { GenericOf } from './isolate/generic-of.js';
import type { AreAllProved, ConstraintsOf } from './type-parameters/constraints.js';
import type { ConstsOf } from './type-parameters/consts.js';

// What can be said of an overload without calling it.

export type { HasGenerics } from './isolate/generic-of.js';

export type IsGeneric<F, S extends Signature> = GenericOf<F, S> extends 'plain' ? false : true;

/** What else is known of the signature `S` of `F`. A member is worked out only when it is asked for. */
export interface Traits<in out F, in out S extends Signature, in out G = GenericOf<F, S>> {
  /** Whether it is generic, and its erased parameters take exactly what the declared ones do. */
  takesAsErased: GenericTakesAsErased<S, G>;
  /** Whether the erased result is the declared one. */
  returnsAsErased: ReturnsAsErased<S, G>;
  /** Whether one of its type parameters is `const`. */
  hasConst: G extends Generic ? Fits<true, ConstsOf<G>[number]> : false;
  /** Whether its `this` mentions a type parameter. */
  hasGenericThis: G extends Generic ? Fits<IsSameNow<WithMarks<G>['this'], S['this'], G>, false> : false;
  /** Its result with `any` for each type parameter, which fits wherever some real result does. */
  loosestResult: G extends Generic ? Applied<G, any[]>['returnType'] : G extends 'plain' ? S['returnType'] : any;
  /** Its parameters before the rest one with `never` for each type parameter, which leaves `'a'` of `T | 'a'`. */
  besideTypeParameters: G extends Generic
    ? Cleared<When<G, <Scratch>() => PositionsOf<G, never[], Scratch>['fixed']>>
    : never;
}

// Each type parameter must be one whole parameter at most, or the element of one, with a constraint that depends on no other.
type GenericTakesAsErased<S extends Signature, G> = G extends Generic
  ? ConstraintsOf<G>[number] extends Constant
    ? [
        AreAllProved<ConstraintsOf<G>>,
        HasGenericRest<G>,
        number extends S['parameters']['length'] ? 'rest' : 'fixed',
      ] extends [true, false, 'fixed']
      ? AreIndependent<AllPassed<WithMarks<G>['parameters']>, AllPassed<S['parameters']>>
      : false
    : false
  : false;

type ReturnsAsErased<S extends Signature, G> = G extends Generic
  ? Fits<
      IsSame<WithMarks<G>['returnType'], S['returnType']> | IsSame<Applied<G, never[]>['returnType'], S['returnType']>,
      true
    >
  : Fits<G, 'plain'>;

type WithMarks<G extends Generic> = Applied<G, Marks<AsList<Repeat<0, G['count']>>>>;

type AreIndependent<Params, Erased, Used = never> = [Params, Erased] extends [
  readonly [infer First, ...infer More],
  readonly [infer FirstErased, ...infer MoreErased],
]
  ? IsSame<First, FirstErased> extends true
    ? AreIndependent<More, MoreErased, Used>
    : IsFound<Exclude<MarkIn<First>, Used>> extends false
      ? false
      : AreIndependent<More, MoreErased, Used | MarkIn<First>>
  : true;

type MarkIn<T, Inner = ElementOrItself<NonNullable<T>>> = [Inner, IsUnion<Inner>] extends [Mark<unknown>, false]
  ? Inner
  : never;
type ElementOrItself<T> = T extends readonly (infer Element)[] ? (Element[] extends T ? Element : T) : T;
