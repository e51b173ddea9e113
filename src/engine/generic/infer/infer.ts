import type { AsList, ElementAt, Fill, List, Replace } from '../../../basic/list.js';
import type { Fits } from '../../../basic/logic.js';
import type { Next } from '../../../basic/next.generated.js';
import type { Undecided } from '../../../basic/logic.js';
import type { When } from '../../../compiler/hold-back.js';
import type { Cleared, FitsNow, IsSameNow, Pair } from '../../../compiler/now.js';
import type { Signature } from '../../../signature/signature.js';
import type { Applied, HasGenericRest } from '../apply/apply.js';
import type { Range } from '../apply/apply.js';
import type { Deciding, HasUndecided, IsUndecided, Mark, NoneDecided, OrFrom } from '../apply/type-arguments.js';
import type { Generic, Origin } from '../combine/generic.js';
import type { Callables } from '../combine/sets.js';
import type { Count } from '../combine/sizes.generated.js';
import type { Constant, Proposed } from '../forms/proposal.js';
import type { AreAllProved, ConstraintsOf } from '../type-parameters/constraints.js';
import type { Beside, IfOpen } from '../type-parameters/defaults.js';
import type { InParameters } from '../type-parameters/constraints.js';
import type { AnyIfKeysAreTaken, SafeForResult } from '../type-parameters/safe-arguments.js';
import type { UnknownForAny } from '../type-parameters/safe-arguments.js';
import type { UnlessExceeded, UnlessNever, WithConstRest } from './candidates.js';

/**
 * The signature with the type arguments that a call would infer from `Args`, which are passed for the parameters in
 * `Where`. Nothing is checked here: `infer` unites candidates where a call picks one.
 *
 *     <T, K extends keyof T>(from: T, key: K) => T[K]   and   [Row, 'id']
 *     gives   (from: Row, key: 'id') => Row['id']
 */
export type Inferred<G extends Generic, Args extends List, Where extends Range> = WithDecided<
  G,
  Constrained<G, AsList<UnlessExceeded<G, Args, Where, AsList<InferredTypeArguments<G, Args, Where>>>>>
>;

/**
 * `Inferred`, for a whole call. Finding the constraints is costly, so it is spared where the result is within them. Not
 * where arguments are missing, which the compiler's check overlooks if a constraint asks for them.
 */
export type InferredForCall<
  G extends Generic,
  Args extends List,
  Where extends Range,
  S extends Signature = WithDecided<G, AsList<InferredTypeArguments<G, Args, Where>>>,
> = G['constrained'] extends false
  ? S
  : FitsNow<Fill<Args, never>, G['erased']['parameters'], S> extends false
    ? Inferred<G, Args, Where>
    : true extends FitsNow<S['returnType'], G['erased']['returnType'], S> | FitsNow<G['erased']['returnType'], never, S>
      ? S
      : Inferred<G, Args, Where>;

/** The type arguments as a call has them before it checks their constraints. */
export type InferredTypeArguments<G extends Generic, Args extends List, Where extends Range> = WithConstRest<
  G,
  AsList<UnlessNever<G, Args, Where, AsList<InTwoPasses<G, Args, Where>>>>
>;

// In `(fn: (...all: [...A, ...B]) => void, ...first: A)`, nothing can be said of `B` until `A` is known.
type InTwoPasses<
  G extends Generic,
  Args extends List,
  Where extends Range,
  First extends List = InParameters<G, Args, Where>,
> =
  FitsNow<Undecided, First[number], First> extends false
    ? First
    : Pair<G['count'], Where['rest']> extends [Exclude<Count, 1>, true]
      ? Pair<HasUndecided<First>, HasGenericRest<G>> extends [true, true]
        ? AsList<OrFrom<First, InParameters<G, Args, Range<Where['skipped'], true, First>>>>
        : First
      : First;

/**
 * Whether a call needs that second pass. The compiler makes it only for a rest parameter that is a bare type parameter,
 * which a rebuilt one is not.
 */
export type NeedsTwoPasses<G extends Generic> =
  Pair<G['count'], HasGenericRest<G>> extends [Exclude<Count, 1>, true]
    ? GainsFromSecondPass<G, Applied<G, [Mark<0>][]>['parameters']>
    : false;

