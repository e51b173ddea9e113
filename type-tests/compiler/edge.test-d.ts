import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

type Fn = (...args: any[]) => any;
interface Box<Value> {
  value: Value;
}
interface Boxing extends O.OverloadMapper {
  result: (...args: this['parameters']) => Box<this['returnType']>;
}
type BoxedByHand<F extends Fn> = (...args: Parameters<F>) => Box<ReturnType<F>>;
declare function flip(text: string): number;
declare function flip(count: number): string;
interface HoldsAsync<F extends Fn> {
  run: O.Asyncify<F>;
}
interface HoldsMapped<F extends Fn> {
  run: O.MapOverloads<F, Boxing>;
}
interface HoldsCalls<F extends Fn> {
  calls: O.OverloadParameters<F>[];
}
interface HoldsFake<F extends Fn> {
  fake(body: O.MergeOverloads<F>): void;
}
interface HoldsResult<F extends Fn> {
  result: O.ReturnTypeFor<F, []>;
}
interface HoldsBound<F extends Fn> {
  bound: O.Bind<F, []>;
}
type EachBoxed<Args extends unknown[]> = { [Index in keyof Args]: Box<Args[Index]> };
interface TakingBoxes extends O.OverloadMapper {
  result: (...args: EachBoxed<this['parameters']>) => void;
}
interface Counted {
  <T>(item: T): T[];
  (): null;
  count: number;
}
declare const wrap: O.Wrapper<Boxing>;
interface Paths {
  '/user': { id: number };
  '/all': {};
}
declare function get<Path extends keyof Paths, Init extends { params: Paths[Path] }>(path: Path, init: Init): Init;
declare function logs<One extends string = never, All extends unknown[] = [One] extends [never] ? [] : [One]>(options: {
  one?: One;
  all?: All;
}): All;

// Bodies that need no cast.
const later =
  <F extends Fn>(fn: F): O.Asyncify<F> =>
  async (...args) =>
    fn(...args);
const withFirst =
  <F extends Fn, First>(fn: F, first: First): O.Bind<F, [First]> =>
  (...rest) =>
    fn(first, ...rest);

test('a body that the hand-written type takes needs no cast, and a wrong one is still refused', () => {
  const boxed =
    <F extends Fn>(fn: F): O.MapOverloads<F, Boxing> =>
    (...args: Parameters<F>) => ({ value: fn(...args) });
  const quiet =
    <F extends Fn>(fn: F): O.SetReturnType<F, void> =>
    (...args) =>
      void fn(...args);
});

test('a wrong body is refused', <F extends Fn>() => {
  // @ts-expect-error It is no promise.
  const notLater: O.Asyncify<F> = () => 1;
  // @ts-expect-error It is no function.
  const notBound: O.Bind<F, [1]> = 'text';
});

test('a hand-written value can be assigned', () => {
  const list = <F extends Fn>(args: Parameters<F>): O.OverloadParameters<F> => args;
  const result = <F extends Fn>(value: ReturnType<F>): O.OverloadReturnType<F> => value;
  const made = <C extends new (...args: any[]) => any>(
    args: ConstructorParameters<C>,
  ): O.ConstructorOverloadParameters<C> => args;

  function inScope<T>(wrap: (item: T, times: number) => T[], item: T) {
    const items: O.ReturnTypeFor<typeof wrap, [T, number]> = wrap(item, 1);
    const bound: O.Bind<typeof wrap, [T]> = (times) => wrap(item, times);
    // @ts-expect-error A mistake.
    const wrong: O.ReturnTypeFor<typeof wrap, [T, number]> = 1;
    return [items, bound, wrong];
  }
});

test('a value of ours can go wherever the hand-written one could, and its constraint is used', () => {
  const asBefore = <F extends Fn>(fn: O.MapOverloads<F, Boxing>): BoxedByHand<F> => fn;
  const text = <F extends (count: number) => string>(fn: O.Asyncify<F>): Promise<string> => fn(1);
  const boxedText = <F extends (count: number) => string>(fn: O.MapOverloads<F, Boxing>): Box<string> => fn(1);
});

