import type { AsList, List } from '../../basic/list.js';
import type { IsFound, IsSame, None, OrElse } from '../../basic/logic.js';
import type { Undecided } from '../../basic/logic.js';
import type { BoundFunction, Moved } from '../../signature/function-with.js';
import type { Kind } from '../../signature/read.js';
import type { OfEitherKind, Rewrite, Rewritten, Unchanged } from '../../signature/rewrite.js';
import type { Signature } from '../../signature/signature.js';
import type { HasUndecided, IsUndecided, NoneDecided } from './apply/type-arguments.js';
import type { Generic, Origin } from './combine/generic.js';
import type { Assumed, AssumedIfOpen } from './infer/assumed.js';
import type { ForPartialCall } from './infer/for-call.js';
import type { WithDecided } from './infer/infer.js';
import type { GenericOf } from './isolate/generic-of.js';
import type { Generalized } from './rebuild/generalize.js';
import type { PredicateIn } from './type-parameters/predicate.js';

// One overload as a function type. The features use these, and need not know whether it is generic.

export type { Assumed } from './infer/assumed.js';
export type { ExtendedRewrite } from './rebuild/extend.js';
export type { IsBestLeft } from './rebuild/only-adding.js';
export type { RewrittenGeneric } from './rebuild/rewritten.js';
export type { Kept } from './rebuild/kept.js';
export type { PredicateIn } from './type-parameters/predicate.js';

/** An applied signature, rewritten. Its undecided type parameters stay, and it is `never` if there are none. */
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

/** The overload `S` of `F` as a signature of the other kind, with its type parameters where that can be done. */
export type Converted<F, S extends Signature, From extends Kind, To extends Kind, G = GenericOf<F, S, From>> = OrElse<
  G extends Generic ? Generalized<G, Unchanged, NoneDecided<G>, None, To> : never,
  OfEitherKind<Assumed<F, S, From>>[To]
>;

/**
 * What is left of a signature that may have been applied, once `How` has shortened it. Type parameters that are left open stay,
 * where that can be done.
 */
export type BoundOverload<F, S extends Signature, Rest, Removed, How extends Rewrite> =
  IsFound<Rest> extends true
    ? IsFound<OpenRewrite<S, How, Moved<PredicateIn<F, S, 'proposed'>, Removed, Rest>>> extends true
      ? OpenRewrite<S, How, Moved<PredicateIn<F, S, 'proposed'>, Removed, Rest>>
      : WithoutOpenTypeParameters<F, S, AssumedIfOpen<S>, Rest, Removed, How>
    : never;

type WithoutOpenTypeParameters<F, S extends Signature, Safe extends Signature, Rest, Removed, How extends Rewrite> =
  IsSame<S['origin'], Safe['origin']> extends true
    ? BoundFunction<S, PredicateIn<F, S>, Rest, Removed>
    : Rewritten<How, Safe, never>;
