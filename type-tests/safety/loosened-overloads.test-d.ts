import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

interface Rows {
  user: { id: number };
  post: { title: string };
}
declare function cell<Table extends keyof Rows, Key extends keyof Rows[Table]>(
  table: Table,
  key: Key,
): Rows[Table][Key];
declare function find(id: number): Date;
declare function find(name: string): Date[];

test('it lists the overloads that lose a constraint or a default', () => {
  [] satisfies O.LoosenedOverloads<typeof find>;
  [] satisfies O.LoosenedOverloads<<T, K extends keyof T>(from: T, key: K) => T[K]>;
  same<O.LoosenedOverloads<typeof find & typeof cell>['length'], 1>();

  same<O.LoosenedOverloads<<T = Date>() => T>, [() => unknown]>();
  same<O.LoosenedOverloads<O.TaggedFunction<{ a: [1]; b: [] }>>, []>();
});

test('it does not pass while it waits', () => {
  <F extends () => void>() =>
    // @ts-expect-error A mistake.
    [] satisfies O.LoosenedOverloads<F>;
});

test('const that is lost past four type parameters', () => {
  type Four = <const T, A, B, C>(item: T, a?: A, b?: B, c?: C) => T;
  type Five = <const T, A, B, C, D>(item: T, a?: A, b?: B, c?: C, d?: D) => T;
  same<O.LoosenedOverloads<Four>, []>();
  same<O.LoosenedOverloads<Five>['length'], 1>();
});

test('a rest parameter that says where to split a list', () => {
  type Fix = <A extends unknown[], B extends unknown[], R>(fn: (...all: [...A, ...B]) => R, ...first: A) => B;
  same<O.LoosenedOverloads<Fix>['length'], 1>();
  same<O.LoosenedOverloads<<A extends unknown[], R>(fn: (...all: A) => R, ...all: A) => R>, []>();
});

test('const beside this is kept', () => {
  same<O.LoosenedOverloads<<const T>(this: Date, item: T) => T>, []>();
  typeOf(a<Date & { keep: O.Asyncify<<const T>(this: Date, item: T) => T> }>().keep([1])).is<Promise<readonly [1]>>();
});
