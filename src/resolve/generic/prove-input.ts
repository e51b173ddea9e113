import type { ArgumentsOf, PlainFunction } from '../../core/function-with.js';
import type { AsList } from '../../core/list.js';
import type { AnyFunction, IsSame, IsUnion, OrElse } from '../../core/logic.js';
import type { Goal, Holds, InMember, Unrelated } from './goal.js';
import type { ProveOutput } from './prove-output.js';
import type { Box, BoxEach, Narrowest, Passing, Widest } from './select.js';

/** The type of a parameter that a generic function still takes, once the arguments before it are known. */
export type ProveInput<Question extends Goal, Erased, Parts extends Box> = unknown extends Erased
  ? Erased
  : [Erased] extends [never]
    ? Accepted<Question, Parts>
    : IsCallback<Erased> extends true
      ? ProveCallback<Question, NonNullable<Erased>, Parts> | Extract<Erased, null | undefined>
      : Holds<Question, Erased> extends true
        ? Erased
        : OrElse<Accepted<Question, [Erased]>, Erased>;

type Accepted<Question extends Goal, Boxes> = Widest<
  Passing<Question, Boxes extends Box ? BoxEach<Boxes[0]> : never>[0]
>;

type IsCallback<T> = [T] extends [null | undefined] ? false : [NonNullable<T>] extends [AnyFunction] ? true : false;

// What a callback takes is what the function gives out. First find its list, if there are several, then each type.
type ProveCallback<Question extends Goal, Callback, Parts extends Box> = [Callback] extends [AnyFunction]
  ? WithArguments<Callback, ProveEach<InCallback<Question>, ProveList<Question, ArgumentsOf<Callback>>, Parts>>
  : never;

type WithArguments<Callback extends AnyFunction, Args> =
  IsSame<Args, ArgumentsOf<Callback>> extends true
    ? Callback
    : PlainFunction<ThisParameterType<Callback>, AsList<Args>, ResultOf<Callback>>;

type ResultOf<Callback> = Callback extends (...args: never) => infer Result ? Result : never;

// Every list passes for a callback that is given no arguments.
type ProveList<Question extends Goal, Lists> =
  true extends IsUnion<Lists>
    ? Holds<InWholeList<Question>, never> extends true
      ? OrElse<Extract<Lists, []>, Lists>
      : OrElse<Narrowest<InWholeList<Question>, BoxEach<Lists>>, Lists>
    : Lists;

type ProveEach<Question extends Goal, Args, Parts extends Box> =
  true extends IsUnion<Args> ? Args : { [K in keyof Args]: ProveOutput<InMember<Question, Args, K>, Args[K], Parts> };

interface InCallback<Outer extends Goal> extends Goal {
  holds: Holds<Outer, (...args: AsList<this['value']>) => never>;
}

// Against a union the compiler compares whole lists, so a list that is too short fails.
interface InWholeList<Outer extends Goal> extends Goal {
  holds: Holds<InCallback<Outer>, this['value'] | [Unrelated] | [Unrelated, Unrelated]>;
}
