import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

declare const call: O.Invoker, partial: O.PartialApplier;
declare const handler: (() => 'bare') | ((event: Date) => 'full');
interface Shelf<Key> {
  get(key: Key, text: string): 1;
  get(all: boolean): 2;
}
declare const shelf: Shelf<'a'> | Shelf<'a' | 'c'>;
interface Finder<Column> {
  by<K extends Column>(column: K, text: string): Column[];
  by<B extends boolean>(all: B): Column[];
}
declare function pick(...ids: string[] | number[]): 'uniform';
declare function pick(...ids: unknown[]): 'mixed';
declare function remove(...args: [...keys: string[], done: () => void]): 'removed';
declare function tuple<const Items extends readonly string[]>(...items: Items): Items;
interface Events {
  ready: [payload: void];
  data: [size: number];
}
declare function emit<K extends keyof Events>(name: K, ...args: Events[K]): K;
interface Channel<Map> {
  (name: string, value: unknown): 'other';
  <K extends keyof Map>(name: K, value: Map[K]): 'known';
}
declare function sorted<T>(items: T[], by: (left: T, right: T) => number): T[];
declare const byTime: (left: Date, right: Date) => number;
interface Row {
  id: number;
  name: string;
}
declare function update<T>(value: T, patch: Partial<T>): T;
declare function query<Data, Failure = unknown>(key: string): { data: Data; error: Failure };
interface Tree {
  user: { name: string; age: number };
}
type Tail<T> = [T] | { [K in keyof T]: [K, T[K]] }[keyof T];
declare function put<A extends keyof Tree, B extends keyof Tree[A]>(
  first: A,
  second: B,
  ...rest: Tail<Tree[A][B]>
): void;
type At<T, Path> = Path extends keyof T ? T[Path] : never;
declare function lookUp<T = Row, Path extends keyof T = any, Found extends At<T, Path> = At<T, Path>>(
  path: Path,
): Found;
declare function orVoid<T>(first: T, second: T | void): T[];
declare function within<T, U extends T>(first: T, second: U, use: (item: T) => void): T[];
declare function slice<S, R extends Record<string, (state: S) => void>>(options: { state: S; reducers: R }): S;

test('a union of functions takes as many arguments as its longest member, and only what every member takes', () => {
  const handled = handler(new Date());
  same<O.ReturnTypeFor<typeof handler, [Date]>, typeof handled>();
  same<O.PossibleReturnTypes<typeof handler, [Date]>, typeof handled>();
  call(handler, new Date());
  // @ts-expect-error A mistake.
  shelf.get('c', '');
  // @ts-expect-error A mistake.
  call(shelf.get, 'c', '');
  same<O.OverloadFor<(Finder<'a'> | Finder<'a' | 'c'>)['by'], ['c', string]>, never>();
});

test('rest parameters', () => {
  const picked = pick('a', 1);
  same<O.ReturnTypeFor<typeof pick, [string, number]>, typeof picked>();
  remove('a', () => {});
  partial(remove, 'a')(() => {});
  const pair = tuple('a', 'b');
  same<O.ReturnTypeFor<typeof tuple, ['a', 'b']>, typeof pair>();
});

test('a last parameter that takes `void` may be left out, of a generic signature too', () => {
  emit('ready');
  call(emit, 'ready');
  same<O.IsCallableWith<typeof emit, ['ready']>, true>();
});

test('a type parameter is not a written literal, even where it erases to one', () => {
  const sent = a<Channel<{ tick: number }>>()('tick', 1);
  same<O.ReturnTypeFor<Channel<{ tick: number }>, ['tick', number]>, typeof sent>();
});

test("a candidate from a callback's parameter wins over `never`", () => {
  const none = sorted([], byTime);
  typeOf(partial(sorted, [], byTime)()).is<typeof none>();
});

test('valid calls that are still refused', () => {
  update(a<Row>(), a<{ id: number }>());
  a<O.BindRight<typeof update, [{ id: number }]>>()(a<Row>());
  query<Row>('key');
  a<O.Instantiate<typeof query, [Row]>>()('key');
});

test('where a constraint is computed the answer may be wide, but never `any`', () => {
  // @ts-expect-error A mistake.
  put('user');
  // @ts-expect-error A mistake.
  a<O.Bind<typeof put, ['user']>>()();
  // @ts-expect-error A mistake.
  const real: Date = lookUp('id');
  // @ts-expect-error A mistake.
  const ours: Date = a<O.ReturnTypeFor<typeof lookUp, ['id']>>();
});

test('the shorter member of a union ignores the last argument, and the longer one still checks it', () => {
  typeOf(a<O.Bind<typeof handler, [Date]>>()()).is<'bare' | 'full'>();
  typeOf(partial(handler, new Date())()).is<'bare' | 'full'>();
  // @ts-expect-error A mistake.
  call(handler, 1);
  same<O.IsCallableWith<typeof handler, [Date, Date]>, false>();
});

test('a partial call that stops inside a rest element is still checked', () => {
  // @ts-expect-error A mistake.
  partial(remove, 1);
});

