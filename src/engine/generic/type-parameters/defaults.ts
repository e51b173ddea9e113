import type { AsList, Fill, HasHead, IndexFor, List, Picked, Repeat, Replace } from '../../../basic/list.js';
import type { IsFound, IsSame, None, OrElse } from '../../../basic/logic.js';
import type { Next } from '../../../basic/next.generated.js';
import type { Opaque, When } from '../../../compiler/hold-back.js';
import type { Cleared, FitsNow, IsSameNow, Offered, Pair, Sought } from '../../../compiler/now.js';
import type { AsSource } from '../../../compiler/staged-type.js';
import type { Signature } from '../../../signature/signature.js';
import type { Arbitrary, HasUndecided, IsUndecided, NoneDecided } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { Altered, Callables, Combine, IsLone, Taking, Twice } from '../combine/sets.js';
import type { Requiring } from '../combine/sizes.generated.js';
import type { Body } from '../forms/blueprint.js';
import type { Form } from '../forms/form.js';
import type { Constant, Derived, Proposed, Unproved } from '../forms/proposal.js';
import type { AreAllProved, ConstraintsOf, InParameters } from './constraints.js';
import type { AnyIfKeysAreTaken, UnknownForAnyDefault, WithSafeDefaults } from './safe-arguments.js';
import type { BlueprintLike, Neutral, WithThisOf } from './same-type-parameters.js';
import type { Testers } from './testers.generated.js';

/**
 * A proposal for each default, or `None` where there is none. One of `unknown` cannot be told from none. One that is
 * not guessed is `Unproved`, with a type that is safe in its place.
 *
 *     <T, U = string>(item: T) => U   gives   [None, Constant<string>]
 */
export type DefaultsOf<G extends Generic> = AsList<UnknownForAnyDefault<G, GuessedDefaults<G>>>;

type GuessedDefaults<G extends Generic> = AsList<
  IsWithoutDefaults<G> extends true
    ? AnyIfNeverInferred<G, AsList<Repeat<None, G['count']>>>
    : AreAllProved<ConstraintsOf<G>> extends true
      ? WithSafeDefaults<G, AsList<AnyIfKeysAreTaken<AsList<WithoutRequired<G, EachIfOpen<G, ConstraintsOf<G>>>>>>>
      : WithSafeDefaults<G, AsList<EachIfOpen<G, ConstraintsOf<G>>>>
>;

// A type parameter that no argument decides becomes its constraint. A mere ceiling would give a wrong result there.
type AnyIfNeverInferred<G extends Generic, Defaults extends List, Later extends List = []> =
  ConstraintsOf<G> extends [...infer Earlier, Unproved, ...AsList<Fill<Later, unknown>>]
    ? IsUndecided<InParameters<G, G['erased']['parameters']>[Earlier['length']], G> extends true
      ? AnyIfNeverInferred<G, AsList<Replace<Defaults, `${Earlier['length']}`, Unproved<any>>>, [...Later, 0]>
      : Defaults
    : Defaults;

// A tester matches any constraints. It is counted by assignability, since it must not be erased.
type IsWithoutDefaults<G extends Generic> =
  AreAllProved<ConstraintsOf<G>> extends true
    ? HasDefaults<G, None[]>
    : FitsNow<
        Combine<
          Combine<Testers<[], AsSource, [Constant, Constant]>[G['kind']][G['count']], Blanking<G>> &
            OnlyTypeParameters<G, G['lone']>,
          Twice<Taking<[unknown[]]>>
        >,
        Callables[G['kind']],
        G
      >;

/** Whether the type parameters are identical to those with these defaults. An intersection then drops one side. */
export type HasDefaults<G extends Generic, Defaults extends List> = IsLone<
  OnlyTypeParameters<G, G['lone']> &
    OnlyTypeParameters<G, Form<BlueprintLike<G, Neutral, Defaults>, G['kind']> & object>,
  G['kind']
>;

/** Nothing but the type parameters is left of a signature. */
type OnlyTypeParameters<G extends Generic, Lone extends object> = Altered<Lone, Blanking<G>>;
type Blanking<G extends Generic> = Requiring[G['length']] | Taking<[never[]], any>;

