import type { AsList, BeforeRest, Fill, IsIrregular, List, Repeat, Take } from '../../basic/list.js';
import type { HasStrictVariance, IsFound, IsUnion, None, SkipCheck } from '../../basic/logic.js';
import type { When } from '../../compiler/hold-back.js';
import type { TakeNow } from '../../compiler/list-now.js';
import type { FitsNow, IsResolved, IsSameNow, Pair } from '../../compiler/now.js';
import type { Kind } from '../../signature/read.js';
import type { Remaining } from '../../signature/remaining.js';
import type { AsSignature, Check, Signature, WithParameters } from '../../signature/signature.js';
import type { Narrowest, WrittenList } from '../../signature/written.js';
import type { Applied, HasGenericRest } from './apply/apply.js';
import type { Range } from './apply/template.js';
import type { HasUndecided } from './apply/type-arguments.js';
import type { Generic, Origin } from './combine/generic.js';
import type { Callables, Combine, Taking } from './combine/sets.js';
import type { Count, Length } from './combine/sizes.generated.js';
import type { Assumed, LoosenedIfOpen, Widest } from './infer/assumed.js';
import type { WithGenericsApplied } from './infer/generic-arguments.js';
import type { Inferred, InferredForCall, WithoutArguments } from './infer/infer.js';
import type { TypedByContext } from './infer/literals.js';
import type { ArgumentsWithAny, PaddedFrom, PaddedWith } from './infer/padded.js';
import type { InferredBesidePending, InferredFromStart, InferredUnlessOverruled } from './infer/unfinished.js';
import type { GenericOf } from './isolate/generic-of.js';
import type { ConstraintsOf, LongChain } from './type-parameters/constraints.js';

export type { WithTypeArguments } from './infer/explicit.js';
export type { LoosenedIfOpen } from './infer/assumed.js';

// Assignability applies a lone generic signature as a call does. That decides whether the arguments are taken, and
// checks our result by another route. Whether they fit the parameters of what comes back is for the caller to see.

/**
 * The signature `S` of `F` as a call with `Args` sees it, or `None` if its type parameters refuse them.
 *
 *     <T>(items: T[]) => T   and   [Date[]]   give   (items: Date[]) => Date
 */
export type ForCall<
  F,
  S extends Signature,
  Args extends List,
  How extends Check = 'checked',
  G = GenericOf<F, S>,
> = G extends 'plain'
  ? S
  : AsSignature<
      G extends Generic
        ? How extends 'unchecked'
          ? Inferred<G, Args, Range<[], InfersFromRest<G, Args>>>
          : How extends 'pending'
            ? InferredBesidePending<G, Args, Range<[], InfersFromRest<G, Args>>>
            : UnlessSurelyRefused<Called<G, Args, Range<[], InfersFromRest<G, Args>>>, G, Args, []>
        : Unapplied<F, S, Args, How>
    >;

// A signature that the compiler has carried over to the result of a wrapper looks as if it had outer type parameters, so
// its refusal would wait for good. It is final if the parameters that we infer refuse the arguments too.
type UnlessSurelyRefused<Checked, G extends Generic, Args extends List, Skipped extends List> =
  IsResolved<Checked, G> extends true
    ? Checked
    : IsSameNow<
          IsFound<Remaining<InferredPartly<G, Args, Skipped>['parameters'], [...Fill<Skipped, never>, ...Args]>>,
          false,
          G
        > extends true
      ? None
      : Checked;

type Called<
  G extends Generic,
  Args extends List,
  Where extends Range,
  Plain extends List = WithGenericsApplied<G, Args, Where>,
> = Args['length'] extends 0
  ? IsGiven<G['lone'], []> extends true
    ? TakingArguments<G, WithoutArguments<G, InferredForCall<G, [], Where>>, []>
    : None
  : CheckedCall<G, Plain, Where, InferredForCall<G, Plain, Where>>;

// Taking a signature out flattens a generic rest parameter, which may then take or refuse the wrong arguments.
type CheckedCall<
  G extends Generic,
  Args extends List,
  Where extends Range,
  Found extends Signature,
  Lone = WithRestSpeltOut<G, Args>,
> =
  IsGiven<Lone, Args, Found['returnType']> extends true
    ? TakingArguments<G, Found, Args>
    : HasGenericRest<G> extends true
      ? TakingArguments<G, Inferred<G, Args, Where>, Args>
      : IsGiven<Lone, Args> extends false
        ? None
        : TakingArguments<
            G,
            IsGiven<Lone, Args, Inferred<G, Args, Where>['returnType']> extends true
              ? Inferred<G, Args, Where>
              : Widest<G>,
            Args
          >;

// Assignability would unite the arguments for `...items: T[]`, where a call infers from each.
type WithRestSpeltOut<G extends Generic, Args extends List> =
  ReachesRest<G, Args> extends false
    ? G['lone']
    : HasGenericRest<G> extends true
      ? G['lone']
      : Combine<G['lone'], Taking<[[...AsList<Fill<BeforeRest<Args>, unknown>>, ...unknown[]]]>>;

