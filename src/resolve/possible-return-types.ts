import type { ForCall } from '#engine/call.js';
import type { IsGeneric } from '#engine/classify.js';
import type { Assumed } from '#engine/overload.js';
import type { Arities, AsList, ElementAt, Fill, List, Replace } from '../basic/list.js';
import type { AnyFunction, Fits, IsUnion, OrElse } from '../basic/logic.js';
import type { Next } from '../basic/next.generated.js';
import type { Edge } from '../compiler/edge.js';
import type { Pair } from '../compiler/now.js';
import type { IsSubtype } from '../compiler/subtype.js';
import type { Reading } from '../order/reading.js';
import type { TooMany } from '../signature/limit.js';
import type { CanEnd, Remaining } from '../signature/remaining.js';
import type { ParametersOf, Signature, Signatures } from '../signature/signature.js';
import type { HasLoophole } from './shadowing.js';
import type { AnyReturnMeanwhile } from './meanwhile.js';
import type { ArgumentsForMember } from './arguments.js';

/**
 * Every result that arguments of these types could reach at run time: the sound counterpart of `ReturnTypeFor`.
 *
 * The compiler picks one overload from the arguments' types. But a value of a union or of a wide type may fit an
 * earlier, narrower overload, and the implementation sees only the value.
 *
 * @example
 * ```ts
 * import type { PossibleReturnTypes, ReturnTypeFor } from 'ts-overloads';
 *
 * declare function total(values: number[]): number;
 * declare function total(values: unknown[]): string;
 *
 * type Claimed = ReturnTypeFor<typeof total, [unknown[]]>;
 * //=> string
 * type Possible = PossibleReturnTypes<typeof total, [unknown[]]>;
 * //=> string | number
 * ```
 */
export type PossibleReturnTypes<F extends AnyFunction, Args extends List> = Edge<
  F,
  PossibleSides<F, Args>,
  Pair<F, Args[number]>
>;

interface PossibleSides<F extends AnyFunction, Args extends List> {
  exact: EachReached<F, Arities<Args>>;
  usual: AnyReturnMeanwhile<F, Args, Args[number], this>;
}

type EachReached<F, Lists, Union = F> = F extends Reading<F>['limit']
  ? Reached<F, Reading<F>['tried'], Lists extends List ? ArgumentsForMember<F, Union, Lists> : never>
  : TooMany<F>;

// Each overload in turn takes the values that surely fit it. `Left` holds the argument lists that get past.
type Reached<F, All extends Signatures, Left, Index extends number = 0, Results = never> = Index extends All['length']
  ? Results
  : [Left] extends [never]
    ? Results
    : Reached<F, All, Past<F, All[Index], Left>, Next[Index], Results | ResultIfReached<F, All[Index], Left>>;

type Past<F, S extends Signature, Args> = Args extends List
  ? GettingPast<ParametersOf<AsCalled<F, S, Args>>, Args>
  : never;

type ResultIfReached<F, S extends Signature, Args> = Args extends List
  ? ResultIfFitting<OrElse<AsCalled<F, S, Args>, MaybeCalled<F, S, Args>>, Args>
  : never;
type ResultIfFitting<S, Args extends List> = S extends Signature
  ? MayFit<S['parameters'], Args> extends true
    ? S['returnType']
    : never
  : never;

// A generic overload may take only some members of a union, or only some values of a wide type.
type AsCalled<F, S extends Signature, Args extends List> =
  IsGeneric<F, S> extends false
    ? S
    : OrElse<AppliedTo<F, S, Args>, AppliedTo<F, S, AsList<Within<Args, S['parameters']>>>>;
type MaybeCalled<F, S extends Signature, Args extends List> =
  MayFit<S['parameters'], Args> extends true ? Assumed<F, S> : never;

type AppliedTo<F, S extends Signature, Args extends List> = Extract<ForCall<F, S, Args>, Signature>;

type Within<Args, Params extends List> = {
  [K in keyof Args]: OrElse<Extract<Args[K], ElementAt<Params, K>>, Args[K]>;
};

// A spread can fill any number of parameters, so there the parameters are matched against it.
type MayFit<Params, Args extends List> = number extends Args['length']
  ? CanEnd<Remaining<Args, Arities<Params>, 'overlapping'> | Remaining<Params, Args, 'overlapping'>>
  : CanEnd<Remaining<Params, Args, 'overlapping'>>;

// A list gets past if any one of its arguments does.
type GettingPast<Params, Args> = Args extends List
  ? SurelyFits<Args, Params> extends true
    ? never
    : IsPartlyTaken<Params, Args> extends true
      ? { [K in keyof Args]: WithMembers<Args, K, NotTaken<Params, Fill<Args, never>, K, Args[K]>> }[number]
      : Args
  : never;

type SurelyFits<Args, Params> =
  IsSubtype<Args, Params> extends true ? Fits<HasLoophole<AsList<Args>, AsList<Params>>, false> : false;

type IsPartlyTaken<Params, Args extends List> =
  true extends IsUnion<Params> ? false : number extends Args['length'] ? false : MayFit<Params, Args>;

type NotTaken<Params, Blank, Key, Member> = Member extends unknown
  ? SurelyFits<Replace<Blank, Key, Member>, Params> extends true
    ? never
    : Member
  : never;

type WithMembers<Args, Key, Members> = [Members] extends [never] ? never : Replace<Args, Key, Members>;
