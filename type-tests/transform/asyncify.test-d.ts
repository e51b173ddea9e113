import type { Redis } from 'ioredis';
import { expectTypeOf } from 'expect-type';
import type * as O from 'ts-overloads';
import { test } from 'vitest';
import type { Row } from '../support/running-example.js';
import { a, same, typeOf } from '../support/same.js';
import type { Async, Callable, Convert, Form, Job, Run, Sort, Split } from '../support/fixtures.js';

test('wraps each result once', () => {
  const remote = {} as O.Asyncify<Split>;
  expectTypeOf(remote('abc')).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(remote(3)).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(remote.version).toEqualTypeOf<string>();
  same<ThisParameterType<O.Asyncify<(this: Date) => 1>>, Date>();
});

test('keeps properties beside overloads that an intersection would drop', () => {
  interface Versioned extends Sort {
    version: string;
  }
  const sort = {} as O.Asyncify<Versioned>;
  expectTypeOf(sort('key', 'a*', 'DESC')).toEqualTypeOf<Promise<'sorted'>>();
  expectTypeOf(sort.version).toEqualTypeOf<string>();
  same<O.OverloadsOf<O.Asyncify<Redis['xclaim']>>['length'], O.OverloadsOf<Redis['xclaim']>['length']>();
});

test('keeps the order of ioredis', () => {
  type Lists<All> = { [K in keyof All]: All[K] extends (...args: infer Params) => unknown ? Params : never };
  same<Lists<O.OverloadsOf<O.Asyncify<Redis['sort']>>>, Lists<O.OverloadsOf<Redis['sort']>>>();
});

test('composes in a generic signature', () => {
  const proxy = {} as <F extends Callable>(fn: F) => O.Asyncify<O.Bind<O.OmitOverloads<F, Async>, [string]>>;
  expectTypeOf(proxy({} as Split)()).toEqualTypeOf<Promise<string[]>>();
});

test('a generic overload stays generic [generics]', () => {
  same<O.Asyncify<<T>(value: T) => T[]>, <T>(value: T) => Promise<T[]>>();
  typeOf(a<O.Asyncify<Document['createElement']>>()('a')).is<Promise<HTMLAnchorElement>>();
  typeOf(a<O.Asyncify<<T extends object>(record: T) => (keyof T)[]>>()(a<Form>())).is<Promise<(keyof Form)[]>>();
  typeOf(a<O.Asyncify<Convert>>()([1], (n) => n.toFixed())).is<Promise<string[]>>();
  same<O.Asyncify<<T>(this: T[], at: number) => T[]>, <T>(this: T[], at: number) => Promise<T[]>>();
  // @ts-expect-error 'done' takes a number.
  a<O.Asyncify<Run>>()('scale', 'twice');
});

test('explicit type arguments and defaults [generics]', () => {
  typeOf(a<O.Asyncify<<Row>(query: string) => Promise<Row[]>>>()<Form>('q')).is<Promise<Form[]>>();
  const pair = a<O.Asyncify<<A, B = string>() => [A, B]>>();
  typeOf(pair<1, 2>()).is<Promise<[1, 2]>>();
  typeOf(pair<1>()).is<Promise<[1, string]>>();
});

test('rewrites of generic overloads nest [generics]', () => {
  same<O.ReturnTypeFor<O.Asyncify<typeof Array.from>, [Set<Date>]>, Promise<Date[]>>();
  typeOf(a<O.Bind<O.Asyncify<Job['emit']>, ['done']>>()(1)).is<Promise<boolean>>();
});

test('a generic signature inside generic code [generics]', <Outer>() => {
  typeOf(a<O.Asyncify<<T>(value: T, outer: Outer) => [T, Outer]>>()(a<Date>(), a<Outer>())).is<
    Promise<[Date, Outer]>
  >();
});

test('more overloads fit fewer', () => {
  interface Three extends Sort {
    (...args: [key: string, ...patterns: string[], order: 'ALPHA']): 'sorted';
  }
  a<O.Asyncify<Three>>() satisfies O.Asyncify<Sort>;
  // @ts-expect-error One is missing.
  a<O.Asyncify<Sort>>() satisfies O.Asyncify<Three>;
});

test('an overload with a literal and a rest parameter still goes first', () => {
  interface Log {
    (level: string, text: string): 1;
    (level: 'warn', text: string, ...more: Date[]): 2;
  }
  typeOf(a<Log>()('warn', '')).is<2>();
  typeOf(a<O.Asyncify<Log>>()('warn', '')).is<Promise<2>>();
});

