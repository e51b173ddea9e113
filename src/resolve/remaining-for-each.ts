import type { AsList, List } from '../basic/list.js';
import type { IsAny, IsUnion } from '../basic/logic.js';
import type { Remaining } from '../signature/remaining.js';

/**
 * The parameters that are left where `Params` is a union of lists, and the members of a union argument go to different
 * ones. What is left must suit every member.
 */
export type RemainingForEach<Params, Args> =
  true extends IsUnion<Params>
    ? Common<RemainingBoxed<Params, EachCase<Args>>, RemainingBoxed<Params, EachCase<Args>>[0]>
    : never;

type RemainingBoxed<Params, Args> = Args extends unknown ? [Remaining<Params, Args>] : never;

type Common<Boxes, Rest> = Rest extends unknown
  ? false extends (Boxes extends [infer Lists] ? ([UnknownForAnyIn<Rest>] extends [Lists] ? true : false) : never)
    ? never
    : Rest
  : never;

// A parameter of `any` would pass for every other, and then take what those refuse.
type UnknownForAnyIn<Params> = { [K in keyof Params]: IsAny<Params[K]> extends true ? unknown : Params[K] };

// Only the first two unions are taken apart. The compiler itself gives up past 25 cases.
type EachCase<Args, Done extends List = [], Splits = [0, 0]> = [Args, Splits] extends [
  readonly [infer First, ...infer More],
  [0, ...infer Fewer],
]
  ? true extends IsUnion<First>
    ? First extends unknown
      ? EachCase<More, [...Done, First], Fewer>
      : never
    : EachCase<More, [...Done, First], Splits>
  : [...Done, ...AsList<Args>];
