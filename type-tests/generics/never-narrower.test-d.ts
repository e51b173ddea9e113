import type {
  AmbiguousOverloads,
  Asyncify,
  Bind,
  BindRight,
  Curry,
  FactoryOf,
  Instantiate,
  IsCallableWith,
  MergeOverloads,
  ReturnTypeFor,
  UnreachableOverloads,
} from 'ts-overloads';
import type { Row } from '../support/running-example.js';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

// The real call stands before ours. `real satisfies Ours` asks only that ours be wide enough.

interface Payloads {
  count: number;
  text: string;
}
declare const row: Row, rows: Row[];

test('a bound argument depends on one that is not bound yet', () => {
  const on = a<<Name extends keyof Payloads>(name: Name, listener: (payload: Payloads[Name]) => void) => Name>();
  typeOf(on('count', a<(payload: number) => void>())).is<'count'>();
  typeOf(a<BindRight<typeof on, [(payload: number) => void]>>()('count')).is<'count'>();

  const orElse = a<<T>(fallback: NoInfer<T>, value: T) => T>();
  typeOf(orElse(row, row)).is<Row>();
  typeOf(a<Bind<typeof orElse, [Row]>>()(row)).is<Row>();
});

test('a key is bound before an object that is inside another type', () => {
  const pluck = a<<T, K extends keyof T>(key: K, items: readonly T[]) => T[K][]>();
  typeOf(pluck('id', rows)).is<Row['id'][]>();
  typeOf(a<Bind<typeof pluck, ['id']>>()(rows)).is<Row['id'][]>();
  same<Bind<typeof pluck, [Date]>, never>();

  const column = a<<T, K extends keyof T>(items: T[], key: K) => T[K][]>();
  typeOf(column(rows, 'id')).is<Row['id'][]>();
  typeOf(a<BindRight<typeof column, ['id']>>()(rows)).is<Row['id'][]>();
  same<BindRight<typeof column, [Date]>, never>();

  const watch = a<<T, K extends keyof T>(options: { key: K }, load?: () => Promise<T>) => K>();
  typeOf(watch(a<{ key: 'id' }>(), a<() => Promise<Row>>())).is<'id'>();
  typeOf(a<Bind<typeof watch, [{ key: 'id' }]>>()(a<() => Promise<Row>>())).is<'id'>();

  const sort = a<{
    (order: 1 | -1, items: number[]): number[];
    <T, K extends keyof T>(key: K, items: T[], tieBreak: keyof T): T[];
  }>();
  typeOf(sort('id', rows, 'id')).is<Row[]>();
  typeOf(a<Bind<typeof sort, ['id']>>()(rows, 'id')).is<Row[]>();
});

test('a bound argument meets its constraint, though an unbound one shares its type parameter', () => {
  const tag = a<<Name extends 'a' | 'b', T>(name: Name, value: T, seen: Set<Name>) => Name>();
  // @ts-expect-error 'c' is no name.
  tag('c', row, a<Set<'a'>>());
  same<Bind<typeof tag, ['c']>, never>();
});

test('an overload whose own parameter refuses the bound argument is left out', () => {
  interface Numbered<T> {
    [index: number]: T;
  }
  const keep = a<{
    <T, Kept extends T>(items: Record<string, T>, test: (item: T) => item is Kept): 'named';
    <T, Kept extends T>(items: Numbered<T>, test: (item: T) => item is Kept): 'numbered';
  }>();
  const isFirst = a<(item: Row) => item is Row & { first: true }>();
  typeOf(keep(a<Numbered<Row>>(), isFirst)).is<'numbered'>();
  typeOf(a<Bind<typeof keep, [Numbered<Row>]>>()(isFirst)).is<'numbered'>();
});

test('a generic rest parameter stays generic', () => {
  type ValueOf<List> = List extends (infer Value)[] ? Value : never;
  const emitAll = a<<Values extends readonly unknown[]>(...values: Values) => Set<ValueOf<Values>>>();
  const emitted = emitAll(row, a<Date>());
  const boundEmitted = a<Bind<typeof emitAll, [Row]>>()(a<Date>());
  typeOf(emitted).is<Set<Row | Date>>();
  typeOf(boundEmitted).is<typeof emitted>();

  const zip = a<<Values extends readonly unknown[]>(...lists: { [K in keyof Values]: Values[K][] }) => Values[]>();
  const zipped = zip(rows, a<Date[]>());
  const boundZipped = a<Bind<typeof zip, [Row[]]>>()(a<Date[]>());
  typeOf(zipped).is<[Row, Date][]>();
  typeOf(boundZipped).is<typeof zipped>();
});

declare class Emitter<Events extends Record<keyof Events, unknown[]>> {
  events: Events;
}

