import type { AsList, Fill, List } from '../basic/list.js';
import type { IsFound } from '../basic/logic.js';
import type { IsSameNow } from '../compiler/now.js';
import type { Reading } from '../order/reading.js';
import type { Remaining } from '../signature/remaining.js';

// A call of a union is accepted only if every member accepts it. `never` would vanish among the other results.

/** The result for one member. */
export type OrRefused<Result> = [Result] extends [never] ? 'refused' : Result;

/** The results for all members, or `never` if one refused. */
export type UnlessRefused<Results> = 'refused' extends Results ? never : Results;

/**
 * The arguments that one member of a union has to accept. A union takes as many as its longest member does, and the
 * others ignore what they have no parameter for.
 *
 *     () => void   in   (() => void) | ((event: Date) => void)   and   [Date]   gives   []
 */
export type ArgumentsForMember<Member, Union, Args extends List> =
  IsSameNow<Member, Union, Member> extends true
    ? Args
    : true extends HasPlaceForLast<Union, Args>
      ? AsList<WithoutSurplus<Member, Args>>
      : Args;

type WithoutSurplus<F, Args extends List> =
  true extends HasPlaceForLast<F, Args>
    ? Args
    : Args extends readonly [...infer Earlier, unknown]
      ? WithoutSurplus<F, Earlier>
      : Args;

type HasPlaceForLast<F, Args extends List> = F extends Reading<F>['limit']
  ? IsFound<Remaining<Reading<F>['declared'][number]['parameters'], Fill<Args, 0>, 'unchecked'>>
  : true;
