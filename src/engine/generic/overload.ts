import type { AsList, List } from '../../basic/list.js';
import type { Fits, IsFound, None, OrElse } from '../../basic/logic.js';
import type { Undecided } from '../../basic/undecided.js';
import type { HasThis } from '../../signature/function-with.js';
import type { Kind } from '../../signature/read.js';
import type { Rewrite } from '../../signature/rewrite.js';
import type { Signature } from '../../signature/signature.js';
import type { HasUndecided, IsUndecided, NoneDecided } from './apply/type-arguments.js';
import type { ForPartialCall } from './call.js';
import type { Generic, Origin } from './combine/generic.js';
import type { WithDecided } from './infer/infer.js';
import type { GenericOf } from './isolate/generic-of.js';
import type { IsTooLarge } from './isolate/take-out.js';
import type { OnOwnTypeParameters } from './rebuild/declared-overload.js';
import type { Generalized } from './rebuild/generalize.js';
import type { InPlace } from './rebuild/only-adding.js';
import type { IsGivenExplicitly } from './type-parameters/lenient-defaults.js';

// One overload as a function type. The features use these, and need not know whether it is generic.

export type { Assumed, Sketched } from './infer/assumed.js';
export type { ExtendedRewrite } from './rebuild/extend.js';
export type { IsBestLeft } from './rebuild/only-adding.js';
export type { Kept } from './rebuild/kept.js';
export type { PredicateIn } from './type-parameters/predicate.js';

/** The rewrite of a generic overload, as generic as that is. It is `never` for any other, and where that fails. */
export type GenericRewrite<
  F,
  S extends Signature,
  How extends Rewrite,
  From extends Kind = 'call',
  To extends Kind = 'call',
  G = GenericOf<F, S, From>,
> = G extends Generic
  ? [From, To] extends ['call', 'call']
    ? IsFound<InPlace<F, S, How>> extends true
      ? InPlace<F, S, How>
      : OnOwnTypeParameters<F, S, G, How, Generalized<G, How, NoneDecided<G>, None>>
    : Generalized<G, How, NoneDecided<G>, None, To>
  : never;

/** The same for an applied signature, whose undecided type parameters stay. It is `never` if there are none. */
export type OpenRewrite<S extends Signature, How extends Rewrite, Guard = None> =
  S['origin'] extends Origin<infer G, infer Decided>
    ? HasUndecided<Decided> extends true
      ? OrElse<Generalized<G, How, Decided, Guard>, Generalized<G, How, Decided, None>>
      : never
    : never;

/** The rewrite of a generic overload that has only the type parameters which its first argument decides, or `never`. */
export type RewriteOfFirst<F, S extends Signature, How extends Rewrite> =
  ForPartialCall<F, S, [S['parameters'][0]], 'unchecked'> extends Signature<
    unknown,
    List,
    unknown,
    object,
    Origin<infer G, infer Decided>
  >
    ? OpenRewrite<WithDecided<G, AsList<Inverted<Decided>>>, How>
    : never;

type Inverted<Decided> = { [K in keyof Decided]: IsUndecided<Decided[K], Decided> extends true ? any : Undecided };

/**
 * `Erased`, the one signature that is left of the generic overload `S`, so that a call may still give type arguments.
 * Where the arguments are known to decide them all, its hover is spared that.
 */
export type IgnoringTypeArguments<F, S extends Signature, Erased, G = GenericOf<F, S>> = (
  G extends Generic ? IsGivenExplicitly<G> : Fits<[G, IsTooLarge<F>], ['erased', false]>
) extends true
  ? Erased extends (this: infer This, ...args: infer Params extends List) => infer Return
    ? HasThis<This> extends true
      ? <_T = any, _U = any, _V = any, _W = any>(this: This, ...args: Params) => Return
      : <_T = any, _U = any, _V = any, _W = any>(...args: Params) => Return
    : Erased
  : Erased;
