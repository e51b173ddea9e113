import type { AsList, List, Tail } from '../../basic/list.js';
import type { None, SkipCheck } from '../../basic/logic.js';
import type { When } from '../../compiler/hold-back.js';
import type { BoundFunction } from '../../signature/function-with.js';
import type { FunctionOf } from '../../signature/function-of.js';
import type { HasThis, Predicate } from '../../signature/function-with.js';
import type { PredicateOf } from '../../signature/predicate.js';
import type { Kind } from '../../signature/read.js';
import type { OfEitherKind, Rewrite, Rewritten } from '../../signature/rewrite.js';
import type { Signature } from '../../signature/signature.js';

// The answers of `ts-overloads/plain` to the questions in ../generic/overload.ts. A type parameter reads as its constraint.

export type Assumed<_F, S extends Signature, _Of extends Kind = 'call'> = S;
export type Kept<F, S extends Signature, _Needed = 'any'> = FunctionOf<F, S>;
export type PredicateIn<F, S extends Signature> = PredicateOf<F, S>;

// No overload is generic, so these are never asked for.
export type RewrittenGeneric<_F, _S extends Signature, _How extends Rewrite, _Erased extends Rewrite> = never;

export type OpenRewrite<_S extends Signature, _How extends Rewrite, _Guard = None> = never;
export type RewriteOfFirst<_F, _S extends Signature, _How extends Rewrite> = never;

/** Only the added type parameter is left. Of the predicates, a guard on the first parameter stays. */
export type ExtendedRewrite<F, S extends Signature, How extends Rewrite, Constraint> =
  PredicateOf<F, S> extends Predicate<'guard', infer Type, 0>
    ? <T extends Constraint>(
        value: ExtendedList<How, S, T>[0],
        ...args: AsList<Tail<S['parameters']>>
      ) => value is Type & ExtendedList<How, S, T>[0]
    : HasThis<S['this']> extends true
      ? <T extends Constraint>(this: S['this'], ...args: ExtendedList<How, S, T>) => S['returnType']
      : <T extends Constraint>(...args: ExtendedList<How, S, T>) => S['returnType'];

type ExtendedList<How extends Rewrite, S, Extra> =
  When<S, [Rewritten<How, S, Extra>]> extends [(...args: infer Params extends List) => void] | SkipCheck<infer _>
    ? Params
    : never;

export type IsBestLeft<_F, _How extends Rewrite> = false;

export type Converted<_F, S extends Signature, _From extends Kind, To extends Kind> = OfEitherKind<S>[To];

export type BoundOverload<F, S extends Signature, Rest, Removed, _How extends Rewrite> = BoundFunction<
  S,
  PredicateOf<F, S>,
  Rest,
  Removed
>;
