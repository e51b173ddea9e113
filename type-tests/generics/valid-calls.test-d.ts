import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, typeOf } from '../support/same.js';

declare const call: O.Invoker, partial: O.PartialApplier;
interface Row {
  id: number;
  name: string;
}
declare const row: Row;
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
declare function lift<N extends keyof Two<any, any>>(
  mapper: Mapper2<N>,
): <A, B>(by: (item: A) => B) => <K>(from: Two<K, A>[N]) => Two<K, B>[N];
declare function lift<N extends keyof One<any>>(
  mapper: Mapper1<N>,
): <A, B>(by: (item: A) => B) => (from: One<A>[N]) => One<B>[N];
interface Check<Issue> {
  issue?: Issue;
}
interface Settings<Issue> {
  message?: (issue: Issue) => string;
}
declare function checker<C extends Check<unknown>, S extends Settings<NonNullable<C['issue']>> | undefined>(
  check: C,
  settings: S,
): [C, S];
type Routes<App> = App extends { routes: infer All } ? { [Path in keyof All]: All[Path] } : never;
declare function client<App extends { routes: object }, Base extends string = string>(base: Base): Routes<App>;
declare function post<Reply = unknown, Body = unknown>(session: Date, body: Body): Promise<Reply>;
declare function withDefaults<T>(defaults: Partial<T>, value: T): T;
interface Order<T> {
  compare: (left: T, right: T) => number;
}
declare function byAll<Items extends readonly unknown[]>(
  ...orders: { [Index in keyof Items]: Order<Items[Index]> }
): Order<Items>;
type Stage = 'latest' | 'pending';
declare function block<At extends Stage = 'latest'>(
  client: Date,
  options?: { at?: At | Stage },
): At extends 'pending' ? null : string;
declare function route<Handler extends (row: Row) => unknown>(options: { path: string; handler: Handler }): Handler;
declare function equal<T>(left: T, right: T): boolean;
interface Span {
  (from: string, to?: number): 'optional';
  (from: string, ...more: number[]): 'rest';
}
interface Bin<T> {
  take(hint: T, count: number): T;
  take(hint: T, all: true): T[];
}

test('an erased overload whose type parameter is in an invariant place', () => {
  lift(a<Mapper1<'list'>>());
  a<O.Asyncify<typeof lift>>()(a<Mapper1<'list'>>());
  a<O.Bind<typeof lift, [Mapper1<'list'>]>>()();
  call(lift, a<Mapper1<'list'>>());
});

test('a loosened constraint that is narrower than the declared one', () => {
  checker(a<Check<Date>>(), a<Settings<Date>>());
  a<O.Asyncify<typeof checker>>()(a<Check<Date>>(), a<Settings<Date>>());
  a<O.Bind<typeof checker, [Check<Date>]>>()(a<Settings<Date>>());
});

test('explicit type arguments', () => {
  client<{ routes: { home: 1 } }>('/');
  a<O.Asyncify<typeof client>>()<{ routes: { home: 1 } }>('/');
  post<Row>(a<Date>(), 1);
  typeOf(a<O.Asyncify<typeof post>>()<Row>(a<Date>(), 1)).is<Promise<Row>>();
  typeOf(a<O.Bind<typeof post, [Date]>>()<Row>(1)).is<Promise<Row>>();
});

test('binding a mapped parameter', () => {
  withDefaults({ id: 1 }, row);
  a<O.Bind<typeof withDefaults, [Row]>>()(row);
  partial(withDefaults, { id: 1 });
  byAll(a<Order<string>>(), a<Order<number>>());
  a<O.Bind<typeof byAll, [Order<string>]>>()(a<Order<number>>());
});

test('a default that is a member of its constraint', () => {
  const real = block(a<Date>()),
    ours = a<O.Bind<typeof block, [Date]>>()();
  typeOf(real).is<string>();
  typeOf(ours).is<string>();
});