type EachIfOpen<G extends Generic, Constraints> = { [K in keyof Constraints]: IfOpen<G, IndexFor<K>> };

// What is the same as its constraint may be a default or not. The defaults come last, so few lists have to be tried.
type WithoutRequired<G extends Generic, All extends List, Index extends number = 0, Tried extends List = All> =
  HasDefaults<G, Tried> extends true
    ? FewestDefaults<G, All, Index, Tried>
    : IsPlainAt<G, All, Index> extends true
      ? WithoutRequired<G, All, Next[Index], Replace<Tried, `${Index}`, None>>
      : Tried;

type FewestDefaults<G extends Generic, All extends List, Index extends number, Tried extends List> = [
  IsSame<All[Index], Constant>,
  IsPlainAt<G, All, Index>,
] extends [true, true]
  ? FewestDefaults<G, All, Next[Index], Replace<Tried, `${Index}`, None>>
  : Tried;

type IsPlainAt<G extends Generic, All extends List, Index extends number> = Index extends All['length']
  ? false
  : IsSame<All[Index], ConstraintsOf<G>[Index]>;

/**
 * A proposal for what the type parameter at `Index` becomes when no argument decides it: its default, or else its
 * constraint.
 *
 * Assignability applies a generic signature as a call does. So the signature gets a `this` that says which proposal
 * its type argument is, and is compared with one that has only `this` to infer from.
 *
 *     <T extends object, U = T>() => U   and   1   gives   Derived<'itself', 0>
 */
export type IfOpen<G extends Generic, Index extends number, Constraint = ConstraintsOf<G>[Index]> = Opaque<
  AreAllProved<ConstraintsOf<G>> extends false
    ? IsWithoutDefaults<G> extends true
      ? Constraint
      : Unproved<Proposed<Constraint, any[]>>
    : IsFound<Confirmed<G, Index, Constraint>> extends false
      ? IsFound<Confirmed<G, Index, Likely<G, Index>>> extends true
        ? Confirmed<G, Index, Likely<G, Index>>
        : OrElse<
            Confirmed<G, Index, EachEarlier<'partial' | 'nonNullable', Index>>,
            Unproved<Proposed<Constraint, any[]>>
          >
      : Constraint
>;

/**
 * `Proposal`, for the default at `Index`. If that is unproved, one that holds for the `Decided` type arguments.
 *
 *     <T, U = Awaited<T>>(value: T) => U   and   [Date, Undecided]   gives   Derived<'itself', 0>
 */
export type Beside<G extends Generic, Index extends number, Proposal, Decided extends List> = Opaque<
  Proposal extends Unproved
    ? Pair<
        AreAllProved<ConstraintsOf<G>>,
        IsSameNow<Earlier<Decided, Index>, Earlier<NoneDecided<G>, Index>, G>
      > extends [true, false]
      ? OrElse<Confirmed<G, Index, ConstraintsOf<G>[Index] | Likely<G, Index>, Decided>, Proposal>
      : Proposal
    : Proposal
>;

type Likely<G extends Generic, Index extends number> =
  | EachConstant<[any] | [never] | [undefined] | [void] | [null] | [{}] | [object] | [Error]>
  | EachConstant<[string] | [number] | [boolean] | [true] | [false]>
  | EachConstant<[[]] | [any[]] | [unknown[]] | [Record<string, any>] | [Record<string, unknown>]>
  | EachConstant<FewMembers<Proposed<ConstraintsOf<G>[Index], never[]>>>
  | Constant<NonNullable<Proposed<ConstraintsOf<G>[Index], never[]>>>
  | EachEarlier<'itself' | 'key' | 'array', Index>;

type EachConstant<Box> = Box extends [infer T] ? Constant<T> : never;
type FewMembers<T> = T extends unknown ? [T] : never;
type EachEarlier<
  Name extends Derived['shape'],
  Index extends number,
  Before = IndexFor<keyof Repeat<0, Index>>,
> = Name extends unknown ? (Before extends number ? Derived<Name, Before> : never) : never;

type Confirmed<G extends Generic, Index extends number, Proposals, Decided extends List = NoneDecided<G>> = Cleared<
  When<
    G,
    <Scratch>() => Passing<
      When<G, WithThisOf<G, OnlyTypeParameters<G, G['lone']>, WhichOf<Proposals, Index>>>,
      G['kind'],
      G['erased']['this'],
      AsList<Pins<ConstraintsOf<G>, Index, Decided, Arbitrary<Decided, Scratch>>>,
      Proposals
    >
  >
