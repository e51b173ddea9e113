import type * as fs from 'node:fs';
import type {
  Asyncify,
  Invoker,
  IsCallableWith,
  OptionArgs,
  OverloadMapper,
  PartialApplier,
  TaggedFunction,
} from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';
import type { Convert } from '../support/fixtures.js';

declare const call: Invoker;
declare function open(path: string, as: 'utf8'): 'text';
declare function open(path: string, as?: string): 'bytes';
declare function total(values: number[]): 'list';
declare function total(text: string): 'text';
declare function watch(name: 'a', listener: (count: number) => void): 1;
declare function watch(name: 'b', listener: (text: string) => void): 2;

test('literals and arrays are written as in the direct call', () => {
  typeOf(call(open, 'p', 'utf8')).is<'text'>();
  typeOf(call(total, [1, 2])).is<'list'>();
  typeOf(call(document.createElement, 'a')).is<HTMLAnchorElement>();
  typeOf(
    call(a<{ (options: { mode: 'a'; ids: number[] }): 1; (options: object): 2 }>(), { mode: 'a', ids: [1] }),
  ).is<1>();
});

test('a generic callee widens as in the direct call', () => {
  const wrap = a<<T>(value: T, note?: string) => T[]>();
  typeOf(call(wrap, 1)).is<number[]>();
  typeOf(call(wrap, [1, 2])).is<number[][]>();
  typeOf(call(wrap, { id: 1 })).is<{ id: number }[]>();
  typeOf(call(wrap, a<1>())).is<1[]>();
  typeOf(call(a<<T extends string>(id: T) => `#${T}`>(), 'top')).is<'#top'>();
  typeOf(call(a<<T, K extends keyof T>(of: T, key: K) => T[K]>(), { id: 1, at: 'a' }, 'id')).is<number>();
});

test('callbacks keep their contextual types', () => {
  typeOf(call(watch, 'b', (text) => typeOf(text).is<string>())).is<2>();
  typeOf(call(a<Convert>(), [new Date()], (day) => day.getTime())).is<number[]>();
  typeOf(call(a<Convert>(), [1, 2], (n) => typeOf(n).is<number>())).is<void[]>();
  typeOf(call(a<Date[]>().reduce, (sum, day) => sum + day.getTime(), 0)).is<number>();
  call(a<typeof fs.readFile>(), 'p', { encoding: 'utf8' }, (_, text) => typeOf(text).is<string>());
  call(document.body.addEventListener, 'keyup', (event) => typeOf(event).is<KeyboardEvent>(), { once: true });
  call(a<{ (): 1; (options: { done(at: Date): void }): 2 }>(), { done: (at) => typeOf(at).is<Date>() });
});

test('one plain signature gives every argument its context', () => {
  typeOf(call(a<(seen: Set<string>, make: () => { kind: 'a' }) => 1>(), new Set(), () => ({ kind: 'a' }))).is<1>();
});

test('wrong arguments are refused', () => {
  // @ts-expect-error No overload takes a number.
  call(total, 1);
  // @ts-expect-error The listener is missing.
  call(watch, 'a');
  // @ts-expect-error One too many.
  call((n: number) => n, 1, 2);
  // @ts-expect-error The two must be of one type.
  call(a<<T>(a: T, b: T) => T>(), 1, 'b');
  // @ts-expect-error Not a function.
  call(1);
});

test('with a mapper', () => {
  interface Later extends OverloadMapper {
    result: (...args: this['parameters']) => Promise<this['returnType']>;
  }
  const defer = a<Invoker<Later>>();
  typeOf(defer(open, 'p', 'utf8')).is<Promise<'text'>>();
  typeOf(defer((n: number) => n, 1)).is<Promise<number>>();
  typeOf(defer(a<Convert>(), [1], (n) => n.toFixed())).is<Promise<string[]>>();
});

test('inside a generic function', <Text extends string, Value, F extends (count: number) => 1>() => {
  call(total, a<Text>());
  call(a<Convert>(), a<Value[]>(), (value) => [value]);
  typeOf(call(a<F>(), 1)).is<1>();
  // @ts-expect-error It may be anything.
  call(total, a<Value>());
});

test('an overload that only the constraint of an argument fits', <Row extends { id: number }>() => {
  typeOf(call(a<{ (row: { id: number }, at: Date): 1; (): 2 }>(), a<Row>(), a<Date>())).is<1>();
});

test('a last parameter that takes `void` may be left out, of a generic signature too', () => {
  const call = a<Invoker>();
  interface Events {
    ready: [payload: void];
    data: [size: number];
  }
  const emit = a<<K extends keyof Events>(name: K, ...args: Events[K]) => K>();

  emit('ready');
  call(emit, 'ready');
  same<IsCallableWith<typeof emit, ['ready']>, true>();
});

test('a callback inside a literal, under a constraint that mentions another type parameter', () => {
  const call = a<Invoker>();
  const slice = a<<S, R extends Record<string, (state: S) => void>>(options: { state: S; reducers: R }) => S>();

  typeOf(call(slice, { state: { count: 0 }, reducers: { add: (state) => void state.count } })).is<{ count: number }>();
  // @ts-expect-error A mistake.
  call(slice, { state: 0 });
});

