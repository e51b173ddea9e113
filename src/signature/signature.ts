import type { AsList, List } from '../basic/list.js';
import type { None } from '../basic/logic.js';

/** One overload, as read from a function. Type parameters have been replaced by their constraints. */
export interface Signature<
  This = unknown,
  Params extends List = List,
  Return = unknown,
  Skip extends object = object,
  From = unknown,
> {
  /** `unknown` where the overload declares none. */
  this: This;
  parameters: Params;
  returnType: Return;
  /** A gap as long as the overloads after this one, to aim a window at it again. */
  skip: Skip;
  /** For a generic overload that has been applied: to what. Otherwise `unknown`. */
  origin: From;
}

export type Signatures = readonly Signature[];

/** Tells the compiler what a recursive type will give. Otherwise it unrolls the recursion, and overflows. */
export type AsSignatures<T> = [T] extends [infer All extends Signatures] ? All : never;

export type ReturnOf<S> = S extends Signature ? S['returnType'] : never;
export type ParametersOf<S> = S extends Signature ? AsList<S['parameters']> : never;

/** Tells the compiler that `T` is a signature or `None`. To find that out, it would follow every branch for minutes. */
export type AsSignature<T> = [T] extends [infer S extends Signature | None] ? S : never;

export type DeclaresThis<S> = S extends Signature ? (unknown extends S['this'] ? false : true) : never;

/**
 * How closely arguments are checked when a signature is applied to them. `'lenient'` is the last resort for a call that
 * seems refused. `'unchecked'` is for arguments that are known to fit, and does not wait for a type parameter among them.
 * So is `'pending'`, where a `never` stands for a callback that has no type yet.
 */
export type Check = 'checked' | 'lenient' | 'unchecked' | 'pending';

/** `S` with another parameter list. */
export type WithParameters<S extends Signature, Params> = NewSignature<
  S['this'],
  AsList<Params>,
  S['returnType'],
  S['skip'],
  S['origin']
>['signature'];

// An interface, since an alias would hold on to the old list.
export interface NewSignature<This, Params extends List, Return, Skip extends object, From> {
  signature: Signature<This, Params, Return, Skip, From>;
}
