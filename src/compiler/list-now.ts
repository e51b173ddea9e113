import type { AsList, HasHead, Head, List, Tail } from '../basic/list.js';
import type { Invariant, SkipCheck } from '../basic/logic.js';
import type { When } from './hold-back.js';
import type { FitsNow, IsResolved, IsSameNow } from './now.js';

/** `Drop`, also for a list that ends in a generic rest element. */
export type DropNow<Params, Count, Known> = Count extends readonly [unknown, ...infer More]
  ? DropNow<TailNow<[Params], Known>, More, Known>
  : Params;

type TailNow<Params extends [any], Known> =
  IsResolved<Params[0], Known> extends true
    ? Tail<Params[0]>
    : When<Known, (...args: Params[0]) => void> extends
          ((first: any, ...rest: infer Rest extends List) => void) | SkipCheck<infer _>
      ? IsSameNow<Rest, Params[0][number][], Known> extends true
        ? TailOfEachNow<Params, Rest, Known>
        : Rest
      : never;

// As the parameters of a function, a union of lists is flattened to an array. Inference takes its members one by one.
type TailOfEachNow<Params extends [any], Flattened, Known> =
  FitsNow<Params[0], readonly [unknown, ...any[]], Known> extends true
    ? When<Known, Invariant<Params[0]>> extends Invariant<[any, ...infer Rest]> | SkipCheck<infer _>
      ? IsSameNow<Rest, unknown[], Known> extends true
        ? Flattened
        : Rest
      : never
    : Flattened;

/** As many leading parameters as `Count` is long. One that a rest parameter stands for is optional. */
export type TakeNow<Params, Count, Known, Taken extends List = []> = Count extends readonly [unknown, ...infer More]
  ? TakeNow<TailNow<[Params], Known>, More, Known, [...Taken, ...HeadNow<[Params], Known>]>
  : Taken;

type HeadNow<Params extends [any], Known> =
  When<Known, Invariant<Params[0]>> extends
    Invariant<[...infer First extends [unknown?], ...any[]]> | SkipCheck<infer _>
    ? IsResolved<Params[0], Known> extends true
      ? HasHead<Params[0]> extends true
        ? AsList<Head<Params[0]>>
        : [Params[0][0]?]
      : First
    : never;
