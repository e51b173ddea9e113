import { test } from 'vitest';
import type { Instantiate, OverloadsOf } from 'ts-overloads';
import { a, same, typeOf } from '../support/same.js';
import type { Cell, Form } from '../support/fixtures.js';

test('puts the type arguments in', () => {
  same<Instantiate<<T>(value: T) => Cell<T>, [Date]>, (value: Date) => Cell<Date>>();
  same<ReturnType<Instantiate<<T>() => T extends string ? `#${T}` : T[], ['a']>>, '#a'>();
  same<ReturnType<Instantiate<<T, K extends keyof T>(of: T, key: K) => T[K], [{ a: 1; b: 2 }, 'b']>>, 2>();
  same<Instantiate<<A extends unknown[]>(...args: A) => A, [[n: 1, s?: 2]]>, (n: 1, s?: 2) => [n: 1, s?: 2]>();
  same<ThisParameterType<Instantiate<<T>(this: T[], at: number) => T, [Date]>>, Date[]>();
  same<Instantiate<<T>(value: T) => [T], [never]>, (value: never) => [never]>();
  same<Instantiate<<T>(value: T) => [T], [any]>, (value: any) => [any]>();
});

test('ten type parameters', () => {
  type Ten = <A, B, C, D, E, F, G, H, I, J>(a: A) => [B, C, D, E, F, G, H, I, J];
  same<Instantiate<Ten, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]>, (a: 0) => [1, 2, 3, 4, 5, 6, 7, 8, 9]>();
  type Constrained = <A extends object, B extends keyof A, C, D, E, F, G, H, I, J>(a: A) => [B, C, D, E, F, G, H, I, J];
  same<Instantiate<Constrained, [[0], 0, 2, 3, 4, 5, 6, 7, 8, 9]>, (a: [0]) => [0, 2, 3, 4, 5, 6, 7, 8, 9]>();
});

test('keeps predicates and properties', () => {
  same<
    Instantiate<<T>(value: unknown, like: T) => value is T, [Date]>,
    (value: unknown, like: Date) => value is Date
  >();
  same<
    Instantiate<<T>(value: T) => asserts value is NonNullable<T>, [1 | null]>,
    (value: 1 | null) => asserts value is 1
  >();
  same<Instantiate<{ <T>(value: T): T; hits: number }, [Date]>['hits'], number>();
});

test('the overloads that take so many stay', () => {
  const pack = a<{ (): []; <A>(a: A): [A]; <A, B>(a: A, b: B): [A, B] }>();
  same<OverloadsOf<Instantiate<typeof pack, [1, 2]>>, OverloadsOf<typeof pack<1, 2>>>();
  same<OverloadsOf<Instantiate<typeof pack, [1]>>, OverloadsOf<typeof pack<1>>>();
  same<Instantiate<typeof pack, [1, 2, 3]>, never>();
  same<Instantiate<(id: string) => 1, [string]>, never>();
});

test('constraints are checked', () => {
  same<Instantiate<<T extends string>(id: T) => T, [number]>, never>();
  same<Instantiate<<T, K extends keyof T>(of: T, key: K) => 1, [Form, 'name']>, never>();
  same<ReturnType<Instantiate<Document['createElement'], ['a']>>, HTMLAnchorElement>();
});

test('left-out type arguments take their defaults', () => {
  same<Instantiate<<A, B = A[], C = string>(a: A) => [B, C], [1]>, (a: 1) => [1[], string]>();
  same<Instantiate<<A, B extends object = object>(a: A, b: B) => B, [1]>, (a: 1, b: object) => object>();
  same<Instantiate<<A, B extends object>(a: A, b: B) => B, [1]>, never>();
});

test('serves as a type constructor in generic code', () => {
  type Each<List extends unknown[]> = {
    [K in keyof List]: ReturnType<Instantiate<<T>(value: T) => Cell<T>, [List[K]]>>;
  };
  same<Each<[Date, 1 | 2]>, [Cell<Date>, Cell<1 | 2>]>();
});

test('distributes', () => {
  same<Instantiate<(<T>() => [T]) | (<T>() => T[]), [1]>, (() => [1]) | (() => 1[])>();
  same<Instantiate<never, [1]>, never>();
  same<Instantiate<any, [1]>, (...args: any[]) => any>();
});

test('a type argument whose default is unknown may be left out', () => {
  interface Row {
    id: number;
    name: string;
  }
  const query = a<<Data, Failure = unknown>(key: string) => { data: Data; error: Failure }>();

  query<Row>('key');
  a<Instantiate<typeof query, [Row]>>()('key');
});

test('a list of type arguments of unknown length fits no overload', () => {
  same<Instantiate<<T>(item: T) => T, Date[]>, never>();
});

test('it waits for a type argument that is a type parameter, though unknown stands beside it', () => {
  const pairOf = <T>() => a<Instantiate<<A, B>(first: A, second: B) => [A, B], [T, unknown]>>();
  typeOf(pairOf<Date>()(new Date(), 1)).is<[Date, unknown]>();
});
