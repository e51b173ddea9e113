import type { AsList, Drop, Fill, List, Repeat, Take } from '../core/list.js';
import type { HasStrictVariance } from '../core/logic.js';
import type { AsSignature, Signature } from '../core/signature.js';
import type { HasGenericRest } from './apply.js';
import type { GenericOf } from './generic-of.js';
import type { Generic } from './generic.js';
import type { Inferred } from './infer.js';
import type { Loosened } from './loosened.js';

// Assignability applies a lone generic signature as a call does. That decides whether the arguments are taken, and
// checks our result by another route. Whether they fit the parameters of what comes back is for the caller to see.

/** The signature `S` of `F` as a call with `Args` sees it, or `undefined` if its type parameters refuse them. */
export type ForCall<F, S extends Signature, Args extends List, G = GenericOf<F, S>> = G extends 'plain'
  ? S
  : AsSignature<G extends Generic ? Checked<G, Args, Inferred<G, Args>> : Opaque<F, S, Args>>;

type Checked<G extends Generic, Args extends List, Found extends Signature> =
  Gives<G['lone'], Args, Found['returnType']> extends true
    ? Admitting<Found, Args>
    : Gives<G['lone'], Args> extends true
      ? Admitting<Loosened<G['lone'], G['erased']>, Args>
      : IfOnlyRestRefuses<G, Found, Args>;

// Taking a signature out flattens a generic rest parameter, which may then refuse what it should take.
type IfOnlyRestRefuses<G extends Generic, Found extends Signature, Args extends List> =
  HasGenericRest<G> extends true ? IfTaken<G['lone'], [...BeforeRest<G, Args>, ...never[]], Found> : undefined;

/** The same for a call that has only begun: `Args` are passed after as many parameters as `Skipped` is long. */
export type ForPartialCall<F, S extends Signature, Args extends List, Skipped extends List = [], G = GenericOf<F, S>> =
  G extends 'plain'
    ? S
    : AsSignature<G extends Generic
      ? Begun<G, HasGenericRest<G> extends true ? BeforeRest<G, Args, Skipped> : Args, Skipped>
      : Opaque<F, S, Padded<Args, Skipped>>>;

// Arguments for a generic rest parameter decide nothing, since more may follow.
type Begun<G extends Generic, Args extends List, Skipped extends List> = IfTaken<
  G['lone'],
  Padded<Args, Skipped>,
  Inferred<G, Args, Skipped>
>;

/** The same, unchecked, for arguments that are known to be taken. */
export type ForKnownCall<F, S extends Signature, Args extends List, Skipped extends List, G = GenericOf<F, S>> =
  G extends 'plain' ? S : AsSignature<G extends Generic ? Inferred<G, Args, Skipped> : Loosened<F, S>>;

// Among several signatures, the compiler takes each type parameter for `any`.
type Opaque<F, S extends Signature, Args extends List> = IfTaken<F, Args, Loosened<F, S>>;

type IfTaken<F, Args extends List, Found> = Gives<F, Args> extends true ? Found : undefined;

type Gives<F, Args extends List, Result = any> = F extends (...args: Args) => Result ? true : false;

type Padded<Args extends List, Skipped extends List> = number extends Args['length']
  ? [...Fill<Skipped, never>, ...Args]
  : [...Fill<Skipped, never>, ...Args, ...never[]];

type BeforeRest<G extends Generic, Args, Skipped extends List = []> = AsList<
  Take<Args, Drop<Repeat<0, G['length']>, Skipped>>
>;

// The compiler has taken the arguments. Where we inferred otherwise, the parameters make room for them.
type Admitting<S extends Signature, Args extends List> = Args extends S['parameters']
  ? S
  : HasStrictVariance extends true
    ? Signature<S['this'], AsList<Widened<S['parameters'], Args>>, S['returnType'], S['skip'], S['origin']>
    : S;

type Widened<Params, Args> = {
  [K in keyof Params]: K extends keyof Args & string ? ([Args[K]] extends [Params[K]] ? Params[K] : Params[K] | Args[K]) : Params[K];
};
