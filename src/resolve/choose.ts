import type { TooMany, WithinLimit } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { None } from '../core/logic.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { Next } from '../core/windows.generated.js';
import type { ForCall, ForDoubtfulCall } from '../generics/call.js';
import type { HasGenerics } from '../generics/classify.js';
import type { HasArity, Match, Passed } from './arguments.js';
import type { GoesFirst, Rank } from './call-order.js';
import type { InMergedOrder } from './merged.js';
import type { Unanimous } from './unanimous.js';

/** The signature of `F` that a call resolves to, applied to the arguments if it is generic. */
export interface Choice<F = unknown, S extends Signature = Signature> {
  callee: F;
  signature: S;
}

/**
 * A `Choice` for each member of `F` and each list in `Args`, or `TooManyOverloads`. It is `never` if any of those
 * calls is refused.
 */
export type Choices<F, Args extends List> = [F, Args[number]] extends [unknown, unknown]
  ? Unanimous<EachChoice<F, Args>, Choice>
  : never;

export type EachChoice<F, Args extends List> =
  F extends WithinLimit<F> ? ChoiceAmong<F, InMergedOrder<F>, Args> : TooMany<F>;

export type ChoiceAmong<F, All extends Signatures, Args extends List> = Args extends unknown
  ? AsChoice<F, Chosen<F, All, Passed<Args>>>
  : never;

type AsChoice<F, S> = S extends Signature ? Choice<F, S> : 'refused';

// Applying a generic overload is costly, so the first search passes over those of another arity. A generic rest
// parameter can erase to the wrong one, so a refusal is tried again.
type Chosen<F, All extends Signatures, Args extends List> =
  HasGenerics<F> extends true
    ? All['length'] extends 1
      ? Alone<ForDoubtfulCall<F, All[0], Args>, Args>
      : Search<F, All, Args, 'by arity'> extends Signature
        ? Search<F, All, Args, 'by arity'>
        : Search<F, All, Args, 'all'>
    : Search<F, All, Args, 'plain'>;

type Alone<S, Args extends List> = S extends Signature ? (Match<S['parameters'], Args> extends None ? None : S) : None;

interface Candidate<Place = number, S = unknown> {
  rank: Place;
  signature: S;
}
type Nobody = Candidate<4, None>;

type Search<
  F,
  All extends Signatures,
  Args extends List,
  Mode,
  Index extends number = 0,
  Best extends Candidate<any> = Nobody,
> = Index extends All['length']
  ? Best['signature']
  : Best['rank'] extends 0
    ? Best['signature']
    : Search<F, All, Args, Mode, Next[Index], Better<Best, Tried<F, All[Index], Args, Mode, Best['rank']>>>;

/** Of two overloads with a `Rank`, the one that a call comes to first. */
export type Better<Best extends { rank: any }, Other extends { rank: any }> = Other['rank'] extends Ahead[Best['rank']]
  ? Other
  : Best;
type Ahead = [never, 0, 0 | 1, 0 | 1 | 2, 0 | 1 | 2 | 3];

type Tried<F, S extends Signature, Args extends List, Mode, ToBeat> = Mode extends 'plain'
  ? Ranked<S, S, Args>
  : IsWorthApplying<S['parameters'], Args, Mode, ToBeat> extends true
    ? Ranked<S, Mode extends 'all' ? ForDoubtfulCall<F, S, Args> : ForCall<F, S, Args>, Args>
    : Nobody;

type IsWorthApplying<Params extends List, Args extends List, Mode, ToBeat> = ToBeat extends 1
  ? GoesFirst<Params>
  : Mode extends 'all'
    ? true
    : [Params] extends [never]
      ? true
      : HasArity<Params, Args>;

type Ranked<Declared extends Signature, S, Args extends List> = S extends Signature
  ? Match<S['parameters'], Args> extends boolean
    ? Candidate<Rank<Declared['parameters'], Match<S['parameters'], Args>>, S>
    : Nobody
  : Nobody;
