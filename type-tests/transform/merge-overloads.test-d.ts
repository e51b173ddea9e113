import { test } from 'vitest';
import type { MergeOverloads } from 'ts-overloads';
import { a, same } from '../support/same.js';
import type { Convert, Form, Load, Sort } from '../support/fixtures.js';

test('merges by position', () => {
  same<MergeOverloads<Load>, (path: string, as?: 'text') => Uint8Array | string>();
  same<MergeOverloads<{ (values: number[]): 1; (text: string): 2 }>, (values: number[] | string) => 1 | 2>();
  same<MergeOverloads<{ (): 1; (a: 1, b: 2): 2 }>, (a?: 1, b?: 2) => 1 | 2>();
});

test('a rest parameter counts at every later position', () => {
  same<MergeOverloads<{ (a: 1, ...more: 2[]): 1; (a: 3, b: 4): 2 }>, (a: 1 | 3, b?: 2 | 4, ...rest: 2[]) => 1 | 2>();
  a<MergeOverloads<Sort>>()('key', 'a*', 'DESC');
});

test('types a fake', () => {
  const fake: MergeOverloads<Load> = (path) => path.trim();
  // @ts-expect-error No overload returns a number.
  const wrong: MergeOverloads<Load> = (path) => path.length;
});

test('generic signatures [generics]', () => {
  same<MergeOverloads<Convert>, Convert>();
  a<MergeOverloads<{ <T, K extends keyof T>(of: T, key: K): T[K]; (): 1 }>>()(a<Form>(), 'age');
});

test('distributes', () => {
  same<MergeOverloads<(() => 1) | ((a: 1) => 2)>, (() => 1) | ((a: 1) => 2)>();
  same<MergeOverloads<never>, never>();
});

test('a callback inside an object [generics]', () => {
  interface Row {
    id: number;
    name: string;
  }

  const watch = a<{ <T>(observer: { next: (value: T) => void }): void; (id: number): void }>();
  watch({ next: a<(value: Row) => void>() });
  a<MergeOverloads<typeof watch>>()({ next: a<(value: Row) => void>() });
});

test('a position past the longest list has its name from the first list that has one', () => {
  type Log = { (level: 1, text: string): void; (...parts: [...dates: Date[], done: () => void]): void };
  const log = a<MergeOverloads<Log>>();
  log(1, '');
  log(new Date(), new Date(), () => {});
  // @ts-expect-error No overload takes a symbol.
  log(Symbol());
});

test('a union of lists is merged by position', () => {
  type Move = (...args: [x: number] | [to: string, fast: boolean]) => void;
  same<MergeOverloads<Move>, (value: number | string, fast?: boolean) => void>();
});

test('a later overload with more parameters gives the names', () => {
  type Read = { (path: string, done: Date): 1; (path: string, encoding: 'text', done: Date): 2 };
  same<MergeOverloads<Read>, (path: string, encoding: Date | 'text', done?: Date) => 1 | 2>();
});
