import type * as fs from 'node:fs';
import type { Readable } from 'node:stream';
import type { Redis } from 'ioredis';
import { expectTypeOf } from 'expect-type';
import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';
import type { Convert, Form, Hook, IsKind, Job, Pad, Run, Sort } from '../support/fixtures.js';

test('every overload that takes the arguments stays', () => {
  same<O.OverloadsOf<O.Bind<Pad, [8]>>, [(...fill: string[]) => 'by width']>();
  same<O.OverloadsOf<O.Bind<Pad, [8, '-']>>, [(...fill: string[]) => 'by width']>();
  same<
    O.OverloadsOf<O.Bind<Pad, [string]>>,
    [(width?: number) => 'by text', (side: 'left' | 'right', width: number) => 'by side']
  >();
  same<O.OverloadsOf<O.Bind<Pad, readonly [string, 4]>>, [() => 'by text']>();
  same<O.OverloadsOf<O.Bind<Pad, [8, ...string[]]>>, [(...fill: string[]) => 'by width']>();
  same<O.OverloadsOf<O.Bind<Redis['sort'], [string]>>['length'], 144>();
});

test('no match is never', () => {
  same<O.Bind<Pad, [boolean]>, never>();
  same<O.Bind<(a: 1) => 1, [1, 2]>, never>();
  same<O.Bind<<T extends string>(a: T) => T, [1]>, never>();
  same<O.Bind<never, []>, never>();
  same<O.Bind<any, [1]>, (...args: any[]) => any>();
});

test('has no this, and a guard only while its parameter stays', () => {
  same<ThisParameterType<O.Bind<{ (this: Date, n: number): 1; (this: Date, s: string): 2 }, []>>, unknown>();
  same<O.OverloadsOf<O.Bind<IsKind, []>>, O.OverloadsOf<IsKind>>();
  same<O.Bind<IsKind, [1, 'text']>, () => boolean>();
});

test('a call picks what the direct call would', () => {
  expectTypeOf(({} as O.Bind<Hook, []>)('start')).toEqualTypeOf<'start'>();
  expectTypeOf(({} as O.Bind<Hook, ['start']>)()).toEqualTypeOf<'start'>();
  expectTypeOf(({} as O.Bind<{ (a: string, b: 1 | 2): 1; (a: unknown, b: number): 2 }, [any]>)(1)).toEqualTypeOf<2>();
});

test('an argument may be a rest element or the one after it', () => {
  const sorted = {} as O.Bind<Sort, ['key', 'ASC']>;
  sorted();
  sorted('a*', 'DESC');
  // @ts-expect-error The order is missing.
  (({}) as O.Bind<Sort, ['key', 'a*']>)();
});

test('nests', () => {
  same<O.Bind<O.Bind<Pad, [string]>, ['left']>, (width: number) => 'by side'>();
});

test('callbacks keep their contextual types', () => {
  (({}) as O.Bind<Readable['on'], ['error']>)((error) => expectTypeOf(error).toEqualTypeOf<Error>());
  (({}) as O.Bind<typeof fs.readFile, [string, 'utf8']>)((_, text) => expectTypeOf(text).toEqualTypeOf<string>());
});

test('a lone generic signature is applied [generics]', () => {
  same<O.Bind<<T>(value: T, note?: string) => T, [Date]>, (note?: string) => Date>();
  same<O.Bind<<T>(value: T) => T, []>, <T>(value: T) => T>();
  same<
    O.Bind<<A extends unknown[], R>(fn: (...args: A) => R, ...args: A) => R, [(n: number) => Date]>,
    (n: number) => Date
  >();
  same<
    O.Bind<<K extends 'on' | 'at'>(key: K, value: { on: boolean; at: Date }[K]) => void, ['on']>,
    (value: boolean) => void
  >();
});

test('a key picks its own arguments [generics]', () => {
  same<O.Bind<Run, ['rename']>, (to: string) => void>();
  same<O.Bind<Run, ['resize']>, (width: number, height: number) => void>();
  same<O.Bind<Run, ['resize', 1]>, (height: number) => void>();
  same<O.Bind<Run, ['scale']>, (factor: number) => void>();
  same<O.Bind<Run, ['flush']>, () => void>();
  same<O.Bind<Run, ['retry']>, (times?: number) => void>();
  same<O.Bind<Run, ['rename', 1]>, never>();
});