// No arguments say nothing of `T` in `...items: T[]`, but they make `...args: Args` empty.
type InfersFromRest<G extends Generic, Args extends List> =
  ReachesRest<G, Args> extends true
    ? true
    : number extends G['erased']['parameters']['length']
      ? HasGenericRest<G>
      : true;

type ReachesRest<G extends Generic, Args extends List> = number extends Args['length']
  ? true
  : `${G['length']}` extends keyof Args
    ? true
    : false;

/**
 * The same for a call that has only begun: `Args` are passed after as many parameters as `Skipped` is long.
 *
 *     <T, U>(rows: T[], by: (row: T) => U) => U[]   and   [Date[]]   gives   T as Date, and U still open
 */
export type ForPartialCall<
  F,
  S extends Signature,
  Args extends List,
  How extends Check = 'checked',
  Skipped extends List = [],
  G = GenericOf<F, S>,
> = G extends 'plain'
  ? S
  : AsSignature<
      G extends Generic
        ? How extends 'unchecked'
          ? InferredPartly<G, Args, Skipped>
          : How extends 'pending'
            ? InferredBesidePending<G, Args, Range<[], ReachesRest<G, Args>>>
            : UnlessSurelyRefused<
                CheckedPartly<G, Skipped extends [] ? WithGenericsApplied<G, Args, Range<[], false>> : Args, Skipped>,
                G,
                Args,
                Skipped
              >
        : Unapplied<F, S, PaddedWith<Args, Skipped, never>, How>
    >;

// A bound argument may depend on one that is not bound yet. `never` in the place of that fits every parameter, but
// decides its type parameter. So where one is left open, `any` is tried too, and the parameters make room.
type CheckedPartly<
  G extends Generic,
  Args extends List,
  Skipped extends List,
  Lone = WithRestSpeltOut<G, [...Skipped, ...Args]>,
> =
  HasGenericRest<G> extends true
    ? InferredPartly<G, Args, Skipped>
    : IsGiven<Lone, PaddedWith<Args, Skipped, never>> extends true
      ? WithRoomIfOpen<InferredPartly<G, Args, Skipped>, [...Fill<Skipped, never>, ...Args]>
      : IsGivenBesideAny<G, Lone, Args, Skipped> extends false
        ? None
        : IsOpen<InferredPartly<G, Args, Skipped>> extends true
          ? WithRoomIfOpen<InferredPartly<G, Args, Skipped>, [...Fill<Skipped, never>, ...Args]>
          : IfOpenAndTaking<
              InferredUnlessOverruled<G, Args, Skipped>,
              InferredPartly<G, Args, Skipped>,
              [...Fill<Skipped, never>, ...Args]
            >;

// `any` itself says nothing of the `T` in `rows: T[]`, and then no key is a `keyof T`. So `any[]` is tried too, but
// only where one type parameter could constrain another, since every refused overload pays for the try.
type IsGivenBesideAny<G extends Generic, Lone, Args extends List, Skipped extends List> =
  IsGiven<Lone, PaddedWith<Args, Skipped, any>> extends true
    ? true
    : Pair<G['constrained'], G['count']> extends [true, Exclude<Count, 1>]
      ? IsGivenBesideShapes<InferredPartly<G, Args, Skipped>, Lone, Args, Skipped>
      : false;

// The bound arguments have to fit without `any`, which would let any object pass for a `Record<string, T>`.
type IsGivenBesideShapes<S extends Signature, Lone, Args extends List, Skipped extends List> =
  IsOpenAndTaking<S, S, [...Fill<Skipped, never>, ...Args]> extends true
    ? IsGiven<Lone, PaddedFrom<ArgumentsWithAny<S>, Args, Skipped>>
    : false;

type IfOpenAndTaking<S extends Signature, Decided extends Signature, Args> =
  IsOpenAndTaking<S, Decided, Args> extends true ? WithRoomIfOpen<S, Args> : None;
type IsOpenAndTaking<S extends Signature, Decided extends Signature, Args> = [IsOpen<S>, Args] extends [
  true,
  TakeNow<Decided['parameters'], Args, S>,
]
  ? true
  : false;
type WithRoomIfOpen<S extends Signature, Args> = [IsOpen<S>, HasStrictVariance, IsIrregular<S['parameters']>] extends [
  true,
  true,
  false,
]
  ? WidenedToTake<S, Args>
  : S;
type IsOpen<S extends Signature> = S['origin'] extends Origin ? HasUndecided<S['origin']['decided']> : false;

/**
 * How far `ForPartialCall` got with `S`, which it made `Applied`. Some type parameters may be `'open'`, or were loosened
 * since it `'awaits rest'`: later arguments go to a generic rest parameter.
 */
export type Progress<F, S extends Signature, Applied extends Signature, G = GenericOf<F, S>> = G extends Generic
  ? Applied['origin'] extends Origin
    ? IsOpen<Applied> extends true
      ? 'open'
      : 'decided'
    : 'awaits rest'
  : G extends 'plain'
    ? 'decided'
    : 'open';