type GainsFromSecondPass<G extends Generic, Args extends List> = Fits<
  IsSameNow<InParameters<G, Args>, InTwoPasses<G, Args, Range<[], true>>, G>,
  false
>;

/** The signature with these type arguments, and a default or a constraint for each that is undecided. */
export type WithDecided<G extends Generic, Decided extends List> = Noted<
  G,
  Decided,
  // Most calls decide all, and one look at them together tells.
  AsList<
    FitsNow<Undecided, Decided[number], Decided> extends true
      ? Completed<G, Decided, AsList<AnyIfKeysAreTaken<AsList<Fallbacks<G, Decided>>>>>
      : Decided
  >
>;

type Completed<G extends Generic, Decided extends List, Open extends List> = UnknownForAny<
  G,
  AsList<SafeForResult<G, AsList<Closed<G, Decided, Open>>, Open>>,
  Open
>;

/**
 * The signature for a call without arguments, which has nothing to infer. Where a default or a constraint is not
 * known, the erased result may still be proved wide enough.
 */
export type WithoutArguments<G extends Generic, Found extends Signature> =
  AreAllProved<AsList<Fallbacks<G, NoneDecided<G>>>> extends true
    ? Found
    : GivesErased<G> extends true
      ? G['erased']
      : Found;

type GivesErased<G extends Generic> = Cleared<
  When<
    G,
    <Scratch>() => FitsNow<G['lone'], Callables<[], WithoutCandidates<G['erased']['returnType'], Scratch>>['call'], G>
  >
>;

// Assignability would infer from the result that it is asked about, and so confirm it. This takes what `T` takes, but
// there is nothing to infer from it, since its constraint is `unknown`.
type WithoutCandidates<T, Scratch> = [Scratch] extends [0] ? T : unknown;

export type Noted<
  G extends Generic,
  Decided extends List,
  TypeArgs extends List,
  S extends Signature = Applied<G, TypeArgs>,
> = Signature<S['this'], S['parameters'], S['returnType'], S['skip'], Origin<G, Decided, TypeArgs>>;

// As in a call, what fails its constraint is replaced by it.
export type Constrained<G extends Generic, TypeArgs extends List> = G['constrained'] extends true
  ? AsList<{
      [K in keyof TypeArgs]: WithinConstraint<
        TypeArgs[K],
        ElementAt<ConstraintsOf<G>, K>,
        AsList<Deciding<TypeArgs, any>>
      >;
    }>
  : TypeArgs;

type WithinConstraint<T, Constraint, TypeArgs extends List> =
  FitsNow<T, Proposed<Constraint, TypeArgs>, TypeArgs> extends true
    ? T
    : IsUndecided<T, TypeArgs> extends true
      ? T
      : Proposed<Constraint, TypeArgs>;

// In order, since a default may depend on the type arguments before it.
type Closed<
  G extends Generic,
  TypeArgs extends List,
  Open extends List,
  Index extends number = 0,
> = Index extends G['count']
  ? TypeArgs
  : IsUndecided<TypeArgs[Index], TypeArgs> extends true
    ? Closed<
        G,
        AsList<Replace<TypeArgs, `${Index}`, Proposed<Open[Index], AsList<Deciding<TypeArgs, unknown>>>>>,
        Open,
        Next[Index]
      >
    : Closed<G, TypeArgs, Open, Next[Index]>;
// What each undecided type parameter becomes. Once that is proved, it is decided for the defaults after it.
type Fallbacks<
  G extends Generic,
  Decided extends List,
  Found extends List = [],
  Index extends number = Found['length'],
> = Index extends G['count']
  ? Found
  : IsUndecided<Decided[Index], Decided> extends true
    ? FallbacksAfter<G, Decided, [...Found, Beside<G, Index, IfOpen<G, Index>, Decided>], Index>
    : Fallbacks<G, Decided, [...Found, Constant]>;

type FallbacksAfter<G extends Generic, Decided extends List, Found extends List, Index extends number> = Fallbacks<
  G,
  AreAllProved<Found> extends true
    ? AsList<Replace<Decided, `${Index}`, Proposed<Found[Index], AsList<Deciding<Decided, unknown>>>>>
    : Decided,
  Found
>;
