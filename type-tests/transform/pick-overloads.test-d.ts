import type { OverloadsOf, PickOverloads } from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';
import type { Async, Callable, IsKind, Pad, Split } from '../support/fixtures.js';

test('keeps the overloads that fit the pattern', () => {
  same<OverloadsOf<PickOverloads<Split, Async>>, [(count: number, step?: number) => Promise<number[]>]>();
  same<PickOverloads<Split, Async>['version'], string>();
  same<PickOverloads<Pad, (width: number) => unknown>, (width: number, ...fill: string[]) => 'by width'>();
  same<PickOverloads<(a: 1) => 1, Async>, never>();
});

test('keeps guards', () => {
  same<OverloadsOf<PickOverloads<IsKind, Callable>>, OverloadsOf<IsKind>>();
});

test('a generic overload is judged by its constraints, and stays generic [generics]', () => {
  same<PickOverloads<{ <T>(a: T): T; <T>(a: T, b: 1): Promise<T> }, Async>, <T>(a: T, b: 1) => Promise<T>>();
});

test('a call infers the function from its other argument', () => {
  type Fn = (...args: any[]) => any;
  interface Find {
    (id: number): Date;
    (name: string, exact: boolean): Date[];
  }
  const stub = a<<F extends Fn>(fn: F, fake: PickOverloads<F, (id: number) => unknown>) => F>();

  typeOf(stub(a<Find>(), (id: number) => new Date(id))).is<Find>();
});

test('a generic guard for a constant type is kept [generics]', () => {
  type IsDate = <T>(value: unknown, hint: T) => value is Date;
  same<PickOverloads<IsDate & (() => null), (value: unknown, hint: 1) => boolean>, IsDate>();
});
