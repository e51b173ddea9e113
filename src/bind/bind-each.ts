import type { TooMany, WithinLimit } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { InMergedOrder } from '../resolve/merged.js';
import type { OrRefused, UnlessRefused } from '../resolve/unanimous.js';
import type { BindLast } from './bind-last.js';
import type { BindLeft } from './bind-left.js';

/** What binding at that end gives for each member of `F` and of `Args`, or `never` if one is refused. */
export type BindEach<F, Args extends List, End extends 'left' | 'right'> = [F, Args[number]] extends [unknown, unknown]
  ? UnlessRefused<EachBound<F, Args, End>>
  : never;

type EachBound<F, Args extends List, End> =
  F extends WithinLimit<F>
    ? Args extends unknown
      ? OrRefused<End extends 'left' ? BindLeft<F, InMergedOrder<F>, Args> : BindLast<F, InMergedOrder<F>, [...Args]>>
      : never
    : TooMany<F>;