test('what the arguments decide is fixed in the other parameters too [generics]', () => {
  const either = a<<T>(a: T, b: T) => T>();
  typeOf(either(a<number>(), 2)).is<number>();
  // @ts-expect-error The two must be of one type.
  either(a<number>(), 'b');
  same<O.Bind<typeof either, [number]>, (b: number) => number>();

  same<O.Bind<<T>(sink: (item: T) => void, item: T) => void, [(item: string) => void]>, (item: string) => void>();
  same<
    O.Bind<<T extends string>(sink: (item: T) => void, item: T) => 1, [(item: unknown) => void]>,
    (item: string) => 1
  >();
  same<O.Bind<<T>(first: T, ...more: T[]) => T[], [Date]>, (...more: Date[]) => Date[]>();
  typeOf(a<O.Bind<Document['createElement'], ['a']>>()()).is<HTMLAnchorElement>();
  a<O.Bind<Job['on'], ['done']>>()((code) => typeOf(code).is<number>());
});

test('the other type parameters stay, with their constraints and defaults [generics]', () => {
  typeOf(a<Convert>()(a<Date[]>(), (day) => day.getTime())).is<number[]>();
  same<O.Bind<Convert, [Date[]]>, <U>(by: (row: Date) => U) => U[]>();

  const get = a<<T, K extends keyof T>(from: T, key: K) => T[K]>();
  typeOf(get(a<{ a: 1; b: 2 }>(), 'a')).is<1>();
  same<O.Bind<typeof get, [{ a: 1; b: 2 }]>, <K extends 'a' | 'b'>(key: K) => { a: 1; b: 2 }[K]>();

  same<
    O.Bind<<K extends keyof Form>(context: symbol, key: K) => Form[K], [symbol]>,
    <K extends keyof Form>(key: K) => Form[K]
  >();
  same<O.Bind<<T, U = T>(first: T, second?: U) => U, [Date]>, <U = Date>(second?: U) => U>();
  typeOf(a<O.Bind<<A extends unknown[]>(at: Date, ...args: A) => A, [Date]>>()(a<1>(), a<'b'>())).is<[1, 'b']>();
});

test('where one cannot stay, the result is not too narrow [generics]', () => {
  type Hidden = <A extends 'a' | 'b' = 'a'>(at: Date) => A extends string ? 1 : 2;
  a<Hidden>()(new Date()) satisfies ReturnType<O.Bind<Hidden, [Date]>>;
  type Keys = <A extends object[]>(...all: A) => (keyof A[number])[];
  a<Keys>()(a<Form>()) satisfies ReturnType<O.Bind<Keys, [Form]>>;
});

test('a predicate moves forward with its parameter [generics]', () => {
  same<
    O.Bind<(label: string, value: unknown) => asserts value is string, ['a']>,
    (value: unknown) => asserts value is string
  >();
  same<
    O.Bind<(a: 1, b: 2, c: 3, value: unknown) => value is Date, [1]>,
    (b: 2, c: 3, value: unknown) => value is Date
  >();
  same<O.Bind<(why: string, ok: boolean) => asserts ok, ['a']>, (ok: boolean) => asserts ok>();
  same<O.Bind<<T>(like: Set<T>, value: unknown) => value is T, [Set<Date>]>, (value: unknown) => value is Date>();
  same<O.Bind<<T>(at: Date, value: T) => value is NonNullable<T>, [Date]>, <T>(value: T) => value is NonNullable<T>>();
});

test('a union must be accepted in every member', () => {
  same<O.Bind<(text: string, count: number) => 1, [string] | [Date]>, never>();
  same<O.Bind<Pad | ((at: Date) => 1), [8]>, never>();

  type Log = (...args: ['info', string] | ['warn', string] | ['count', number]) => 1;
  a<Log>()(a<'info' | 'warn'>(), 'text');
  a<O.Bind<Log, ['info' | 'warn']>>()('text');
  same<O.Bind<Log, ['info' | 'count']>, never>();
});

test('overloads that differ only inside a callback both stay', () => {
  interface Listen {
    (name: 'a', listener: (...args: [] | [code: number] | [why: any, from: string]) => void): void;
    (name: string, listener: (...args: any[]) => void): void;
  }
  same<O.OverloadsOf<O.Bind<Listen, ['a']>>['length'], 2>();
});

