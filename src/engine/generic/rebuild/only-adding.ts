import type { FixedLength } from '../../../basic/list.js';
import type { AsList, Fill, IndexFor, IsFixedLength, IsIrregular, List } from '../../../basic/list.js';
import type { AnyFunction, Fits, Invariant, IsFound, IsSame, SkipCheck } from '../../../basic/logic.js';
import type { When } from '../../../compiler/hold-back.js';
import type { Cleared, FitsNow, IsResolved, IsSameNow, MatchesNow, Pair } from '../../../compiler/now.js';
import type { ReadAll } from '../../../signature/read.js';
import type { FunctionNow, Rewrite, Rewritten } from '../../../signature/rewrite.js';
import type { Signature } from '../../../signature/signature.js';
import type { ForAll, HasGenericRest } from '../apply/apply.js';
import type { Generic } from '../combine/generic.js';
import type { Length } from '../combine/sizes.generated.js';
import type { GenericOf, HasGenerics } from '../isolate/generic-of.js';
import type { DeclaredOverload, IndexOf, Untouched } from './declared-overload.js';
import type { IsLoosened, WouldOvertake } from './fidelity.js';
import type { ReadResult, SeenAsList } from './generalize.js';

// Rebuilding a generic overload can loosen it. A rewrite that only adds is made on the declared signature instead: it
// may narrow a parameter, append some, or add members to the result, with types that mention no type parameter.
//
// 1. Rewrite the signature for all type arguments at once. That is what the result has to be.
// 2. Rewrite a blank signature, whose parameters are `unknown` and whose result is `never`. That shows what is added.
// 3. See that the declared signature and that addition together make the first.

/** The overload `S` of `F`, rewritten where it is declared. It is `never` if rebuilding is as good, or that cannot be done. */
export type InPlace<F, S extends Signature, G extends Generic, How extends Rewrite> =
  FitsNow<true, IsLoosened<G>, How> extends true
    ? WouldOvertake<S, ReadAll<F, 'call'>[number], How> extends true
      ? never
      : Pair<Leaves<G, How>, IsFound<Untouched<F, S>>> extends [true, true]
        ? Untouched<F, S>
        : WithAddition<F, S, AdditionBy<G, How>>
    : never;

type WithAddition<F, S extends Signature, Added> = [F, Added] extends [
  infer Source extends AnyFunction,
  infer Probe extends AnyFunction,
]
  ? IsFound<Probe> extends true
    ? DeclaredOverload<Source, IndexOf<ReadAll<F, 'call'>, S>, never, Probe>
    : never
  : never;

/** Whether `F` is best left whole, since the rewrite adds nothing. No overload has to be taken out for that. */
export type IsBestLeft<F, How extends Rewrite, S = ReadAll<F, 'call'>[number]> =
  HasGenerics<F> extends false
    ? false
    : // From the cheapest test to the dearest. Most rewrites fail the first.
      FitsNow<LeavesErased<S, How>, true, How> extends false
      ? false
      : FitsNow<true, IsLoosened<EachGeneric<F, S>>, How> extends true
        ? Fits<[Leaves<EachGeneric<F, S>, How>, ReadAll<F, 'construct'>], [true, []]>
        : false;

type EachGeneric<F, S> = S extends Signature ? GenericOf<F, S> : never;
type LeavesErased<S, How extends Rewrite> = S extends Signature
  ? IsSameNow<Rewritten<How, S, never>, FunctionNow<S>, S>
  : never;

/** Whether the rewrite changes nothing, whatever the type arguments are. */
type Leaves<G, How extends Rewrite> = G extends Generic
  ? Cleared<When<G, <Scratch>() => IsLeftAlone<SeenAsList<G, ForAll<G, Scratch>>, How, G>>>
  : true;

type IsLeftAlone<
  Old extends Signature,
  How extends Rewrite,
  Known,
  New extends Signature = ReadRewrite<How, Old, Known>,
> = Fits<IsSameNow<Old['parameters'], New['parameters'], Known> | KeepsTheRest<Old, New, never, Known>, true>;

// A rewrite that waits for a type parameter reads as a signature that nothing matches.
type ReadRewrite<How extends Rewrite, S, Known> =
  IsResolved<Rewritten<How, S, never>, Known> extends true
    ? ReadResult<Rewritten<How, S, never>, Known>
    : Signature<never>;

