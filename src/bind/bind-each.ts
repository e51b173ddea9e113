import type { List } from '../basic/list.js';
import type { OrRefused, UnlessRefused } from '../resolve/unanimous.js';
import type { BareSignature } from '../signature/bare-signature.js';
import type { TooMany } from '../signature/limit.js';
import type { Reading } from '../signature/reading.js';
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
      : F extends Reading<F>['limit']
        ? OrRefused<
            End extends 'left'
              ? BindLeft<F, Reading<F>['candidates'], Args>
              : BindLast<F, Reading<F>['candidates'], [...Args]>
          >
        : TooMany<F>
    : never
  : never;
