import type { List } from '../basic/list.js';
import type { Reading } from '../order/reading.js';
import type { ArgumentsForMember, OrRefused, UnlessRefused } from '../resolve/arguments.js';
import type { BareSignature } from '../signature/read.js';
import type { TooMany } from '../signature/limit.js';
import type { BindLast } from './bind-last.js';
import type { BindBare, BindLeft } from './bind-left.js';

/** What binding at that end gives for each member of `F` and of `Args`, or `never` if one is refused. */
export type BindEach<F, Args extends List, End extends 'left' | 'right'> = Args[number] | 0 extends unknown
  ? OrRetried<EachBound<F, Args, End>, F, Args, End>
  : never;

// A member of a union may have been refused only for an argument that it has no parameter for.
type OrRetried<Results, F, Args extends List, End> = 'refused' extends Results
  ? End extends 'left'
    ? UnlessRefused<EachWithoutSurplus<F, Args>>
    : never
  : Results;

type EachBound<F, Args extends List, End> = F extends unknown
  ? Args extends unknown
    ? End | BareSignature<F>['length'] extends 'left' | 1
      ? OrRefused<BindBare<BareSignature<F>[number], Args>>
      : F extends Reading<F>['limit']
        ? OrRefused<
            End extends 'left'
              ? BindLeft<F, Reading<F>['candidates'], Args>
              : BindLast<F, Reading<F>['candidates'], [...Args]>
          >
        : TooMany<F>
    : never
  : never;

type EachWithoutSurplus<F, Args extends List, Union = F> = F extends unknown
  ? Args extends unknown
    ? EachBound<F, ArgumentsForMember<F, Union, Args>, 'left'>
    : never
  : never;
