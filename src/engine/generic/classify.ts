import type { AsList, IndexFor, IsIrregular, List } from '../../basic/list.js';
import type { At, Fits, IsFound, IsSame } from '../../basic/logic.js';
import type { Next } from '../../basic/next.generated.js';
import type { When } from '../../compiler/hold-back.js';
import type { Cleared, FitsNow, IsResolved, IsSameNow, Pair } from '../../compiler/now.js';
import type { IsErased } from '../../signature/function-of.js';
import type { IsOverloaded } from '../../signature/limit.js';
import type { SignaturesOf } from '../../signature/read.js';
import type { Signature } from '../../signature/signature.js';
import type { HasWrittenLiteral } from '../../signature/written-literal.js';
import type { Applied, ForAll, HasGenericRest } from './apply/apply.js';
import type { NoneDecided } from './apply/type-arguments.js';
import type { Generic } from './combine/generic.js';
import type { Constant } from './forms/proposal.js';
import type { BesideTypeParameters } from './infer/by-tag.js';
import type { GenericOf, HasGenerics } from './isolate/generic-of.js';
import type { IsLoosened } from './rebuild/fidelity.js';
import type { AreAllProved, ConstraintsOf } from './type-parameters/constraints.js';
import type { ConstsOf } from './type-parameters/constraints.js';

// What can be said of an overload without calling it.

export type { HasGenerics } from './isolate/generic-of.js';

export type IsGeneric<F, S extends Signature> = GenericOf<F, S> extends 'plain' ? false : true;

/** Those of the signatures `S` that may be generic. It costs less than `IsGeneric`, since it takes none out. */
export type MaybeGeneric<F, S> = HasGenerics<F> extends true ? S : never;

/** Whether a rebuilt `S` is erased, or loses something of its type parameters. */
export type IsLoosenedOverload<F, S extends Signature> = IsLoosened<GenericOf<F, S>>;

/** Whether the erased parameters of `S` take exactly what the declared ones do. */
export type TakesAsErased<F, S extends Signature> =
  IsGeneric<F, S> extends true ? GenericTakesAsErased<S, GenericOf<F, S>> : Fits<IsErased<F, S>, false>;

/** Whether, besides, its erased result is the declared one. */
export type ReadsExactly<F, S extends Signature, G = GenericOf<F, S>> =
  TakesAsErased<F, S> extends true ? (G extends Generic ? IsConstantPart<G, 'returnType'> : true) : false;

/** Whether one of its type parameters is `const`. */
export type HasConst<F, S extends Signature, G = GenericOf<F, S>> = G extends Generic
  ? Fits<true, ConstsOf<G>[number]>
  : false;

/** Whether the receiver of a call may decide one of its type parameters. */
export type InfersFromThis<F, S> = S extends Signature
  ? FitsNow<void, S['this'], S> extends true
    ? FitsNow<HasGenericThis<GenericOf<F, S>>, true, S>
    : FitsNow<IsGeneric<F, S>, true, S>
  : never;

type HasGenericThis<G> = G extends Generic ? Fits<IsConstantPart<G, 'this'>, false> : false;

/** Its result with `any` for each type parameter, which fits wherever some real result does. */
export type LoosestResult<F, S extends Signature, G = GenericOf<F, S>> = G extends Generic
  ? Applied<G, any[]>['returnType']
  : G extends 'plain'
    ? S['returnType']
    : any;

/** Whether a call tries `S` early, for a parameter that is written as a literal. A type parameter is none, even where it erases to one. */
export type GoesFirst<F, S extends Signature> =
  HasWrittenLiteral<S['parameters']> extends true
    ? HasGenerics<F> extends true
      ? HasLiteralLeft<BesideTypeParameters<GenericOf<F, S>>, S>
      : true
    : false;

// Each type parameter must be one whole parameter at most, or the element of one, with a constraint that depends on no other.
type GenericTakesAsErased<S extends Signature, G> = G extends Generic
  ? ConstraintsOf<G>[number] extends Constant
    ? [
        AreAllProved<ConstraintsOf<G>>,
        HasGenericRest<G>,
        number extends S['parameters']['length'] ? 'rest' : 'fixed',
      ] extends [true, false, 'fixed']
      ? Cleared<When<G, <Scratch>() => AreIndependent<G, ForAll<G, Scratch>['parameters'], Scratch>>>
      : false
    : false
  : false;

/** Whether that part of the signature mentions no type parameter. */
type IsConstantPart<G extends Generic, Part extends 'this' | 'returnType'> = Cleared<
  When<G, <Scratch>() => IsSameNow<ForAll<G, Scratch>[Part], G['erased'][Part], G>>
>;

type AreIndependent<
  G extends Generic,
  Params extends List,
  Scratch,
  Unused = IndexFor<keyof NoneDecided<G>>,
  Index extends number = 0,
> = `${Index}` extends keyof G['erased']['parameters']
  ? IsSameNow<Params[Index], G['erased']['parameters'][Index], G> extends true
    ? AreIndependent<G, Params, Scratch, Unused, Next[Index]>
    : IsFound<StandingAlone<Params[Index], Unused, Scratch>> extends true
      ? AreIndependent<G, Params, Scratch, Exclude<Unused, StandingAlone<Params[Index], Unused, Scratch>>, Next[Index]>
      : false
  : true;

/** The type parameter at one of these indexes which is all of `T`, or its element. */
type StandingAlone<T, Index, Scratch> = Index extends number
  ? true extends IsOrLists<T | null | undefined, At<[Scratch, `${Index}`]>, Index>
    ? Index
    : never
  : never;

type IsOrLists<T, Own, Known> =
  | IsSameNow<T, Own | null | undefined, Known>
  | IsSameNow<T, Own[] | null | undefined, Known>
  | IsSameNow<T, readonly Own[] | null | undefined, Known>;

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

// `Params` do not say which are optional, and the `undefined` of one that is would hide its literal.
type HasLiteralLeft<Params, Known> =
  Pair<IsResolved<Params, Known>, FitsNow<Params, never, Known>> extends [true, false]
    ? HasWrittenLiteral<AsList<Partial<Params>>>
    : true;