test('an erased overload whose rest parameter erases to never keeps the parameters before it [generics]', () => {
  type Many = <A, B, C, D, E, F, G, H, I, J, K>(day: Date, key: string, ...rest: A extends 1 ? [B] : never) => void;
  a<O.Asyncify<Many>>()(new Date(), 'key', 1);
  // @ts-expect-error The key is missing.
  a<O.Asyncify<Many>>()(new Date());
});

test('an overload that keeps its declaration does not overtake an earlier one with the same literal', () => {
  type Open = { (kind: 'a'): 8; <Data, More>(kind: 'a', ...more: (() => More)[]): (next: Data) => void };
  const real = a<Open>()('a');
  const ours = a<O.Asyncify<Open>>()('a');
  same<typeof ours, Promise<typeof real>>();
});

test('a body for a tagged function with results', () => {
  interface Commands {
    ping: [];
    open: [path: string];
  }
  interface Replies {
    ping: boolean;
    open: number;
  }
  const post = a<(name: string, path?: string) => Promise<any>>();

  const posting = <Name extends keyof Commands>(name: Name, ...args: Commands[Name]): Promise<Replies[Name]> =>
    post(name, args[0]);
  const invoke: O.Asyncify<O.TaggedFunction<Commands, O.PerTag<Replies>>> = (name, ...args) => post(name, args[0]);
});

test('a rewrite of a tagged function over an outer map stays checked [generics]', () => {
  type Fn = (...args: any[]) => any;
  interface Jobs {
    resize: [width: number];
    say: [text: string];
    flush: [];
  }
  const run = a<O.TaggedFunction<Jobs>>();
  const retry = a<<F extends Fn>(fn: F) => O.Asyncify<O.OmitProperties<F>>>();
  const reliable = <Map extends Record<keyof Map, unknown[]>>(fn: O.TaggedFunction<Map>) => retry(fn);

  typeOf(reliable(run)('resize', 640)).is<Promise<void>>();
  // @ts-expect-error A mistake.
  reliable(run)('resize', 'wide');
});

test('an erased overload whose type parameter is in an invariant place [generics]', () => {
  const call = a<O.Invoker>();
  interface One<A> {
    list: A[];
    set: Set<A>;
  }
  interface Two<K, A> {
    map: Map<K, A>;
    pair: [K, A];
  }
  interface Mapper1<N extends keyof One<any>> {
    name: N;
    map: <A, B>(from: One<A>[N], by: (item: A) => B) => One<B>[N];
  }
  interface Mapper2<N extends keyof Two<any, any>> {
    name: N;
    map: <K, A, B>(from: Two<K, A>[N], by: (item: A) => B) => Two<K, B>[N];
  }
  const lift = a<{
    <N extends keyof Two<any, any>>(
      mapper: Mapper2<N>,
    ): <A, B>(by: (item: A) => B) => <K>(from: Two<K, A>[N]) => Two<K, B>[N];
    <N extends keyof One<any>>(mapper: Mapper1<N>): <A, B>(by: (item: A) => B) => (from: One<A>[N]) => One<B>[N];
  }>();

  lift(a<Mapper1<'list'>>());
  a<O.Asyncify<typeof lift>>()(a<Mapper1<'list'>>());
  a<O.Bind<typeof lift, [Mapper1<'list'>]>>()();
  call(lift, a<Mapper1<'list'>>());
});

test('a loosened constraint that is narrower than the declared one [generics]', () => {
  interface Check<Issue> {
    issue?: Issue;
  }
  interface Settings<Issue> {
    message?: (issue: Issue) => string;
  }
  const checker =
    a<
      <C extends Check<unknown>, S extends Settings<NonNullable<C['issue']>> | undefined>(
        check: C,
        settings: S,
      ) => [C, S]
    >();

  checker(a<Check<Date>>(), a<Settings<Date>>());
  a<O.Asyncify<typeof checker>>()(a<Check<Date>>(), a<Settings<Date>>());
  a<O.Bind<typeof checker, [Check<Date>]>>()(a<Settings<Date>>());
});