/** What the rewrite adds, as a function type, or `never` if it does more than add. */
type AdditionBy<G extends Generic, How extends Rewrite> = true extends
  HasGenericRest<G> | IsIrregular<G['erased']['parameters']>
  ? never
  : Cleared<
      When<
        G,
        <Scratch>() => Addition<
          ForAll<G, Scratch>,
          ReadRewrite<How, ForAll<G, Scratch>, G>,
          ReadRewrite<How, Signature<unknown, AsList<Fill<G['erased']['parameters'], unknown>>, never>, G>,
          G
        >
      >
    >;

type Addition<
  Old extends Signature,
  New extends Signature,
  Blank extends Signature,
  Known,
  Added = MembersIn<Blank['returnType'], New['returnType'], Known>,
> =
  FitsNow<
    Lengthens<Fill<Old['parameters'], 0>, Fill<New['parameters'], 0>, Fill<Blank['parameters'], 0>>,
    true,
    Known
  > extends true
    ? false extends
        | KeepsTheRest<Old, New, Added, Known>
        | AreNarrowed<Old['parameters'], New['parameters'], Blank['parameters'], Known>[number]
      ? never
      : AsProbe<[Narrowings<Old['parameters'], New['parameters'], Blank['parameters'], Known>], Added>
    : never;

// `[…][0]` keeps this name out of declaration files.
type AsProbe<Params extends [any], Return> = [(...args: Params[0]) => Return][0];

/** Whether the new list has each place of the old one, and requires what that does. */
type Lengthens<Old, New, Blank> = Fits<
  [FixedLength<New>, IsSame<New, Blank>, IsIrregular<New>, keyof Old, New, IsFixedLength<AsList<New>>],
  [Length, true, false, keyof New, [...AsList<Old>, ...unknown[]], IsFixedLength<AsList<Old>> | false]
>;

/** For each parameter, what to intersect the old one with. */
type Narrowings<Old extends List, New extends List, Blank extends List, Known> = {
  [K in keyof Blank]: IsSameNow<TypeAtPlace<Old, K, Blank>, TypeAtPlace<New, K, Blank>, Known> extends true
    ? unknown
    : Blank[K];
};

type AreNarrowed<Old extends List, New extends List, Blank extends List, Known> = {
  [K in keyof Blank]: IsNarrowed<TypeAtPlace<Old, K, Blank>, TypeAtPlace<New, K, Blank>, Blank[K], Known>;
};

type TypeAtPlace<
  Params extends List,
  Key,
  Shape,
  Index extends number = Key extends string ? IndexFor<Key> : FixedLength<Shape>,
> = true extends Fits<`${Index}`, keyof Params> | Fits<number, Params['length']> ? Params[Index] : unknown;

// Assignability overlooks `any` and a missing optional property. And two callbacks in one would be overloads.
type IsNarrowed<Old, New, By, Known> =
  IsSameNow<Old, New, Known> extends true
    ? true
    : true extends
          | IsSameNow<Old, any, Known>
          | (IsSameNow<Old, unknown, Known> extends true ? false : FitsNow<NonNullable<By>, AnyFunction, Known>)
      ? false
      : MatchesNow<Old & By, New, Known> | MatchesNow<keyof NonNullable<Old & By>, keyof NonNullable<New>, Known>;

/** The members of `T` that `Whole` has too. */
type MembersIn<T, Whole, Known> = T extends unknown
  ? IsSameNow<Whole | T, Whole, Known> extends true
    ? T
    : never
  : never;

/** Whether `this` stays, and the new result is the old one or `Added`. */
type KeepsTheRest<Old extends Signature, New extends Signature, Added, Known> = true extends
  | IsSameNow<New['this'], Old['this'], Known>
  | IsSameNow<New['this'], unknown, Known>
  | IsSameNow<Pair<Old['this'], New['this']>, [unknown, void], Known>
  ? Fits<
      true,
      | IsSameNow<New['returnType'], Old['returnType'] | Added, Known>
      | IsSameNow<New['returnType'], OnePromise<Old['returnType'], Known> | Added, Known>
    >
  : false;

// No promise holds a promise, so `Promise<Awaited<T>>` says no more than `Promise<T>`.
type OnePromise<T, Known> =
  When<Known, Invariant<T>> extends Invariant<Promise<infer Value>> | SkipCheck<infer _>
    ? IsSameNow<T, Promise<Value>, Known> extends true
      ? Promise<Awaited<Value>>
      : T
    : never;