test('forwarders', () => {
  // A callee that is written in place.
  typeOf(
    call(function (): number {
      return 1;
    }),
  ).is<number>();
  call(function* () {
    yield 1;
  });
  call((count) => count, 1);

  route({ path: '/', handler: (one) => one.id });
  call(route, { path: '/', handler: (one) => one.id });

  const ROLES = ['admin', 'user'] as const;
  Promise.resolve({ roles: ROLES });
  call(Promise.resolve, { roles: ROLES });

  equal({ id: 1 }, { id: 1, name: 'a' });
  call(equal, { id: 1 }, { id: 1, name: 'a' });

  typeOf(a<Span>()('a', ...a<number[]>())).is<'optional'>();
  typeOf(call(a<Span>(), 'a', ...a<number[]>())).is<'optional'>();
});

test('on TypeScript 5.4 only', () => {
  a<O.OverloadFor<(Bin<{ a?: 1 }> | Bin<{ b?: 2 }>)['take'], [{}, 1]>>()({}, 1);
});

test('a literal for a list that has a first element is widened', () => {
  const first = a<<T>(items: T[] & { 0: T }) => T>();
  typeOf(first([1, 2])).is<number>();
  typeOf(call(first, [1, 2])).is<number>();
});

test('an as const variable inside a literal keeps its type', () => {
  const roles = ['admin', 'user'] as const;
  typeOf(call(Promise.resolve, { roles })).is<Promise<{ roles: readonly ['admin', 'user'] }>>();
  call(Promise.resolve, { roles, now: Date.now }) satisfies Promise<{ roles: typeof roles }>;
});

test('a schema that holds a tuple leaves the literal around it a constant', () => {
  type Piped = { readonly steps: readonly [1, 2]; readonly run: () => void };
  const union = a<<const Options extends object[]>(options: Options) => Options>();
  typeOf(union([a<Piped>(), row])).is<[Piped, Row]>();
  call(union, [a<Piped>(), row]) satisfies [object, Row];
  typeOf(call(union, [a<Piped & { kind: 'schema' }>(), row])).is<[Piped & { kind: 'schema' }, Row]>();
});

test('a callback past the sixth argument', () => {
  const seven = a<<T>(first: T, b: 2, c: 3, d: 4, e: 5, f: string[], done: (value: T) => void) => T>();
  typeOf(call(seven, new Date(), 2, 3, 4, 5, ['a'], (day) => day.getTime())).is<Date>();
  partial(seven, new Date(), 2, 3, 4, 5, ['a'], (day) => day.getTime());
  // @ts-expect-error The second is still checked.
  call(seven, new Date(), 3, 3, 4, 5, ['a'], () => {});
});

test('an overload that cannot be applied takes type arguments', () => {
  interface KeysOf {
    <T, Tag = Date>(from: T[], tag?: Tag): (keyof T)[];
    <T, Tag = RegExp>(from: Set<T>, tag?: Tag): Set<keyof T>;
  }
  a<KeysOf>()<Row>([row]);
  a<O.Asyncify<KeysOf>>()<Row>([row]);
});

test('an erased overload still refuses what its primitives rule out', () => {
  // @ts-expect-error No mapper has that name.
  a<O.Asyncify<typeof lift>>()({ name: 'tree', map: () => 1 });
});

test('a nested call gets its context from the rest of a union with a type parameter', () => {
  interface Parser<In, Out> {
    parse: (input: In) => Out;
  }
  const parser = a<<In, Out>(parse: (input: In) => Out) => Parser<In, Out>>();
  const chain = a<<In, Next extends Parser<never, unknown>>(input: In, next: Next | Parser<In, unknown>) => Next>();
  typeOf(
    chain(
      row,
      parser(({ id }) => id),
    ),
  ).is<Parser<Row, number>>();
  typeOf(
    call(
      chain,
      row,
      parser(({ id }) => id),
    ),
  ).is<Parser<Row, number>>();
});

test('a plain overload beside a generic one does not wait for an outer type parameter', <Doc extends Row>() => {
  interface Find {
    (filter: Partial<Doc> | Doc[], limit?: number): Doc[];
    <Shown extends Row>(filter: Partial<Doc> | Doc[], limit?: number): Shown[];
  }
  typeOf(a<Find>()(a<Doc[]>())).is<Doc[]>();
  a<O.Asyncify<Find>>()(a<Doc[]>()) satisfies Promise<Doc[]>;
});