test('a misspelt tag is refused', () => {
  const call = a<Invoker>();
  interface Jobs {
    resize: [width: number];
    say: [text: string];
    flush: [];
  }
  const byHand = a<<Job extends keyof Jobs>(job: Job, ...args: Jobs[Job]) => void>();

  // @ts-expect-error A mistake.
  byHand('rezise', 640);
  // @ts-expect-error A mistake.
  call(byHand, 'rezise', 640);
});

test('a callee or a list may wait for a type parameter', () => {
  const call = a<Invoker>();
  interface Jobs {
    resize: [width: number];
    say: [text: string];
    flush: [];
  }
  interface Find {
    (id: number): Date;
    (name: string, exact: boolean): Date[];
  }
  const run = a<TaggedFunction<Jobs>>();

  const through = <F extends Find>(fn: Asyncify<F>) => call(fn, 1);
  const later = <Job extends keyof Jobs>(job: Job, ...args: OptionArgs<Jobs, Job>) => call(run, job, ...args);
});

test('a generic list is forwarded only with its own tag', () => {
  const call = a<Invoker>();
  interface Jobs {
    resize: [width: number];
    say: [text: string];
    flush: [];
  }
  const run = a<TaggedFunction<Jobs>>();

  const mixed = <Job extends keyof Jobs, Other extends keyof Jobs>(job: Job, ...args: OptionArgs<Jobs, Other>) =>
    // @ts-expect-error A mistake.
    call(run, job, ...args);
});

test('a callee that is written in place', () => {
  const call = a<Invoker>();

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
});

test('a callback inside an object literal', () => {
  const call = a<Invoker>();
  interface Row {
    id: number;
    name: string;
  }
  const route = a<<Handler extends (row: Row) => unknown>(options: { path: string; handler: Handler }) => Handler>();

  route({ path: '/', handler: (one) => one.id });
  call(route, { path: '/', handler: (one) => one.id });
});

test('a constant inside an object literal', () => {
  const call = a<Invoker>();

  const ROLES = ['admin', 'user'] as const;
  Promise.resolve({ roles: ROLES });
  call(Promise.resolve, { roles: ROLES });
});

test('two object literals for one type parameter', () => {
  const call = a<Invoker>();
  const equal = a<<T>(left: T, right: T) => boolean>();

  equal({ id: 1 }, { id: 1, name: 'a' });
  call(equal, { id: 1 }, { id: 1, name: 'a' });
});

test('a spread goes to an optional parameter first', () => {
  const call = a<Invoker>();
  interface Span {
    (from: string, to?: number): 'optional';
    (from: string, ...more: number[]): 'rest';
  }

  typeOf(a<Span>()('a', ...a<number[]>())).is<'optional'>();
  typeOf(call(a<Span>(), 'a', ...a<number[]>())).is<'optional'>();
});

test('a literal for a list that has a first element is widened', () => {
  const call = a<Invoker>();

  const first = a<<T>(items: T[] & { 0: T }) => T>();
  typeOf(first([1, 2])).is<number>();
  typeOf(call(first, [1, 2])).is<number>();
});

test('an as const variable inside a literal keeps its type', () => {
  const call = a<Invoker>();

  const roles = ['admin', 'user'] as const;
  typeOf(call(Promise.resolve, { roles })).is<Promise<{ roles: readonly ['admin', 'user'] }>>();
  call(Promise.resolve, { roles, now: Date.now }) satisfies Promise<{ roles: typeof roles }>;
});

test('a schema that holds a tuple leaves the literal around it a constant', () => {
  const call = a<Invoker>();
  interface Row {
    id: number;
    name: string;
  }
  const row = a<Row>();

  type Piped = { readonly steps: readonly [1, 2]; readonly run: () => void };
  const union = a<<const Options extends object[]>(options: Options) => Options>();
  typeOf(union([a<Piped>(), row])).is<[Piped, Row]>();
  call(union, [a<Piped>(), row]) satisfies [object, Row];
  typeOf(call(union, [a<Piped & { kind: 'schema' }>(), row])).is<[Piped & { kind: 'schema' }, Row]>();
});

test('a callback past the sixth argument', () => {
  const call = a<Invoker>();
  const partial = a<PartialApplier>();

  const seven = a<<T>(first: T, b: 2, c: 3, d: 4, e: 5, f: string[], done: (value: T) => void) => T>();
  typeOf(call(seven, new Date(), 2, 3, 4, 5, ['a'], (day) => day.getTime())).is<Date>();
  partial(seven, new Date(), 2, 3, 4, 5, ['a'], (day) => day.getTime());
  // @ts-expect-error The second is still checked.
  call(seven, new Date(), 3, 3, 4, 5, ['a'], () => {});
});

