import type { Asyncify, Bind, Instantiate, IsCallableWith, ReturnTypeFor } from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

interface Row {
  id: number;
  name: string;
  save(): Date;
}
const row = a<Row>();

test('a union of generic and other types', () => {
  type Sort = <T, K extends keyof T | 'none'>(from: T, by: K) => [keyof T, K];
  typeOf(a<Sort>()(row, 'none')).is<ReturnTypeFor<Sort, [Row, 'none']>>();
  typeOf(a<Sort>()(row, 'id')).is<ReturnTypeFor<Sort, [Row, 'id']>>();
  same<IsCallableWith<Sort, [Row, 'age']>, false>();

  type Replace = <T, U extends T | null>(old: T[], next: U) => U[];
  typeOf(a<Replace>()([row], a<null>())).is<ReturnTypeFor<Replace, [Row[], null]>>();
});

test('a member of another type parameter', () => {
  type Put = <T, K extends keyof T, V extends T[K]>(into: T, key: K, value: V) => V[];
  typeOf(a<Put>()(row, 'id', a<1>())).is<ReturnTypeFor<Put, [Row, 'id', 1]>>();
  same<IsCallableWith<Put, [Row, 'id', 'one']>, false>();
  same<Instantiate<Put, [Row, 'id', 1]>, (into: Row, key: 'id', value: 1) => 1[]>();
  typeOf(a<Asyncify<Put>>()(row, 'id', a<1>())).is<Promise<1[]>>();
  typeOf(a<Bind<Put, [Row]>>()('id', a<1>())).is<1[]>();
  // @ts-expect-error An id is a number.
  a<Asyncify<Put>>()(row, 'id', 'one');
});

test('a chain of type parameters', () => {
  type Narrow = <A, B extends A, C extends B>(wide: A[], middle: B[], narrow: C[]) => [A, B, C];
  typeOf(a<Narrow>()(a<object[]>(), a<Date[]>(), a<(Date & Row)[]>())).is<
    ReturnTypeFor<Narrow, [object[], Date[], (Date & Row)[]]>
  >();
  typeOf(a<Asyncify<Narrow>>()(a<object[]>(), a<Row[]>(), a<Row[]>())).is<Promise<[object, Row, Row]>>();
});

test('keys that a mapped type picks', () => {
  type Methods<T> = { [K in keyof T]: T[K] extends () => unknown ? K : never }[keyof T];
  type Spy = <T extends object, K extends Methods<T>>(on: T, method: K) => T[K][];
  typeOf(a<Spy>()(row, 'save')).is<ReturnTypeFor<Spy, [Row, 'save']>>();
  same<IsCallableWith<Spy, [Row, 'id']>, false>();
  typeOf(a<Asyncify<Spy>>()(row, 'save')).is<Promise<Row['save'][]>>();
  typeOf(a<Bind<Spy, [Row]>>()('save')).is<Row['save'][]>();
});

test('a record that takes every key', () => {
  type Merge = <T extends Record<PropertyKey, any>, U extends Record<any, any>>(into: T, from: U) => [T, U];
  typeOf(a<Merge>()(row, a<Date>())).is<ReturnTypeFor<Merge, [Row, Date]>>();
  typeOf(a<Asyncify<Merge>>()(row, a<Date>())).is<Promise<[Row, Date]>>();
});

test('a constraint that an outer type argument makes any', () => {
  type IsDate = (value: any) => value is Date;
  typeOf(a<any[]>().filter(a<IsDate>())).is<ReturnTypeFor<any[]['filter'], [IsDate]>>();
});

test('one that it makes never', () => {
  interface Options<Known> {
    add<K extends keyof Known>(name: K): Options<Known>;
    add<K extends string>(name: K): Options<Known & Record<K, true>>;
  }
  typeOf(a<Options<{}>>().add('port')).is<ReturnTypeFor<Options<{}>['add'], ['port']>>();
  typeOf(a<Asyncify<Options<{}>['add']>>()('port')).is<Promise<Options<{} & Record<'port', true>>>>();
});

test('overloads whose constraints differ only in what a parameter shows', () => {
  type View<Props> = ((props: Props) => Date) | (new (props: Props) => Row);
  interface Memo {
    <Props extends object>(view: (props: Props) => Date): Set<Props>;
    <V extends View<any>>(view: V): V[];
  }
  type Class = new (props: Row) => Row;
  typeOf(a<Memo>()(a<(props: Row) => Date>())).is<ReturnTypeFor<Memo, [(props: Row) => Date]>>();
  typeOf(a<Memo>()(a<Class>())).is<ReturnTypeFor<Memo, [Class]>>();

  interface Find {
    <K extends keyof HTMLElementTagNameMap>(tag: K | Set<K>): HTMLElementTagNameMap[K];
    <K extends keyof SVGElementTagNameMap>(tag: K | Set<K>): SVGElementTagNameMap[K];
  }
  typeOf(a<Find>()('circle')).is<ReturnTypeFor<Find, ['circle']>>();
});

test('overloads whose defaults repeat their constraints', () => {
  interface Define {
    <Name extends string = string>(names: Name[]): Set<Name>;
    <Shape extends Partial<Row> = Partial<Row>>(shape: Shape): Shape[];
  }
  typeOf(a<Define>()(a<'id'[]>())).is<ReturnTypeFor<Define, ['id'[]]>>();
  typeOf(a<Define>()(a<{ id: 1 }>())).is<ReturnTypeFor<Define, [{ id: 1 }]>>();
});

test('overloads with a usual default', () => {
  interface Queue {
    <T, E = Error>(work: (task: T, fail: (error: E) => void) => void): T[];
    <T, R, E = Error>(work: Map<T, R | E>): Set<T>;
  }
  typeOf(a<Queue>()(a<(task: Row) => void>())).is<ReturnTypeFor<Queue, [(task: Row) => void]>>();
});

test('an erased result is checked with a mutable list, which is what a call infers', () => {
  type Of = <Items extends readonly unknown[]>(...items: Items) => Set<Items extends (infer T)[] ? T : never>;
  a<Of>()(row, row) satisfies ReturnType<Bind<Of, [Row]>>;
});
