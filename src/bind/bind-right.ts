import type { IsLoneGeneric } from '../core/erased.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { Arities, BeforeRest, Drop, List, RestElement } from '../core/list.js';
import type { AnyFunction, IsFound } from '../core/logic.js';
import type { SignaturesOf } from '../core/read.js';
import type { Signatures } from '../core/signature.js';
import type { AppliedToTrailing } from '../resolve/generic/apply.js';
import type { Relates, Relation } from '../resolve/remaining.js';
import type { BindLeft } from './bind-left.js';
import type { AsBound, Bound } from './bound.js';

/**
 * A function with its last arguments bound, or `never` if no overload can end with them.
 *
 * The result describes `(...args) => fn(...args, ...bound)`. So an optional parameter before the bound ones becomes
 * required, since leaving it out would shift them.
 *
 * @example
 * ```ts
 * import type { BindRight } from 'ts-overloads';
 *
 * declare function load(url: string, signal: symbol): string;
 * declare function load(url: string, retries: number, signal: symbol): string[];
 *
 * type Cancellable = BindRight<typeof load, [symbol]>;
 * //=> ((url: string) => string) & ((url: string, retries: number) => string[])
 * ```
 */
export type BindRight<F extends AnyFunction, Args extends List> = [F, Args[number]] extends [unknown, unknown]
  ? BindRightWithinLimit<F, Args>
  : never;

type BindRightWithinLimit<F extends AnyFunction, Args extends List> =
  F extends WithinLimit<F> ? BindLast<F, SignaturesOf<F>, Args> : TooMany<F>;

type BindLast<F, All extends Signatures, Args extends List> = Args extends readonly []
  ? BindLeft<F, All, Args>
  : IsLoneGeneric<F> extends true
    ? AsBound<AppliedToTrailing<F, All[0], Preceding<All[0]['parameters'], Args, 'unchecked'>, [...Args]>>
    : Bound<
        F,
        All,
        { [K in keyof All]: Preceding<All[K]['parameters'], Args, 'assignable'> },
        { [K in keyof All]: IsFound<Preceding<All[K]['parameters'], Args, 'subtype'>> },
        true
      >;

/** The parameters that are left before the trailing `Args`, or `never` if those do not fit. */
type Preceding<Params, Args, How extends Relation> = Args extends readonly [...infer More, infer Final]
  ? Preceding<BeforeOne<Arities<Params>, Final, How>, More, How>
  : Args extends readonly []
    ? Params
    : never;

type BeforeOne<Params, Argument, How extends Relation> = Params extends readonly [...infer Init, infer Final]
  ? Relates<Argument, Final, How> extends true
    ? Init
    : never
  : Params extends readonly []
    ? never
    : BeforeInRest<Params, Argument, How> | BeforeOne<BeforeRest<Params>, Argument, How>;

type BeforeInRest<Params, Argument, How extends Relation> =
  Relates<Argument, RestElement<Drop<Params, BeforeRest<Params>>>, How> extends true ? Params : never;