>;

type Passing<Reporting, Of extends keyof Answers<0>, This, Pinned, Proposal> = Proposal extends unknown
  ? FitsNow<Reporting, Answers<This & [Pinned, Labelled<Proposal>]>[Of], Reporting> extends true
    ? Proposal
    : never
  : never;

interface Answers<This> {
  call: (this: This, ...args: never[]) => void;
  /** @ts-ignore A construct signature may not declare `this` (TS2681), but keeps it. */
  construct: new (this: This, ...args: never[]) => void;
}

interface WhichOf<Proposals, Index extends number> extends Body {
  result: Signature<
    [Earlier<this['typeArguments'], Index>, NoInfer<Recognition<Proposals, this['typeArguments'], Index>>],
    unknown[],
    never
  >;
}

// An interface, so that it is worked out only once the type arguments are known.
interface Recognition<in out Proposals, in out TypeArgs extends List, in out Index extends number> {
  label: ProposalsMatching<Proposals, TypeArgs, Index>;
}
interface Labelled<Proposal> {
  label: Offered<Proposal>;
  /** Without `strictFunctionTypes` the two are compared both ways, and the wrong way has to fail. */
  offered: true;
}

type ProposalsMatching<Proposal, TypeArgs extends List, Index extends number> = Proposal extends unknown
  ? IsSameNow<TypeArgs[Index], Proposed<Proposal, TypeArgs>, TypeArgs> extends true
    ? Sought<Proposal>
    : never
  : never;

// The earlier type arguments. One that is undecided is any type within its constraint, so a computed default waits for
// it and is like no proposal.
type Pins<
  Constraints extends List,
  Index extends number,
  Decided extends List,
  Others extends List,
  Done extends List = [],
  Place extends number = Done['length'],
> = Place extends Index
  ? Done
  : Pins<
      Constraints,
      Index,
      Decided,
      Others,
      [
        ...Done,
        IsUndecided<Decided[Place], Decided> extends true
          ? Others[Place] & Proposed<Constraints[Place], [...Done, ...unknown[]]>
          : Decided[Place],
      ]
    >;

type Earlier<L extends List, Index extends number> = Picked<Repeat<0, Index>, L>;

/** The defaults for a form that takes every list of explicit type arguments which `G` may. */
export type DefaultsToWrite<G extends Generic> = AsList<
  MayDefaultToUnknown<G> extends true ? WithUnknown<G, DefaultsOf<G>> : DefaultsOf<G>
>;

type WithUnknown<G extends Generic, Defaults extends List, Index extends number = LastRequired<Defaults>> =
  CanBeUnknown<G, Index> extends true ? WithUnknown<G, AsList<Replace<Defaults, `${Index}`, Constant>>> : Defaults;

// No type can see `= unknown`. It is likely where other defaults follow, or where a call need not decide some type
// parameter, which is then given explicitly. On the first type parameter it makes no difference.
export type MayDefaultToUnknown<G extends Generic, Index extends number = LastRequired<DefaultsOf<G>>> =
  CanBeUnknown<G, Index> extends false ? false : Next[Index] extends G['count'] ? IsGivenExplicitly<G> : true;

/** Whether a call need not decide some type parameter. */
export type IsGivenExplicitly<G extends Generic> = HasUndecided<
  AsList<InParameters<G, AsList<RequiredPart<G['erased']['parameters']>>>>
>;

type CanBeUnknown<G extends Generic, Index extends number> = Index extends 0
  ? false
  : IsSame<ConstraintsOf<G>[Index], Constant>;

type LastRequired<Defaults extends List, Index extends number = 0> = Next[Index] extends Defaults['length']
  ? Index
  : Defaults[Next[Index]] extends None
    ? LastRequired<Defaults, Next[Index]>
    : Index;

export type RequiredPart<Params, Taken extends List = []> = Params extends readonly [infer First, ...infer More]
  ? RequiredPart<More, [...Taken, First]>
  : HasHead<Params> extends true
    ? Taken
    : [...Taken, ...AsList<Params>];
