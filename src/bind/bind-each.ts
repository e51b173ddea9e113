import type { TooMany, WithinLimit } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { AnyFunction, None } from '../core/logic.js';
import type { ForReceiver } from '../resolve/for-receiver.js';
import type { InMergedOrder } from '../resolve/merged.js';
import type { OrRefused, Unanimous } from '../resolve/unanimous.js';
import type { BindLast } from './bind-last.js';
import type { BindLeft } from './bind-left.js';

/**
 * What binding at that end gives for each member of `F` and of `Args`, or `never` if one is refused. With a `Receiver`
 * in a box, only the overloads that take it stay.
 */
export type BindEach<F, Args extends List, End extends 'left' | 'right', Receiver = None> = Unanimous<
  EachBound<F, Args, End, Receiver>,
  AnyFunction
>;

type EachBound<F, Args extends List, End, Receiver> =
  F extends WithinLimit<F>
    ? Args extends unknown
      ? OrRefused<
          End extends 'left'
            ? BindLeft<F, Receiver extends [unknown] ? ForReceiver<F, Receiver[0]> : InMergedOrder<F>, Args>
            : BindLast<F, InMergedOrder<F>, [...Args]>
        >
      : never
    : TooMany<F>;

/** The same, which does no work while the function or an argument is a type parameter. */
export type BindOnceKnown<F, Args extends List, End extends 'left' | 'right'> = [F, Args[number]] extends [
  unknown,
  unknown,
]
  ? BindEach<F, Args, End>
  : never;
