import type { List } from '../../../basic/list.js';
import type {
  AnyFunction,
  Fits,
  IfFound,
  IntersectBoxed,
  IsFound,
  IsSame,
  IsUnion,
  None,
  OrElse,
} from '../../../basic/logic.js';
import type { Opaque } from '../../../compiler/hold-back.js';
import type { FitsNow, IsResolved } from '../../../compiler/now.js';
import type { FunctionOf } from '../../../signature/function-of.js';
import type { HasThis } from '../../../signature/function-with.js';
import type { PredicateOf } from '../../../signature/predicate.js';
import type { SignaturesOf } from '../../../signature/read.js';
import type { Rewrite, Rewritten } from '../../../signature/rewrite.js';
import type { Signature } from '../../../signature/signature.js';
import type { ParameterAt, WideMembers } from '../../../signature/tag.js';
import type { NoneDecided } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { Assumed } from '../infer/assumed.js';
import type { ForTag } from '../infer/for-call.js';
import type { WithRoom } from '../infer/with-room.js';
import type { GenericOf, HasGenerics } from '../isolate/generic-of.js';
import type { IsTooLarge } from '../isolate/take-out.js';
import type { IsGivenExplicitly } from '../type-parameters/defaults.js';
import type { OnOwnTypeParameters } from './declared-overload.js';
import type { Generalized } from './generalize.js';
import type { Kept } from './kept.js';
import type { InPlace } from './only-adding.js';

/**
 * The rewrite of the generic overload `S` of `F`, as generic as it can be had. `How` makes one signature of one, and
 * `Erased` rewrites a signature without type parameters into whatever it likes. The first of these that works is taken:
 *
 * 1. The declared signature, with what the rewrite adds.
 * 2. A generic signature that is rebuilt.
 * 3. An overload for each tag.
 * 4. The rewrite of what is safe to assume.
 */
export type RewrittenGeneric<
  F,
  S extends Signature,
  How extends Rewrite,
  Erased extends Rewrite,
  Trial = Rewritten<Erased, ForTrial<F, S>, never>,
> = [Trial] extends [never]
  ? never
  : IsOnePlainSignature<Trial> extends true
    ? IsFound<StillGeneric<F, S, How>> extends true
      ? StillGeneric<F, S, How>
      : OrElse<TagByTag<F, S, Erased>, IgnoringTypeArguments<F, S, Rewritten<Erased, Assumed<F, S>, never>>>
    : IsSame<Trial, FunctionOf<F, ForTrial<F, S>>> extends true
      ? Kept<F, S>
      : Rewritten<Erased, Assumed<F, S>, never>;

// A cheap stand-in for the overload. What becomes of it tells whether the result is of a kind that can be made generic.
// Widening waits for an outer type parameter, and a rewrite that looks at the parameters would then wait too.
type ForTrial<F, S extends Signature, Wide extends Signature = WithRoom<F, S>> =
  IsResolved<Wide['parameters'][number], S> extends true ? Wide : S;

type IsOnePlainSignature<Result> = Result extends AnyFunction
  ? SignaturesOf<Result> extends [infer S extends Signature]
    ? Fits<[HasGenerics<Result>, PredicateOf<Result, S>, keyof Result], [false, None, never]>
    : false
  : false;

type StillGeneric<F, S extends Signature, How extends Rewrite, G = GenericOf<F, S>> = G extends Generic
  ? IsFound<InPlace<F, S, G, How>> extends true
    ? InPlace<F, S, G, How>
    : OnOwnTypeParameters<F, S, G, How, Generalized<G, How, NoneDecided<G>, None>>
  : never;

// Tags exclude each other, so the order of their overloads does not matter.
type TagByTag<F, S extends Signature, Erased extends Rewrite, Tags = ParameterAt<S['parameters'], 0>> =
  FitsNow<
    [Fits<true, IsUnion<S['parameters']>>, Fits<[], S['parameters']>, WideMembers<Tags>],
    [true, false, never],
    Erased
  > extends true
    ? Extract<IntersectBoxed<EachRewritten<Opaque<ForTag<F, S, Tags, 0>>, Erased>>, AnyFunction>
    : never;

type EachRewritten<S, How extends Rewrite> = S extends Signature ? IfFound<Rewritten<How, S, never>> : never;

/**
 * `Erased`, the one signature that is left of the generic overload `S`, so that a call may still give type arguments.
 * Where the arguments are known to decide them all, its hover is spared that.
 */
type IgnoringTypeArguments<F, S extends Signature, Erased, G = GenericOf<F, S>> = (
  G extends Generic ? IsGivenExplicitly<G> : Fits<[G, IsTooLarge<F>], ['erased', false]>
) extends true
  ? Erased extends (this: infer This, ...args: infer Params extends List) => infer Return
    ? HasThis<This> extends true
      ? <_T = any, _U = any, _V = any, _W = any>(this: This, ...args: Params) => Return
      : <_T = any, _U = any, _V = any, _W = any>(...args: Params) => Return
    : Erased
  : Erased;
