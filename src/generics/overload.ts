import type { FunctionOf } from '../core/function-of.js';
import type { FunctionWith } from '../core/function-with.js';
import type { AsList, List } from '../core/list.js';
import type { IsFound, None, OrElse } from '../core/logic.js';
import type { Kind } from '../core/read.js';
import type { Rewrite, Unchanged } from '../core/rewrite.js';
import type { AsSignature, Signature } from '../core/signature.js';
import type { Undecided } from '../core/undecided.js';
import type { Applied, HasGenericRest } from './apply/apply.js';
import type { HasUndecided, IsUndecided, NoneDecided } from './apply/type-arguments.js';
import type { ForKnownCall } from './call.js';
import type { Generic, Origin } from './combine/generic.js';
import type { IsDeclared } from './combine/is-declared.js';
import type { OnOwnTypeParameters, Untouched } from './declared-overload.js';
import type { Assumed } from './infer/assumed.js';
import type { WithDecided } from './infer/infer.js';
import type { GenericOf } from './isolate/generic-of.js';
import type { MayDiffer } from './rebuild/fidelity.js';
import type { Generalized } from './rebuild/generalize.js';
import type { AreAllProved, ConstraintsOf } from './type-parameters/constraints.js';
import type { DefaultsOf, HasDefaults } from './type-parameters/defaults.js';
import type { PredicateIn, ProposedPredicate } from './type-parameters/predicate.js';

// One overload as a function type. The features use these, and need not know whether it is generic.

export type { Assumed, Sketched } from './infer/assumed.js';
export type { ExtendedRewrite } from './rebuild/extend.js';
export type { PredicateIn } from './type-parameters/predicate.js';

/** A signature that may have been applied. */
export type AppliedFunction<F, S extends Signature> = FunctionWith<
  S['this'],
  S['parameters'],
  S['returnType'],
  PredicateIn<F, S>
>;

/** The overload, as generic as it can be rebuilt. */
export type Kept<F, S extends Signature, G = GenericOf<F, S>> = G extends Generic
  ? IsFound<Declared<F, S>> extends true
    ? Declared<F, S>
    : IsFound<WithPredicate<F, G>> extends true
      ? WithPredicate<F, G>
      : FunctionOf<F, Assumed<F, S>>
  : G extends 'plain'
    ? FunctionOf<F, S>
    : IsFound<Untouched<F, S>> extends true
      ? Untouched<F, S>
      : FunctionOf<F, Assumed<F, S>>;

/** The overload as it is declared, or `never`. It is a plain function type where that loses nothing. */
export type Declared<F, S extends Signature, G = GenericOf<F, S>> = G extends Generic
  ? MayDiffer<G> extends true
    ? IsFound<Untouched<F, S>> extends true
      ? Untouched<F, S>
      : Exactly<F, S>
    : IsFound<Exactly<F, S>> extends true
      ? Exactly<F, S>
      : Untouched<F, S>
  : G extends 'plain'
    ? FunctionOf<F, S>
    : Untouched<F, S>;

/** The overload rebuilt as a function type, or `never` if it is generic and cannot be rebuilt exactly. */
export type Exactly<F, S extends Signature, G = GenericOf<F, S>> = G extends Generic
  ? IsExact<F, G, WithPredicate<F, G>> extends true
    ? WithPredicate<F, G>
    : never
  : G extends 'plain'
    ? FunctionOf<F, S>
    : never;

type WithPredicate<F, G extends Generic> = Generalized<
  G,
  Unchanged,
  NoneDecided<G>,
  ProposedPredicate<F, G>,
  'call',
  'lenient'
>;

// Identity tells `(key, ...args: Rest)` from `(...args: [key, ...Rest])`, which no call does.
type IsExact<F, G extends Generic, Rebuilt> =
  IsDeclared<F, Rebuilt> extends true
    ? true
    : [HasGenericRest<G>, AreAllProved<ConstraintsOf<G>>] extends [true, true]
      ? HasDefaults<G, DefaultsOf<G>>
      : false;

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
    ? OnOwnTypeParameters<F, S, G, How, Generalized<G, How, NoneDecided<G>, None, To, 'lenient'>>
    : Generalized<G, How, NoneDecided<G>, None, To, 'lenient'>
  : never;

/** The same for an applied signature, whose undecided type parameters stay. It is `never` if there are none. */
export type OpenRewrite<S extends Signature, How extends Rewrite, Guard = None> =
  S['origin'] extends Origin<infer G, infer Decided>
    ? HasUndecided<Decided> extends true
      ? OrElse<Generalized<G, How, Decided, Guard>, Generalized<G, How, Decided>>
      : never
    : never;

/** The predicate for `OpenRewrite`. */
export type OpenPredicate<F, S extends Signature> = S['origin'] extends Origin
  ? ProposedPredicate<F, S['origin']['generic']>
  : None;

/** A generic overload with `never` for each type parameter, which leaves what a union has beside one. */
export type WithoutTypeParameters<F, S extends Signature, G = GenericOf<F, S>> = G extends Generic
  ? AsSignature<Applied<G, never[]>>
  : never;

/** The rewrite of a generic overload that has only the type parameters which its first argument decides, or `never`. */
export type RewriteOfFirst<F, S extends Signature, How extends Rewrite> =
  ForKnownCall<F, S, [S['parameters'][0]], []> extends Signature<
    unknown,
    List,
    unknown,
    object,
    Origin<infer G, infer Decided>
  >
    ? OpenRewrite<WithDecided<G, AsList<Inverted<Decided>>>, How>
    : never;

type Inverted<Decided> = { [K in keyof Decided]: IsUndecided<Decided[K], Decided> extends true ? any : Undecided };