test('a computed rest parameter is still required', () => {
  interface Tree {
    user: { name: string; age: number };
  }
  type Tail<T> = [T] | { [K in keyof T]: [K, T[K]] }[keyof T];
  const put =
    a<<A extends keyof Tree, B extends keyof Tree[A]>(first: A, second: B, ...rest: Tail<Tree[A][B]>) => void>();

  // @ts-expect-error A mistake.
  put('user');
  // @ts-expect-error A mistake.
  a<O.Bind<typeof put, ['user']>>()();
});

test('the shorter member of a union ignores the last argument, and the longer one still checks it [generics]', () => {
  const call = a<O.Invoker>();
  const partial = a<O.PartialApplier>();
  const handler = a<(() => 'bare') | ((event: Date) => 'full')>();

  typeOf(a<O.Bind<typeof handler, [Date]>>()()).is<'bare' | 'full'>();
  typeOf(partial(handler, new Date())()).is<'bare' | 'full'>();
  // @ts-expect-error A mistake.
  call(handler, 1);
  same<O.IsCallableWith<typeof handler, [Date, Date]>, false>();
});

test('a bound argument must fit its constraint, also where a later parameter shares its type parameter [generics]', () => {
  type Between = <Bound extends string, Item>(from: Bound, item: Item, to: Bound) => [Bound, Item];
  same<O.Bind<Between, [Date]>, never>();
  a<O.Bind<Between, ['a']>>()(1, 'a') satisfies ['a', number];
});

test('a bound union leaves the list that suits each member, also beside any', () => {
  same<O.Bind<(...args: ['a', boolean] | ['b', any]) => 0, ['a' | 'b']>, (value: boolean) => 0>();
});

test('a signature with OptionArgs stays checked [generics]', () => {
  interface Jobs {
    resize: [width: number];
    say: [text: string];
    flush: [];
  }
  const queue = a<<Job extends keyof Jobs>(day: Date, job: Job, ...args: O.OptionArgs<Jobs, Job>) => void>();

  a<O.Bind<typeof queue, [Date]>>()('resize', 640);
  // @ts-expect-error A mistake.
  a<O.Bind<typeof queue, [Date]>>()('resize', 'wide');
  // @ts-expect-error A mistake.
  a<O.BindMethods<{ queue: typeof queue }, [Date]>>().queue('nope', 1, 2);
});

test('binding a mapped parameter [generics]', () => {
  const partial = a<O.PartialApplier>();
  interface Row {
    id: number;
    name: string;
  }
  const row = a<Row>();
  const withDefaults = a<<T>(defaults: Partial<T>, value: T) => T>();
  interface Order<T> {
    compare: (left: T, right: T) => number;
  }
  const byAll =
    a<<Items extends readonly unknown[]>(...orders: { [Index in keyof Items]: Order<Items[Index]> }) => Order<Items>>();

  withDefaults({ id: 1 }, row);
  a<O.Bind<typeof withDefaults, [Row]>>()(row);
  partial(withDefaults, { id: 1 });
  byAll(a<Order<string>>(), a<Order<number>>());
  a<O.Bind<typeof byAll, [Order<string>]>>()(a<Order<number>>());
});

test('a default that is a member of its constraint [generics]', () => {
  type Stage = 'latest' | 'pending';
  const block =
    a<
      <At extends Stage = 'latest'>(client: Date, options?: { at?: At | Stage }) => At extends 'pending' ? null : string
    >();

  const real = block(a<Date>()),
    ours = a<O.Bind<typeof block, [Date]>>()();
  typeOf(real).is<string>();
  typeOf(ours).is<string>();
});

test('a bound argument depends on one that is not bound yet [generics]', () => {
  interface Row {
    id: number;
    name: string;
  }
  interface Payloads {
    count: number;
    text: string;
  }
  const row = a<Row>();

  const on = a<<Name extends keyof Payloads>(name: Name, listener: (payload: Payloads[Name]) => void) => Name>();
  typeOf(on('count', a<(payload: number) => void>())).is<'count'>();
  typeOf(a<O.BindRight<typeof on, [(payload: number) => void]>>()('count')).is<'count'>();

  const orElse = a<<T>(fallback: NoInfer<T>, value: T) => T>();
  typeOf(orElse(row, row)).is<Row>();
  typeOf(a<O.Bind<typeof orElse, [Row]>>()(row)).is<Row>();
});