// A generic rest parameter cannot stay generic without the arguments that it has been given.
type InferredPartly<G extends Generic, Args extends List, Skipped extends List> =
  ReachesRest<G, [...Skipped, ...Args]> extends false
    ? IsOpen<Inferred<Light<G>, Args, Range<Skipped, false>>> extends false
      ? Inferred<Light<G>, Args, Range<Skipped, false>>
      : Inferred<G, Args, Range<Skipped, false>>
    : HasGenericRest<G> extends true
      ? LoosenedIfOpen<InferredFromStart<G, Args, Skipped>>
      : Inferred<G, Args, Range<Skipped, true>>;

// `...args: Map[K]` erases to a list for each tag, and the compiler goes through those at every step that mentions `G`.
// They play no part once the tag is known.
type Light<G extends Generic> =
  FitsNow<Pair<G['count'], IsUnion<G['erased']['parameters']>>, [1, true], G> extends true
    ? HasGenericRest<G> extends true
      ? Remade<
          G['lone'],
          WithParameters<
            G['erased'],
            [...AsList<Take<G['erased']['parameters'], Repeat<0, G['length']>>>, ...unknown[]]
          >,
          G['constrained'],
          G['length'],
          G['kind']
        >['generic']
      : G
    : G;

// An interface, since an alias would hold on to all of `G`.
interface Remade<
  Lone extends object,
  Erased extends Signature,
  Constrained extends boolean,
  Fixed extends Length,
  Of extends Kind,
> {
  generic: Generic<Lone, Erased, 1, Constrained, Fixed, Of>;
}

// Among several signatures, the compiler takes each type parameter for `any`.
type Unapplied<F, S extends Signature, Args extends List, How> = How extends 'unchecked' | 'pending'
  ? Assumed<F, S>
  : IsGiven<F, Args> extends true
    ? How extends 'lenient'
      ? WidenedToTake<Assumed<F, S>, Args>
      : Assumed<F, S>
    : None;

// The conditional type is there to wait for an outer type parameter, but its answer is not to be trusted. It puts a
// wildcard for each of those, which an overload that was taken out does not survive. And it drops the constraints of a
// signature that the compiler has carried over to the result of a wrapper.
type IsGiven<F, Args extends List, Result = any> = F extends Callables<Args, Result>['call']
  ? FitsNow<F, Callables<Args, Result>['call'], F>
  : FitsNow<F, Callables<Args, Result>['call'], F>;

// The compiler has taken the arguments, or will judge them by a generic rest parameter. Where we inferred otherwise, the
// parameters make room for them. Those that are missing may take `void`.
type TakingArguments<G extends Generic, S extends Signature, Args extends List> = Args extends S['parameters']
  ? S
  : HasGenericRest<G> extends true
    ? WithParameters<S, WithVoidOptional<[S['parameters']], S>>
    : [HasStrictVariance, IsIrregular<S['parameters']>] extends [true, false]
      ? WidenedToTake<WithParameters<S, WithoutVoid<G, S['parameters'], Args>>, Args>
      : S;

// `T | void` may be left out as well, whatever `T` comes to.
type WithoutVoid<G extends Generic, Params, Args extends List> = Params extends readonly [
  ...Fill<Args, unknown>,
  unknown,
  ...unknown[],
]
  ? FitsNow<Fill<Args, never>, WithVoidOptional<[Applied<G, never[]>['parameters']], G>, G> extends true
    ? Take<Params, Args>
    : Params
  : Params;

// Reading a function marks a last `void` as optional.
type WithVoidOptional<Params extends [any], Known> =
  When<Known, (...args: Params[0]) => void> extends ((...args: infer Read extends List) => void) | SkipCheck<infer _>
    ? Read
    : never;

type WidenedToTake<S extends Signature, Args> = WithParameters<S, Widened<S['parameters'], Args>>;

type Widened<Params, Args> = {
  [K in keyof Params]: K extends keyof Args & string
    ? [Args[K]] extends [Params[K]]
      ? Params[K]
      : Params[K] | Args[K]
    : Params[K];
};

/**
 * `true` or `false`, once the constraints of a signature with many type parameters are worked out. The compiler
 * remembers them, so a caller that asks this early has more of the 100 nested instantiations left for them.
 */
export type Prepared<F, S extends Signature, Known> = IsResolved<LongConstraints<GenericOf<F, S>>, Known>;
type LongConstraints<G> = G extends Generic ? (G['count'] extends LongChain ? ConstraintsOf<G> : []) : [];

/**
 * The types that a call of the signature `S` gives these arguments.
 *
 *     <T>(items: T[]) => T   and   the literal ['a']   gives   [string[]]
 */
export type TypedFor<F, S extends Signature, Args extends WrittenList, G = GenericOf<F, S>> = AsList<
  G extends Generic ? TypedByContext<G, Args> : Narrowest<Args>
>;
