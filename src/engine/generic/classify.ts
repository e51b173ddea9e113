import type { AllPassed, AsList, IsIrregular, Repeat } from '../../basic/list.js';
import type { Fits, IsFound, IsSame, IsUnion } from '../../basic/logic.js';
import type { When } from '../../compiler/hold-back.js';
import type { Cleared, IsSameNow, Pair } from '../../compiler/now.js';
import type { IsErased } from '../../signature/erased.js';
import type { IsOverloaded } from '../../signature/limit.js';
import type { SignaturesOf } from '../../signature/read.js';
import type { Signature } from '../../signature/signature.js';
import type { Applied, HasGenericRest, PositionsOf } from './apply/apply.js';
import type { Mark, Marks } from './apply/type-arguments.js';
import type { Generic } from './combine/generic.js';
import type { Constant } from './forms/proposal.js';
import type { GenericOf, HasGenerics } from './isolate/generic-of.js';
import type { IsFaithful } from './rebuild/generalize.js';
import type { AreAllProved, ConstraintsOf } from './type-parameters/constraints.js';
import type { ConstsOf } from './type-parameters/consts.js';
import type { DefaultsOf } from './type-parameters/defaults.js';

// What can be said of an overload without calling it.

export type { HasGenerics } from './isolate/generic-of.js';

export type IsGeneric<F, S extends Signature> = GenericOf<F, S> extends 'plain' ? false : true;

/** Those of the signatures `S` that may be generic. It costs less than `IsGeneric`, since it takes none out. */
export type MaybeGeneric<F, S> = HasGenerics<F> extends true ? S : never;

/** What else is known of the signature `S` of `F`. A member is worked out only when it is asked for. */
export interface Traits<in out F, in out S extends Signature, in out G = GenericOf<F, S>> {
  /** Whether it is generic, and its erased parameters take exactly what the declared ones do. */
  takesAsErased: GenericTakesAsErased<S, G>;
  /** Whether the erased result is the declared one. */
  returnsAsErased: ReturnsAsErased<S, G>;
  /** Whether rebuilding it erases it, or loosens a constraint or a default. */
  isLoosened: G extends Generic
    ? Fits<false, AreAllProved<ConstraintsOf<G>> | AreAllProved<DefaultsOf<G>> | IsFaithful<G>>
    : Fits<G, 'erased'>;
  /** It with type arguments that are unlike its constraints and each other, to try a rewrite on. */
  samples: G extends Generic ? WithMarks<G> | Applied<G, any[]> : never;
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

/** Whether each member of `F` is one plain signature. It does not ask for a return type, which may be circular. */
export type IsOnePlain<F> = Fits<
  F extends unknown ? (Pair<IsOverloaded<F>, HasGenerics<F>> extends [false, false] ? true : false) : never,
  true
>;

/** Whether `S` is an earlier generic signature over again. It is not found among those, and so passes for plain. */
export type IsRepeatedGeneric<F, S extends Signature> =
  HasGenerics<F> extends true
    ? [IsGeneric<F, S>, IsIrregular<S['parameters']>] extends [false, false]
      ? IsErased<F, S> extends true
        ? Fits<true, HasSameParameters<F, SignaturesOf<F>[number], S>>
        : false
      : false
    : false;

type HasSameParameters<F, Other, S extends Signature> = Other extends Signature
  ? IsSame<Other['parameters'], S['parameters']> extends true
    ? IsGeneric<F, Other>
    : false
  : never;