test('once the type argument is known, nothing of that shows', () => {
  typeOf(later(flip)('a')).is<Promise<number>>();
  typeOf(withFirst(flip, 'a')()).is<number>();
  same<O.OverloadReturnType<{ (): unknown; (text: string): string }>, unknown>();
  // A result that was inferred inside generic code covers every overload.
  const callLater = <F extends Fn>(fn: O.Asyncify<F>, ...args: O.OverloadParameters<F>) => fn(...args);
  later(flip)('a') satisfies ReturnType<typeof callLater<typeof flip>>;
});

test('a generic type that holds one of ours is no more rigid than with the built-in utilities', () => {
  a<HoldsAsync<() => Date>>() satisfies HoldsAsync<() => object>;
  a<HoldsMapped<() => Date>>() satisfies HoldsMapped<() => object>;
  a<HoldsCalls<() => Date>>() satisfies HoldsCalls<() => object>;
  a<HoldsFake<() => Date>>() satisfies HoldsFake<() => object>;
  a<HoldsResult<() => Date>>() satisfies HoldsResult<() => object>;
  a<HoldsBound<() => Date>>() satisfies HoldsBound<() => object>;
  const anySpy = <F extends Fn>(spy: HoldsCalls<F>): HoldsCalls<Fn> => spy;
  // @ts-expect-error A mistake.
  a<HoldsAsync<() => string>>() satisfies HoldsAsync<() => Date>;
});

test("a mapper's parameters suit a helper that was written for `Parameters`", () => {
  same<O.MapOverloads<(day: Date) => 1, TakingBoxes>, (day: Box<Date>) => void>();
});

test('OmitProperties: the call signatures alone, as a wrapper or a proxy has them [generics]', () => {
  same<keyof O.OmitProperties<Counted>, never>();
  same<keyof O.Asyncify<O.OmitProperties<Counted>>, never>();
  typeOf(a<O.Asyncify<O.OmitProperties<Counted>>>()(a<Date>())).is<Promise<Date[]>>();
  same<O.OmitProperties<typeof flip>, typeof flip>();
});

test('Wrapper: the type of your own `wrap(fn)`. It is never worse than `<A, R>(fn: (...args: A) => R) => …` [generics]', () => {
  typeOf(wrap(flip)('a')).is<Box<number>>();
  typeOf(wrap(document.createElement)('a')).is<Box<HTMLAnchorElement>>();
  typeOf(
    wrap(function (day: Date) {
      return day.getTime();
    })(a<Date>()),
  ).is<Box<number>>();
  typeOf(wrap(a<Counted>())()).is<Box<null>>();
  // @ts-expect-error A wrapper is a new function.
  wrap(a<Counted>()).count;

  wrap(get)('/user', { params: { id: 1 } });
  // @ts-expect-error A mistake.
  wrap(get)('/user', { params: {} });
  typeOf(wrap(logs)({ one: 'a' })).is<Box<['a']>>();
  const wrapped = <Args extends unknown[], Result>(fn: (...args: Args) => Result, args: Args): Box<Result> =>
    wrap(fn)(...args);
});

test('a constraint with overloads is read as such', <F extends typeof flip, One extends (
  count: number,
) => string>() => {
  typeOf(a<O.Asyncify<F>>()('a')).is<Promise<number>>();
  typeOf(a<O.Bind<F, [1]>>()()).is<string>();
  typeOf(a<O.OverloadParameters<F>>()[0]).is<string | number>();
  typeOf(a<O.Curry<F>>()(1)).is<string>();
  a<O.ReturnTypeFor<F, [string]>>() satisfies number;
  // @ts-expect-error The constraint takes a number.
  a<O.Asyncify<One>>()('a');
  // @ts-expect-error Nothing is left to pass.
  a<O.Bind<One, [1]>>()(2);
});

test('a call may pass what the constraint takes, but that is no list of parameters', <F extends Fn>() => {
  a<O.Asyncify<F>>()(1, 2);
  // @ts-expect-error F may take anything else.
  [1, 2] satisfies O.OverloadParameters<F>;
});

test('a check of soundness does not pass while it waits', <F extends Fn>() => {
  // @ts-expect-error Nothing is known of F.
  [] satisfies O.UnreachableOverloads<F>;
});
