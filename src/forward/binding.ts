import type { Bind } from '../bind/bind.js';
import type { When } from '../core/hold-back.js';
import type { TooManyOverloads, WithinLimit } from '../core/limit.js';
import type { AsList, List } from '../core/list.js';
import type { AnyFunction, AsCallable, IsFound, IsUnion } from '../core/logic.js';
import type { IsResolved } from '../core/now.js';
import type { SignaturesOf } from '../core/read.js';
import type { Signature } from '../core/signature.js';
import type { ForPartialCall } from '../generics/call.js';
import type { ConstraintOf } from '../generics/classify.js';
import type { RemainingForEach } from '../resolve/remaining-for-each.js';
import type { Remaining } from '../resolve/remaining.js';
import type { AssumedLists } from './calling.js';
import type { Mode, ModesFor } from './modes.js';
import type { Verdict } from './verdict.js';

/** The modes in which `Args` can be bound to `F`. */
export type BindingMode<F, Args extends List> = [F, Args[number]] extends [AnyFunction, unknown]
  ? ModesOfBinding<F, Args, PartialResult<F, Args>>
  : never;

export type ModesOfBinding<F, Args extends List, Result> = [Result] extends [never]
  ? never
  : [Result] extends [infer Settled]
    ? Settled extends TooManyOverloads
      ? Mode
      : EachModes<F, Args>
    : never;

type EachModes<F, Args extends List> = F extends unknown ? ModesFor<F, Begun<F, SignaturesOf<F>[number], Args>> : never;
type Begun<F, S, Args extends List> = S extends Signature ? IfTaking<ForPartialCall<F, S, Args>, Args> : never;
type IfTaking<S, Args> = S extends Signature
  ? [Remaining<S['parameters'], Args> | RemainingForEach<S['parameters'], Args>] extends [never]
    ? never
    : S
  : never;

export type PartialResult<F, Args extends List> = Bind<AsCallable<F>, Args>;

// The rest serves inside a generic function, where `Bind` waits for a type argument.

/** For the last signature, whose error users see. */
export type IfBindable<F extends AnyFunction, Args extends List> = Verdict<
  IsFound<Bind<F, Args>>,
  Starts<AssumedLists<F>>,
  'No overload takes these arguments'
>;
type Starts<Lists> = Lists extends List
  ? number extends Lists['length']
    ? Partial<Lists> | Lists
    : Partial<Lists>
  : never;

/** The constraints of the arguments that are type parameters. A result for those can be called already. */
export type UpperBounds<F, Args extends List> = AsList<{ [K in keyof Args]: UpperBound<Args[K], When<F, 'now'>> }>;

type UpperBound<T, Now extends string> = IsResolved<T, Now> extends true ? T : ConstraintOf<T, Now>;

/**
 * Infers `F` and adds nothing. The compiler applies a generic argument by itself, and without waiting, but only if the
 * parameter, less `undefined`, is one plain signature.
 */
export type Seen<F> = F extends undefined ? F : never;

/**
 * No further arguments if `F` is one signature with room for `Count`. Otherwise no call fits. `F` is `never` in the
 * compiler's first pass, which skips generic functions.
 */
export type IfLone<F, Count> = [F] extends [never]
  ? []
  : ReadableSignatures<F> extends [{ parameters: infer Params }]
    ? [IsUnion<Params>, IsFound<Remaining<Params, Count, 'unchecked'>>] extends [false, true]
      ? []
      : [refused: never]
    : [refused: never];

type ReadableSignatures<F> = F extends WithinLimit<F> ? SignaturesOf<F> : [];