test('explicit type arguments [generics]', () => {
  interface Row {
    id: number;
    name: string;
  }
  type Routes<App> = App extends { routes: infer All } ? { [Path in keyof All]: All[Path] } : never;
  const client = a<<App extends { routes: object }, Base extends string = string>(base: Base) => Routes<App>>();
  const post = a<<Reply = unknown, Body = unknown>(session: Date, body: Body) => Promise<Reply>>();

  client<{ routes: { home: 1 } }>('/');
  a<O.Asyncify<typeof client>>()<{ routes: { home: 1 } }>('/');
  post<Row>(a<Date>(), 1);
  typeOf(a<O.Asyncify<typeof post>>()<Row>(a<Date>(), 1)).is<Promise<Row>>();
  typeOf(a<O.Bind<typeof post, [Date]>>()<Row>(1)).is<Promise<Row>>();
});

test('an overload that cannot be applied takes type arguments [generics]', () => {
  interface Row {
    id: number;
    name: string;
  }
  const row = a<Row>();

  interface KeysOf {
    <T, Tag = Date>(from: T[], tag?: Tag): (keyof T)[];
    <T, Tag = RegExp>(from: Set<T>, tag?: Tag): Set<keyof T>;
  }
  a<KeysOf>()<Row>([row]);
  a<O.Asyncify<KeysOf>>()<Row>([row]);
});

test('an erased overload still refuses what its primitives rule out', () => {
  interface One<A> {
    list: A[];
    set: Set<A>;
  }
  interface Two<K, A> {
    map: Map<K, A>;
    pair: [K, A];
  }
  interface Mapper1<N extends keyof One<any>> {
    name: N;
    map: <A, B>(from: One<A>[N], by: (item: A) => B) => One<B>[N];
  }
  interface Mapper2<N extends keyof Two<any, any>> {
    name: N;
    map: <K, A, B>(from: Two<K, A>[N], by: (item: A) => B) => Two<K, B>[N];
  }
  const lift = a<{
    <N extends keyof Two<any, any>>(
      mapper: Mapper2<N>,
    ): <A, B>(by: (item: A) => B) => <K>(from: Two<K, A>[N]) => Two<K, B>[N];
    <N extends keyof One<any>>(mapper: Mapper1<N>): <A, B>(by: (item: A) => B) => (from: One<A>[N]) => One<B>[N];
  }>();

  // @ts-expect-error No mapper has that name.
  a<O.Asyncify<typeof lift>>()({ name: 'tree', map: () => 1 });
});

test('a plain overload beside a generic one does not wait for an outer type parameter [generics]', <Doc extends
  Row>() => {
  interface Row {
    id: number;
    name: string;
  }

  interface Find {
    (filter: Partial<Doc> | Doc[], limit?: number): Doc[];
    <Shown extends Row>(filter: Partial<Doc> | Doc[], limit?: number): Shown[];
  }
  typeOf(a<Find>()(a<Doc[]>())).is<Doc[]>();
  a<O.Asyncify<Find>>()(a<Doc[]>()) satisfies Promise<Doc[]>;
});

test('a long chain of loosened constraints still refuses a primitive [generics]', () => {
  interface Row {
    id: number;
    name: string;
  }
  const rows = a<Row[]>();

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
  typeOf(a<O.Asyncify<typeof chain>>()(rows, stage, stage, stage, stage)).is<Promise<[typeof stage]>>();
  // @ts-expect-error As in the real call.
  void a<O.Asyncify<typeof chain>>()(rows, stage, stage, stage, 1);
});

test('a type argument may be given beside this, though the signature is erased [generics]', () => {
  type Five = <A, B, C, D, E, F, G, H, I, J, K = Date>(this: Date, a: A, all?: [B, C, D, E, F, G, H, I, J]) => K;
  same<ThisParameterType<O.Asyncify<Five>>, Date>();
});

test('a constraint that is computed still takes callbacks, guards and lists of them [generics]', () => {
  interface Rows {
    user: { id: number };
    post: { title: string };
  }
  const filter =
    a<
      <Table extends keyof Rows, Tests extends ((row: Rows[Table]) => boolean)[]>(table: Table, tests: Tests) => Table
    >();
  const tests = [(row: { id: number }) => row.id > 0];
  typeOf(filter('user', tests)).is<'user'>();
  typeOf(a<O.Bind<typeof filter, []>>()('user', tests)).is<'user'>();
  typeOf(a<O.SetParameterType<typeof filter, { 0: 'user' }>>()('user', tests)).is<keyof Rows>();
});