test('only what takes void may be left out', () => {
  same<O.ReturnTypeFor<typeof orVoid, [Date]>, Date[]>();
  same<O.IsCallableWith<typeof emit, ['data']>, false>();
  same<O.IsCallableWith<O.Asyncify<<T>(first: T, second: T) => T>, [void]>, false>();
  same<O.IsCallableWith<<Args extends [1, 2]>(...args: Args) => void, [1]>, false>();
});

test("a callback's candidate wins where a dependent type parameter exceeds the other", () => {
  const real = within(a<'a'>(), a<'b'>(), a<(item: string) => void>());
  same<O.ReturnTypeFor<typeof within, ['a', 'b', (item: string) => void]>, typeof real>();
  same<O.IsCallableWith<typeof within, ['a', 1, (item: string) => void]>, false>();
});

test('a callback inside a literal, under a constraint that mentions another type parameter', () => {
  typeOf(call(slice, { state: { count: 0 }, reducers: { add: (state) => void state.count } })).is<{ count: number }>();
  // @ts-expect-error A mistake.
  call(slice, { state: 0 });
});

test('an erased overload whose rest parameter erases to never keeps the parameters before it', () => {
  type Many = <A, B, C, D, E, F, G, H, I, J, K>(day: Date, key: string, ...rest: A extends 1 ? [B] : never) => void;
  a<O.Asyncify<Many>>()(new Date(), 'key', 1);
  // @ts-expect-error The key is missing.
  a<O.Asyncify<Many>>()(new Date());
});

test('a bound argument must fit its constraint, also where a later parameter shares its type parameter', () => {
  type Between = <Bound extends string, Item>(from: Bound, item: Item, to: Bound) => [Bound, Item];
  same<O.Bind<Between, [Date]>, never>();
  a<O.Bind<Between, ['a']>>()(1, 'a') satisfies ['a', number];
});

test('an optional literal moves a generic overload forward too', () => {
  type Pick = { <Item>(kind?: 'first'): Item[]; <Item>(kind: 'first', item?: Item): Set<Item> };
  const real = a<Pick>()('first');
  same<O.ReturnTypeFor<Pick, ['first']>, typeof real>();
});

test('Promisify and Curry do not wait for an outer type parameter in a constraint or a later parameter', () => {
  const scope = <Value, Name extends string>() => {
    type Save = <Row extends { value: Value }>(row: Row, done: (error: Error | null, saved: Row) => void) => void;
    const saved = a<O.Promisify<Save>>()(a<{ value: Value; id: 1 }>());
    same<typeof saved, Promise<{ value: Value; id: 1 }>>();
    // @ts-expect-error The value is missing.
    a<O.Promisify<Save>>()({ id: 1 });

    const greet = a<O.Curry<(times: number, name: Name) => Date>>()(1);
    greet(a<Name>()) satisfies Date;
    // @ts-expect-error Not every string is a `Name`.
    greet('Ada');
  };
  scope();
});

test('a parameter after a generic rest element keeps its place', () => {
  type Done = (error: Error | null, count: number) => void;
  type Run = <Job extends 'resize' | 'flush'>(
    job: Job,
    ...args: [...{ resize: [number]; flush: [] }[Job], Done]
  ) => Job;
  same<O.ParametersByTag<Run, 'resize'>, ['resize', number, Done]>();
  a<O.Bind<Run, ['resize']>>()(1, a<Done>());
  // @ts-expect-error The callback is last.
  a<O.Bind<Run, ['resize']>>()(a<Done>(), 1);

  type Either = <Args extends [string] | [number]>(...args: [...Args, Done]) => void;
  same<O.Promisify<Either>, (...args: [string] | [number]) => Promise<number>>();
  same<O.Bind<Either, [Date]>, never>();
  same<
    O.Promisify<<Args extends unknown[]>(...args: [...Args, Done]) => void>,
    (...args: unknown[]) => Promise<number>
  >();
});

test('a mapper that decides by a generic rest parameter still checks', () => {
  type Sizes = { one: [width: number]; two: [width: number, height: number] };
  const dated = a<O.SetParameterType<<Key extends keyof Sizes>(...args: Sizes[Key]) => Key, { 0: Date }>>();
  dated(new Date(), 1);
  // @ts-expect-error The first is a date.
  dated(1, 1);
});

test('an overload that keeps its declaration does not overtake an earlier one with the same literal', () => {
  type Open = { (kind: 'a'): 8; <Data, More>(kind: 'a', ...more: (() => More)[]): (next: Data) => void };
  const real = a<Open>()('a');
  const ours = a<O.Asyncify<Open>>()('a');
  same<typeof ours, Promise<typeof real>>();
});

test('a generic rest element whose constraint is one list keeps the parameter after it', () => {
  type Save = <Args extends [name: string]>(...args: [...Args, done: (error: Error | null, id: 1) => void]) => void;
  same<O.Promisify<Save>, (name: string) => Promise<1>>();
});

test('a bound union leaves the list that suits each member, also beside any', () => {
  same<O.Bind<(...args: ['a', boolean] | ['b', any]) => 0, ['a' | 'b']>, (value: boolean) => 0>();
});