test('a key is bound before an object that is inside another type [generics]', () => {
  interface Row {
    id: number;
    name: string;
  }
  const rows = a<Row[]>();

  const pluck = a<<T, K extends keyof T>(key: K, items: readonly T[]) => T[K][]>();
  typeOf(pluck('id', rows)).is<Row['id'][]>();
  typeOf(a<O.Bind<typeof pluck, ['id']>>()(rows)).is<Row['id'][]>();
  same<O.Bind<typeof pluck, [Date]>, never>();

  const column = a<<T, K extends keyof T>(items: T[], key: K) => T[K][]>();
  typeOf(column(rows, 'id')).is<Row['id'][]>();
  typeOf(a<O.BindRight<typeof column, ['id']>>()(rows)).is<Row['id'][]>();
  same<O.BindRight<typeof column, [Date]>, never>();

  const watch = a<<T, K extends keyof T>(options: { key: K }, load?: () => Promise<T>) => K>();
  typeOf(watch(a<{ key: 'id' }>(), a<() => Promise<Row>>())).is<'id'>();
  typeOf(a<O.Bind<typeof watch, [{ key: 'id' }]>>()(a<() => Promise<Row>>())).is<'id'>();

  const sort = a<{
    (order: 1 | -1, items: number[]): number[];
    <T, K extends keyof T>(key: K, items: T[], tieBreak: keyof T): T[];
  }>();
  typeOf(sort('id', rows, 'id')).is<Row[]>();
  typeOf(a<O.Bind<typeof sort, ['id']>>()(rows, 'id')).is<Row[]>();
});

test('a bound argument meets its constraint, though an unbound one shares its type parameter', () => {
  interface Row {
    id: number;
    name: string;
  }
  const row = a<Row>();

  const tag = a<<Name extends 'a' | 'b', T>(name: Name, value: T, seen: Set<Name>) => Name>();
  // @ts-expect-error 'c' is no name.
  tag('c', row, a<Set<'a'>>());
  same<O.Bind<typeof tag, ['c']>, never>();
});

test('an overload whose own parameter refuses the bound argument is left out [generics]', () => {
  interface Row {
    id: number;
    name: string;
  }

  interface Numbered<T> {
    [index: number]: T;
  }
  const keep = a<{
    <T, Kept extends T>(items: Record<string, T>, test: (item: T) => item is Kept): 'named';
    <T, Kept extends T>(items: Numbered<T>, test: (item: T) => item is Kept): 'numbered';
  }>();
  const isFirst = a<(item: Row) => item is Row & { first: true }>();
  typeOf(keep(a<Numbered<Row>>(), isFirst)).is<'numbered'>();
  typeOf(a<O.Bind<typeof keep, [Numbered<Row>]>>()(isFirst)).is<'numbered'>();
});

test('a generic rest parameter stays generic [generics]', () => {
  interface Row {
    id: number;
    name: string;
  }
  const row = a<Row>();
  const rows = a<Row[]>();

  type ValueOf<List> = List extends (infer Value)[] ? Value : never;
  const emitAll = a<<Values extends readonly unknown[]>(...values: Values) => Set<ValueOf<Values>>>();
  const emitted = emitAll(row, a<Date>());
  const boundEmitted = a<O.Bind<typeof emitAll, [Row]>>()(a<Date>());
  typeOf(emitted).is<Set<Row | Date>>();
  typeOf(boundEmitted).is<typeof emitted>();

  const zip = a<<Values extends readonly unknown[]>(...lists: { [K in keyof Values]: Values[K][] }) => Values[]>();
  const zipped = zip(rows, a<Date[]>());
  const boundZipped = a<O.Bind<typeof zip, [Row[]]>>()(a<Date[]>());
  typeOf(zipped).is<[Row, Date][]>();
  typeOf(boundZipped).is<typeof zipped>();
});

