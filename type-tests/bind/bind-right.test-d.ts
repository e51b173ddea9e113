import type { Bind, BindRight, OverloadsOf } from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';
import type { Convert, IsKind, Sort } from '../support/fixtures.js';

interface Fetch {
  (url: string, signal: symbol): 'simple';
  (url: string, retries: number, signal: symbol): 'retried';
}

test('binds from the end', () => {
  same<
    OverloadsOf<BindRight<Fetch, [symbol]>>,
    [(url: string) => 'simple', (url: string, retries: number) => 'retried']
  >();
  same<BindRight<Fetch, readonly [3, symbol]>, (url: string) => 'retried'>();
  same<OverloadsOf<BindRight<Fetch, []>>, OverloadsOf<Fetch>>();
  same<BindRight<Fetch, [boolean]>, never>();
  same<BindRight<Bind<Fetch, [string]>, [3, symbol]>, () => 'retried'>();
});

test('optional and rest parameters', () => {
  same<BindRight<(a: string, b?: number, c?: Date) => 1, [Date]>, (a: string, b: number | undefined) => 1>();
  same<BindRight<(a: string, b?: number, c?: Date) => 1, [number]>, (a: string) => 1>();
  same<BindRight<(a: string, ...more: number[]) => 1, [1]>, (a: string, ...more: number[]) => 1>();
  same<Parameters<BindRight<(a: string, b?: string) => 1, [string]>>, [] | [a: string]>();
  same<BindRight<Sort, ['DESC']>, (key: string, ...patterns: string[]) => 'sorted'>();
});

test('keeps a guard, and applies a lone generic signature [generics]', () => {
  same<BindRight<IsKind, ['text']>, (value: unknown) => value is string>();
  same<BindRight<<T>(name: string, value: T) => T[], [Date]>, (name: string) => Date[]>();
});

test('fixes the type parameters that the arguments decide [generics]', () => {
  same<BindRight<Convert, [(row: string) => number]>, (rows: string[]) => number[]>();
  same<BindRight<<T>(value: T, signal: symbol) => T[], [symbol]>, <T>(value: T) => T[]>();
  typeOf(a<BindRight<Document['createElement'], [ElementCreationOptions]>>()('a')).is<HTMLAnchorElement>();
});

test('a Partial may be bound before its object', () => {
  interface Row {
    id: number;
    name: string;
  }
  const update = a<<T>(value: T, patch: Partial<T>) => T>();

  update(a<Row>(), a<{ id: number }>());
  a<BindRight<typeof update, [{ id: number }]>>()(a<Row>());
});

test('an argument that a rest element refuses is refused', () => {
  same<BindRight<(label: string, ...sizes: number[]) => void, [Date]>, never>();
  same<BindRight<(label: string, ...sizes: number[]) => void, [1]>, (label: string, ...sizes: number[]) => void>();
});

test('a generic rest parameter waits for the earlier arguments [generics]', () => {
  const tuple = a<<Items extends unknown[]>(...items: Items) => Items>();
  typeOf(a<BindRight<typeof tuple, [Date]>>()(a<RegExp>())).is<[RegExp, Date]>();
});

test('a generic overload that refuses the last argument is left out [generics]', () => {
  same<BindRight<<T extends string>(size: number, text: T) => T, [Date]>, never>();
  type Pad = { <T extends string>(size: number, text: T): T; (size: number, at: Date): null };
  same<BindRight<Pad, [Date]>, (size: number) => null>();
});

test('a generic signature is bound once for each of its lengths [generics]', () => {
  const either = a<BindRight<<T, U>(first: T, second?: U) => [T, U], [Date]>>();
  typeOf(either()).is<[Date, unknown]>();
  typeOf(either(/a/)).is<[RegExp, Date]>();
});

test('a member of a union that has no place for the last argument refuses it', () => {
  same<BindRight<(() => 1) | ((at: Date) => 2), [Date]>, never>();
});
