import type { List } from '../basic/list.js';
import type { Reading } from '../order/reading.js';
import type { ArgumentsForMember, OrRefused, UnlessRefused } from '../resolve/unions.js';
import type { BareSignature } from '../signature/bare-signature.js';
import type { TooMany } from '../signature/limit.js';
import type { BindLast } from './bind-last.js';
import type { BindBare, BindLeft } from './bind-left.js';

/** What binding at that end gives for each member of `F` and of `Args`, or `never` if one is refused. */
export type BindEach<F, Args extends List, End extends 'left' | 'right'> = Args[number] | 0 extends unknown
  ? UnlessRefused<EachBound<F, Args, End>>
  : never;

type EachBound<F, Args extends List, End, Union = F> = F extends unknown
  ? Args extends unknown
    ? End | OrRefused<OneBound<F, Args, End>> extends 'left' | 'refused'
      ? OrRefused<OneBound<F, ArgumentsForMember<F, Union, Args>, End>>
      : OrRefused<OneBound<F, Args, End>>
    : never
  : never;

type OneBound<F, Args extends List, End> = End | BareSignature<F>['length'] extends 'left' | 1
  ? BindBare<BareSignature<F>[number], Args>
  : F extends Reading<F>['limit']
    ? End extends 'left'
      ? BindLeft<F, Reading<F>['candidates'], Args>
      : BindLast<F, Reading<F>['candidates'], [...Args]>
    : TooMany<F>;