test('a constraint that erases to an index signature still takes an interface', () => {
  const maxBy = a<<Key extends PropertyKey, T extends Record<Key, number>>(items: T[], key: Key) => T>();
  typeOf(maxBy(rows, 'id')).is<Row>();
  same<ReturnTypeFor<typeof maxBy, [Row[], 'id']>, Row>();
  typeOf(a<Asyncify<typeof maxBy>>()(rows, 'id')).is<Promise<Row>>();
  typeOf(a<Bind<typeof maxBy, [Row[]]>>()('id')).is<Row>();
  typeOf(a<Curry<typeof maxBy>>()(rows)('id')).is<Row>();

  interface Ticks {
    tick: [count: number];
  }
  typeOf(a<Instantiate<FactoryOf<typeof Emitter>, [Ticks]>>()()).is<Emitter<Ticks>>();
});

test('an unknown type argument in a contravariant place, or under keyof', () => {
  const sink = a<<T = Date>() => (value: T) => void>();
  const sunk = sink();
  sunk satisfies ReturnTypeFor<typeof sink, []>;

  const form = a<<T = Row>(name: string) => { fields: (keyof T)[] }>();
  const made = form('f');
  const boundForm = a<Bind<typeof form, ['f']>>()();
  made satisfies typeof boundForm;

  const writer = a<{
    <T, Tag = Date>(into: T[], tag?: Tag): (item: T) => void;
    <T, Tag = RegExp>(into: Set<T>, tag?: Tag): (item: T) => void;
  }>();
  const write = writer(rows);
  write satisfies ReturnTypeFor<typeof writer, [Row[]]>;
});

test('a generic function as an argument', () => {
  const convert = a<<T, U>(items: T[], by: (item: T) => U) => U[]>();
  const keysOf = a<<T>(from: T) => (keyof T)[]>();
  const real = convert(rows, keysOf);
  same<ReturnTypeFor<typeof convert, [Row[], typeof keysOf]>, typeof real>();
});

test('two generic lists in one', () => {
  const fix =
    a<
      <A extends unknown[], B extends unknown[], R>(fn: (...all: [...A, ...B]) => R, ...first: A) => (...rest: B) => R
    >();
  const repeat = a<(text: string, count: number) => string>();
  fix(repeat, a<string>());
  same<IsCallableWith<typeof fix, [typeof repeat, string]>, true>();
});

test('a callback inside an object', () => {
  const watch = a<{ <T>(observer: { next: (value: T) => void }): void; (id: number): void }>();
  watch({ next: a<(value: Row) => void>() });
  a<MergeOverloads<typeof watch>>()({ next: a<(value: Row) => void>() });
});

test('the overloads of a later declaration go first, in the known merges', () => {
  const real = setTimeout(a<() => void>(), 1);
  same<ReturnTypeFor<typeof setTimeout, [() => void, number]>, typeof real>();
  typeOf(a<Asyncify<typeof setInterval>>()(a<() => void>(), 1)).is<Promise<typeof real>>();
});

test("so Node's second timer overload is reached, before the one of lib.dom", () => {
  typeOf(setTimeout(a<(value: void) => void>(), 1)).is<NodeJS.Timeout>();
  same<UnreachableOverloads<typeof setTimeout>, []>();
  same<UnreachableOverloads<typeof setInterval>, []>();

  // The same callback, typed more widely, goes on to lib.dom.
  typeOf(setTimeout(a<TimerHandler>(), 1)).is<number>();
  same<ReturnType<AmbiguousOverloads<typeof setTimeout>[0][0]>, NodeJS.Timeout>();
  same<ReturnType<AmbiguousOverloads<typeof setTimeout>[0][1]>, number>();
});

test('a default that takes the keys of one that cannot be guessed', () => {
  const firstKey = a<<T extends object = Row, Key = keyof T>() => Key[]>();
  const keys = firstKey();
  keys satisfies ReturnTypeFor<typeof firstKey, []>;
});

test('without arguments, the erased result stays where it is wide enough', () => {
  const keysOfMode = a<<Mode extends 'a' | 'b' = 'a'>() => (keyof Mode)[]>();
  const real = keysOfMode();
  same<ReturnTypeFor<typeof keysOfMode, []>, typeof real>();
});

test('without arguments, one part that is too narrow rules the erased result out', () => {
  const form = a<<Mode extends 'a' | 'b' = 'a', T = Date>() => { keys: (keyof Mode)[]; put: (value: T) => void }>();
  const real = form();
  real satisfies ReturnTypeFor<typeof form, []>;
});

test('a long chain of loosened constraints still refuses a primitive', () => {
  type Stage<Before> = { open(): void } | ((from: Before extends () => infer Value ? Value : Before) => void);
  const chain =
    a<
      <A extends object, B extends Stage<A>, C extends Stage<B>, D extends Stage<C>, E extends Stage<D>>(
        a: A,
        b: B,
        c: C,
        d: D,
        e: E,
      ) => [E]
    >();
  const stage = a<{ open(): void }>();
  typeOf(a<Asyncify<typeof chain>>()(rows, stage, stage, stage, stage)).is<Promise<[typeof stage]>>();
  // @ts-expect-error As in the real call.
  void a<Asyncify<typeof chain>>()(rows, stage, stage, stage, 1);
});
