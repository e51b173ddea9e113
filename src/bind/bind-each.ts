import type { BareSignature } from '../core/bare-signature.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { InMergedOrder } from '../resolve/merged.js';
import type { OrRefused, UnlessRefused } from '../resolve/unanimous.js';
import type { BindLast } from './bind-last.js';
import type { BindBare, BindLeft } from './bind-left.js';

/** What binding at that end gives for each member of `F` and of `Args`, or `never` if one is refused. */
export type BindEach<F, Args extends List, End extends 'left' | 'right'> = Args[number] | 0 extends unknown
  ? UnlessRefused<EachBound<F, Args, End>>
  : never;

type EachBound<F, Args extends List, End> = F extends unknown
  ? Args extends unknown
    ? End | BareSignature<F>['length'] extends 'left' | 1
      ? OrRefused<BindBare<BareSignature<F>[number], Args>>
      : F extends WithinLimit<F>
        ? OrRefused<End extends 'left' ? BindLeft<F, InMergedOrder<F>, Args> : BindLast<F, InMergedOrder<F>, [...Args]>>
        : TooMany<F>
    : never
  : never;
