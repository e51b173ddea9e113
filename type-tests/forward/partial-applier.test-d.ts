import { expectTypeOf } from 'expect-type';
import type { PartialApplier, StrictTags } from 'ts-overloads';
import { test } from 'vitest';
import type { Convert, Either, Form, Job, Pad, Run } from '../support/fixtures.js';
import { a, typeOf } from '../support/same.js';

declare const partial: PartialApplier;
declare const pad: Pad;
declare function boxed<T>(value: T, tag: string): { value: T; tag: string };

test('keeps overloads', () => {
  expectTypeOf(partial(pad, 'x')('left', 3)).toEqualTypeOf<'by side'>();
  expectTypeOf(partial(pad, 'x')()).toEqualTypeOf<'by text'>();
  expectTypeOf(partial(pad, 'x', 'left')(3)).toEqualTypeOf<'by side'>();
  expectTypeOf(partial(pad, 8)('-')).toEqualTypeOf<'by width'>();
  expectTypeOf(partial(pad)(8)).toEqualTypeOf<'by width'>();
});

test('keeps literals inside arguments, and arrays mutable', () => {
  const open = {} as { (options: { mode: 'text'; ranges: number[] }): string; (ranges: number[]): null };
  expectTypeOf(partial(open, { mode: 'text', ranges: [1] })()).toEqualTypeOf<string>();
  expectTypeOf(partial(open, [1])()).toEqualTypeOf<null>();
});

test('lets the compiler apply a generic function', () => {
  const four = {} as <A, B, C, D>(a: A, b: B, c: C, d: D, last: 0) => Generator<A, [B, C, D]>;
  expectTypeOf(partial(boxed, new Date())('tag')).toEqualTypeOf<{ value: Date; tag: string }>();
  expectTypeOf(partial(boxed)(1, 'tag')).toEqualTypeOf<{ value: number; tag: string }>();
  expectTypeOf(partial(four, /a/, 1, 'b', true)(0)).toEqualTypeOf<Generator<RegExp, [number, string, boolean]>>();
  expectTypeOf(partial({} as Run, 'rename')).toEqualTypeOf<(to: string) => void>();
  expectTypeOf(partial({} as <T>(a: 1, b: 2, c: 3, d: 4, e: T) => T[], 1, 2, 3, 4, /a/)()).toEqualTypeOf<RegExp[]>();
});

test('a bound callback has its contextual type', () => {
  partial({} as (done: (at: Date) => void) => void, (at) => expectTypeOf(at).toEqualTypeOf<Date>());
  const on = {} as { (name: 'a', listener: (n: number) => void): 1; (name: 'b', listener: (s: string) => void): 2 };
  expectTypeOf(partial(on, 'b', (text) => expectTypeOf(text).toEqualTypeOf<string>())()).toEqualTypeOf<2>();
});

test('refuses wrong arguments at the call', () => {
  // @ts-expect-error No overload starts with a boolean.
  partial(pad, true);
  // @ts-expect-error The tag is a string.
  partial(boxed, 1, 2);
  // @ts-expect-error One too many for a generic function.
  partial(boxed, 1, 'tag', 3);
  // @ts-expect-error One too many for a plain one.
  partial((a: number) => a, 1, 2);
  // @ts-expect-error Not a function.
  partial(undefined);
});

test('is never wider than Bind', () => {
  typeOf(partial(a<Convert>(), a<Date[]>())((day) => day.getTime())).is<number[]>();
  typeOf(partial(a<<K extends keyof Form>(key: K, value: Form[K]) => Form[K]>(), 'age', 3)()).is<number>();
  partial(a<Job['on']>(), 'fail')((why) => typeOf(why).is<Error>());
  typeOf(partial(a<Convert>(), [1], (n) => n.toFixed())()).is<string[]>();
});

test('a union must take the arguments in every member', () => {
  // @ts-expect-error Only one member takes a number.
  partial(a<Either>(), 1);
});

test('inside a generic function', <Text extends string, Value, F extends (a: 1, b: 2) => 3>() => {
  typeOf(partial(pad, a<Text>())()).is<'by text'>();
  typeOf(partial(boxed, a<Value>())('tag')).is<{ value: Value; tag: string }>();
  typeOf(partial(a<F>(), 1)(2)).is<3>();
  // @ts-expect-error It may be anything.
  partial(pad, a<Value>());
});

test('keeps a way to overloads that wait for an outer type parameter', <Outer, Shape extends { id: number }>() => {
  interface Collect {
    <Own extends { id: number }>(rows: Own[], into: Set<Outer>): Outer;
    <Own extends Shape>(rows: Own[]): Own;
    <Own extends Shape>(from: Outer): Own[];
  }
  const bound = partial(a<Collect>(), a<Shape[]>());
  bound(a<Set<Outer>>()) satisfies Outer;
  bound();
});

test('a partial call may stop inside a rest element', () => {
  const partial = a<PartialApplier>();
  const remove = a<(...args: [...keys: string[], done: () => void]) => 'removed'>();

  remove('a', () => {});
  partial(remove, 'a')(() => {});
});

test("a candidate from a callback's parameter wins over `never`", () => {
  const partial = a<PartialApplier>();
  const sorted = a<<T>(items: T[], by: (left: T, right: T) => number) => T[]>();
  const byTime = a<(left: Date, right: Date) => number>();

  const none = sorted([], byTime);
  typeOf(partial(sorted, [], byTime)()).is<typeof none>();
});

test('a partial call that stops inside a rest element is still checked', () => {
  const partial = a<PartialApplier>();
  const remove = a<(...args: [...keys: string[], done: () => void]) => 'removed'>();

  // @ts-expect-error A mistake.
  partial(remove, 1);
});

test('a union of tags gets through a forwarder to the StrictTags of a generic signature', () => {
  interface Jobs {
    resize: [width: number];
    say: [text: string];
    flush: [];
  }
  const either = a<'resize' | 'flush'>();

  type Sizes = Jobs & { scale: [factor: number] };
  const strict = a<StrictTags<<Job extends keyof Sizes>(job: Job, ...args: Sizes[Job]) => void>>();

  a<PartialApplier>()(strict, a<'resize' | 'scale'>())(1);
  // @ts-expect-error Only one of them takes a number.
  a<PartialApplier>()(strict, either)(1);
});
