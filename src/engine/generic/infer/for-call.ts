import type { AsList, Drop, ElementAt, Fill, List, Repeat } from '../../../basic/list.js';
import type { Fits, IsAny, IsFound, None } from '../../../basic/logic.js';
import type { IsResolved, IsSameNow } from '../../../compiler/now.js';
import type { Remaining } from '../../../signature/remaining.js';
import type { AsSignature, Check, Signature } from '../../../signature/signature.js';
import type { EachList, NarrowedToTag, TagsIn } from '../../../signature/tag.js';
import type { Narrowest, WrittenList } from '../../../signature/written.js';
import type { Range } from '../apply/apply.js';
import type { NoneDecided } from '../apply/type-arguments.js';
import type { Generic, Origin } from '../combine/generic.js';
import type { Proposed } from '../forms/proposal.js';
import type { GenericOf } from '../isolate/generic-of.js';
import type { ConstraintsOf, LongChain } from '../type-parameters/constraints.js';
import type { DefaultsToWrite } from '../type-parameters/defaults.js';
import type { Assumed } from './assumed.js';
import type { AppliedToTag, IsTypeArgument } from './by-tag.js';
import type { WithGenericsApplied } from './generic-arguments.js';
import type { Inferred, WithDecided } from './infer.js';
import type { TypedAsParameters } from './literal-candidates.js';
import type { TypedByContext } from './literals.js';
import type { CheckedPartly, InferredPartly, IsOpen, PaddedWith } from './partial-call.js';
import type { InferredBesidePending } from './unfinished.js';
import type { Called, InfersFromRest, IsGiven, ReachesRest, WidenedToTake } from './whole-call.js';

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

/**
 * The signature for a call that has only begun: `Args` are passed after as many parameters as `Skipped` is long.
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

// Among several signatures, the compiler takes each type parameter for `any`.
type Unapplied<F, S extends Signature, Args extends List, How> = How extends 'unchecked' | 'pending'
  ? Assumed<F, S>
  : IsGiven<F, Args> extends true
    ? How extends 'lenient'
      ? WidenedToTake<Assumed<F, S>, Args>
      : Assumed<F, S>
    : None;

/**
 * `true` or `false`, once the constraints of a signature with many type parameters are worked out. The compiler
 * remembers them, so a caller that asks this early has more of the 100 nested instantiations left for them.
 */
export type Prepared<F, S extends Signature, Known> = IsResolved<LongConstraints<GenericOf<F, S>>, Known>;
type LongConstraints<G> = G extends Generic ? (G['count'] extends LongChain ? ConstraintsOf<G> : []) : [];

/**
 * The types that a call of the signature `S` gives these arguments. `'parameter'` is the last resort for literals.
 *
 *     <T>(items: T[]) => T   and   the literal ['a']   gives   [string[]]
 */
export type TypedFor<
  F,
  S extends Signature,
  Args extends WrittenList,
  By extends 'context' | 'parameter' = 'context',
  G = GenericOf<F, S>,
> = AsList<
  G extends Generic ? (By extends 'context' ? TypedByContext<G, Args> : TypedAsParameters<G, Args>) : Narrowest<Args>
>;

/**
 * The signature `S` of `F` for each of these tags, with its tag parameter narrowed to that.
 *
 *     <K extends keyof Map>(tag: K, ...args: Map[K]) => K   and   'a'   gives   (tag: 'a', ...args: Map['a']) => 'a'
 */
export type ForTag<F, S extends Signature, Tag, Position extends number> = Tag extends unknown
  ? NarrowedToTag<EachList<TakingTag<F, S, Tag, Position>>, Tag, Position, TagsIn<S, Position>>
  : never;

type TakingTag<F, S extends Signature, Tag, Position extends number, G = GenericOf<F, S>> = G extends 'plain'
  ? S
  : (G extends Generic ? IsTypeArgument<G, Tag, Position> : false) extends true
    ? AsSignature<G extends Generic ? AppliedToTag<G, Tag> : never>
    : ForPartialCall<F, S, [Tag], 'unchecked', AsList<Repeat<0, Position>>>;

/**
 * The signature `S` of `F` with explicit type arguments, or `None` if it does not take them.
 *
 *     <T, U = string>(item: T) => U   and   [Date]   gives   (item: Date) => string
 */
export type WithTypeArguments<F, S extends Signature, TypeArgs extends List, G = GenericOf<F, S>> = G extends Generic
  ? TakesSoMany<G, TypeArgs> extends true
    ? IfWithin<G, TypeArgs, WithDecided<G, [...TypeArgs, ...AsList<Drop<NoneDecided<G>, TypeArgs>>]>>
    : None
  : G extends 'erased'
    ? Assumed<F, S>
    : true extends Fits<TypeArgs, []> | IsAny<F>
      ? S
      : None;

type TakesSoMany<G extends Generic, TypeArgs extends List> = number extends TypeArgs['length']
  ? false
  : TypeArgs['length'] extends G['count']
    ? true
    : `${TypeArgs['length']}` extends keyof NoneDecided<G>
      ? DefaultsToWrite<G>[TypeArgs['length']] extends None
        ? false
        : true
      : false;

type IfWithin<
  G extends Generic,
  TypeArgs extends List,
  S extends Signature<unknown, List, unknown, object, any>,
> = G['constrained'] extends false
  ? S
  : TypeArgs extends { [K in keyof TypeArgs]: Proposed<ElementAt<ConstraintsOf<G>, K>, S['origin']['typeArguments']> }
    ? S
    : None;