test('a tag stays with its arguments after a rewrite [generics]', () => {
  interface Row {
    id: number;
    name: string;
  }
  interface Events {
    saved: [row: Row];
    count: [total: number];
  }
  type ByHand<Result = void> = <Tag extends keyof Events>(tag: Tag, ...args: Events[Tag]) => Result;
  const emit = a<O.TaggedFunction<Events>>();
  interface Open {
    (tag: 'say', text: string): boolean;
    (tag: string, payload?: unknown): null;
  }

  a<O.Bind<O.Asyncify<typeof emit>, ['count']>>()(1);
  // @ts-expect-error A mistake.
  a<O.Bind<O.Asyncify<typeof emit>, ['count']>>()();
  // @ts-expect-error A mistake.
  a<O.Bind<O.Asyncify<ByHand>, ['count']>>()(a<Row>());
  // @ts-expect-error A mistake.
  a<O.Bind<O.StrictTags<Open>, ['say']>>()(1);
});

test('a rest parameter that is never for the constraint of an open type parameter [generics]', () => {
  type Emit = <K>(token: symbol, name: 'move' | K, ...args: K extends 'move' ? [x: number] : never) => boolean;
  typeOf(a<O.Bind<Emit, [symbol]>>()('move', 1)).is<boolean>();
  same<O.Bind<Emit, [Date]>, never>();
});

test('a bound argument whose constraint mentions a later type parameter [generics]', () => {
  type Fields = <Row extends Record<Key, string>, Key extends string>(row: Row, keys: Key[]) => Key;
  a<O.Bind<Fields, [{ image: string; size: number }]>>()(['image']) satisfies string;
  same<O.Bind<Fields, [null]>, never>();
});

test('a const rest parameter stays const for the arguments that are left [generics]', () => {
  const tuple = a<<const Items extends unknown[]>(...items: Items) => Items>();
  typeOf(tuple(a<1>(), 'a')).is<[1, 'a']>();
  typeOf(a<O.Bind<typeof tuple, [1]>>()('a')).is<[1, 'a']>();
});

test('an optional element among the bound arguments needs a rest parameter', () => {
  type Sum = (...sizes: (number | undefined)[]) => void;
  same<O.Bind<Sum, [1, 2?]>, Sum>();
  same<O.Bind<Sum, [1, Date?]>, never>();
});

test('a guard goes with the parameter that it is about', () => {
  type IsDate = (value: unknown, strict: boolean) => value is Date;
  same<O.Bind<IsDate, [1]>, (strict: boolean) => boolean>();
  same<O.BindRight<(strict: boolean, value: unknown) => value is Date, [1]>, (strict: boolean) => boolean>();
});

test('a bound argument that is a subtype for a later overload alone puts that first', () => {
  type Open = { (path: string, ...modes: 'r'[]): 'path'; (path: unknown, ...modes: 'r'[]): 'other' };
  typeOf(a<Open>()(a<any>())).is<'other'>();
  typeOf(a<O.Bind<Open, [any]>>()()).is<'other'>();
  typeOf(a<O.Bind<Open, [string]>>()()).is<'path'>();
});

test('that holds beside a generic overload too', () => {
  type Open = { (path: string): 'path'; (path: unknown): 'other'; <T>(path: T, mode: T): T };
  typeOf(a<Open>()(a<any>())).is<'other'>();
  typeOf(a<O.Bind<Open, [any]>>()()).is<'other'>();
});

test('with nothing to bind, a lone generic signature stays as it is [generics]', () => {
  type Get = <T extends { a: object }, K extends keyof T['a'] | 0>(from: T, key: K) => [T, K];
  same<O.Bind<Get, []>, Get>();
  same<O.BindRight<Get, []>, Get>();
});

test('a rest parameter that is not const widens the arguments that are left [generics]', () => {
  const tuple = a<<Items extends unknown[]>(...items: Items) => Items>();
  typeOf(tuple(a<1>(), 'a')).is<[1, string]>();
  typeOf(a<O.Bind<typeof tuple, [1]>>()('a')).is<[1, string]>();
});

test('a guard on a later parameter moves forward', () => {
  type Has = (strict: boolean, value: unknown) => value is Date;
  same<O.Bind<Has, [true]>, (value: unknown) => value is Date>();
});

test('a bound spread needs a rest parameter that nothing stands before', () => {
  same<O.Bind<(size: number, ...more: number[]) => void, number[]>, never>();
  same<O.Bind<() => void, never[]>, never>();
  same<O.Bind<(...args: [...keys: string[], done: Date]) => void, [...string[], Date]>, () => void>();
});