test('a nested call gets its context from the rest of a union with a type parameter', () => {
  const call = a<Invoker>();
  interface Row {
    id: number;
    name: string;
  }
  const row = a<Row>();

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

test('arguments that a callback has no parameter for are refused', () => {
  const call = a<Invoker>();
  const run = a<<Args extends unknown[]>(task: (...args: Args) => unknown, ...args: Args) => Args>();
  const one = a<(id: number) => void>();
  call(run, one, 1);
  call(run, a<(id: number, ...more: number[]) => void>(), 1, 2);
  // @ts-expect-error The direct call.
  run(one, 1, 2);
  // @ts-expect-error The same through ours.
  call(run, one, 1, 2);
});

test('a list of a conditional type is passed on as it is', () => {
  const forward = <F extends (...args: any[]) => any>(fn: F, args: Parameters<F>) => [
    a<Invoker>()(fn, ...args),
    a<PartialApplier>()(fn, ...args),
  ];
  typeOf(forward((size: number) => size, [1]).length).is<number>();
  // @ts-expect-error The list is of another function.
  forward((size: number) => size, ['']);
});

test('the mapper also applies to a list that holds a type parameter', () => {
  interface Later extends OverloadMapper {
    result: (...args: this['parameters']) => Promise<this['returnType']>;
  }
  type Sizes = { box: [width: number]; dot: [] };
  const draw = a<{ <K extends keyof Sizes>(shape: K, ...sizes: Sizes[K]): 'drawn'; (): 'cleared' }>();
  const drawLater = <K extends keyof Sizes>(shape: K, ...sizes: Sizes[K]) => a<Invoker<Later>>()(draw, shape, ...sizes);
  typeOf(drawLater('dot')).is<Promise<'drawn'>>();
});

test('a readonly list does not let a misspelt option through', () => {
  const plot = a<(points: readonly number[], options: { size?: number; color?: string }) => 'plotted'>();
  const points = [1, 2] as const;
  typeOf(a<Invoker>()(plot, points, { size: 1 })).is<'plotted'>();
  // @ts-expect-error A misspelt option.
  a<Invoker>()(plot, points, { size: 1, colour: '' });
});

test('unknown, an empty object and an option bag may stand beside a constant', () => {
  const first = a<<T>(item: T, ...others: unknown[]) => { item: T }>();
  const held = { roles: ['admin'] as const };
  const real = first(held, a<unknown>(), {});
  typeOf(a<Invoker>()(first, held, a<unknown>(), {})).is<typeof real>();
});

test('an object literal with a callback in it goes to an overload that takes an object', () => {
  const call = a<Invoker>();
  const watch = a<{ (every: number): 'timer'; (on: { change(size: number): void }): 'handlers' }>();
  typeOf(call(watch, { change: (size) => typeOf(size).is<number>() })).is<'handlers'>();

  const keep = a<{ (by: BooleanConstructor): 'truthy'; (by: (size: number) => boolean): 'tested' }>();
  typeOf(keep((size) => size > 0)).is<'tested'>();
  typeOf(call(keep, (size) => size > 0)).is<'tested'>();
});

test('an object literal is a subtype though it leaves out an option, and a variable is not', () => {
  const call = a<Invoker>();
  const open = a<{
    (options: { id: number; mode?: string }, extra: string): 'options';
    (options: object, extra: unknown): 'loose';
  }>();
  typeOf(open({ id: 1 }, '')).is<'options'>();
  typeOf(call(open, { id: 1 }, '')).is<'options'>();
  typeOf(open({ id: 1 }, a<any>())).is<'loose'>();
  typeOf(call(open, { id: 1 }, a<any>())).is<'loose'>();
});

test('a declared readonly list is not taken for a literal, also among seven arguments', () => {
  const call = a<Invoker>();
  const first = a<{ <T>(items: readonly T[]): T; (): null }>();
  const pair = a<readonly [Date, Date]>();
  typeOf(call(first, pair)).is<Date>();

  const wide = a<{
    (a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, items: number[], then: (size: number) => void): 'many';
    (): null;
  }>();
  typeOf(call(wide, 1, 2, 3, 4, 5, 6, [1, 2], (size) => typeOf(size).is<number>())).is<'many'>();
  // @ts-expect-error The list holds a string.
  call(wide, 1, 2, 3, 4, 5, 6, [1, ''], () => {});
  // @ts-expect-error An argument too many.
  call(wide, 1, 2, 3, 4, 5, 6, [1], () => {}, 9);
});

test('a spread that no overload takes is refused', () => {
  const sum = a<{ (label: string, ...sizes: number[]): number; (): null }>();
  typeOf(a<Invoker>()(sum, '', ...a<number[]>())).is<number>();
  // @ts-expect-error These are no numbers.
  a<Invoker>()(sum, '', ...a<Date[]>());
  // @ts-expect-error The label is missing.
  a<Invoker>()(sum, ...a<number[]>());
});

test('a callee that is a type parameter is called as its constraint is', () => {
  void (<F extends { (id: number): Date; (name: string): Date[] }>(find: F) => {
    typeOf(a<Invoker>()(find, 1)).is<Date>();
    // @ts-expect-error No overload takes a boolean.
    a<Invoker>()(find, true);
  });
});
