import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

interface Load {
  (path: string): Promise<Date>;
  (path: string, as: 'text'): Promise<string>;
}
interface Run {
  (command: string, done: (out: string) => void): void;
  (command: string, options: { as: 'text' }, done: (out: string) => void): void;
  (command: string, options: { as: 'date' }, done: (out: Date) => void): void;
}

test('one body serves every overload, and may be async', () => {
  const load: O.FakeOf<Load> = async (path, as) => (as ? path : new Date());
  const constant: O.FakeOf<Load> = async () => 'text';
  // @ts-expect-error No overload gives a number.
  const number: O.FakeOf<Load> = async () => 1;
  // @ts-expect-error Each gives a promise.
  const sync: O.FakeOf<Load> = () => 'text';
});

test('only plain promises are joined', () => {
  interface Request extends Promise<3> {
    cancel(): void;
  }
  type Query = { (a: 1): Promise<1>; (a: 2): Promise<2>; (a: 3): Request; (a: 4): null };
  same<ReturnType<O.FakeOf<Query>>, Promise<1 | 2> | Request | null>();
  same<ReturnType<O.FakeOf<{ (a: 1): 1; (a: 2): 2 }>>, 1 | 2>();
});

test('a callback takes what any overload gives it there', () => {
  const run: O.FakeOf<Run> = (_, options, done) => (typeof options === 'function' ? options : done)?.('out');
  const dating: O.FakeOf<Run> = (_, __, done) => done?.(new Date());
  // @ts-expect-error No overload gives it a number.
  const counting: O.FakeOf<Run> = (_, __, done) => done?.(1);

  interface On {
    (name: 'link', listener: (url: string) => void): void;
    (name: 'open', listener: (files: string[], folder: string) => void): void;
  }
  const on: O.FakeOf<On> = (name, listener) => (name === 'link' ? listener('/') : listener([], '/'));
  a<On>() satisfies O.FakeOf<On>;
});

test('what is no plain callback stays beside it', () => {
  type Tagged = (() => 3) & { tag: 1 };
  type Watch = { (on: (a: 1) => 1): 0; (on: (a: 2) => 2): 0; (on: Tagged): 0; (on: null): 0 };
  same<Parameters<O.FakeOf<Watch>>[0], ((a: 1 | 2) => 1 | 2) | Tagged | null>();
  same<Parameters<O.FakeOf<{ (...all: ((a: 1) => 0)[]): 0; (...all: ((a: 2) => 0)[]): 0 }>>, ((a: 1 | 2) => 0)[]>();
});

test('the real function fits it, and one cast leads back', () => {
  const load: O.FakeOf<Load> = a<Load>();
  const run: O.FakeOf<Run> = a<Run>();
  typeOf([load as Load, run as Run] as const).is<readonly [Load, Run]>();
  // @ts-expect-error Another function does not.
  a<Run>() satisfies O.FakeOf<Load>;
});

test('an object has a fake for each method, and its other members stay', () => {
  interface Files {
    load: Load;
    run?: Run;
    readonly root: string;
    loose: any;
    Reader: typeof Map;
  }
  const spied: O.FakeOf<Files> = a<Files>();
  spied.load = async (_, as) => (as ? 'text' : new Date());
  spied.run = (_, __, done) => done?.(new Date());
  // @ts-expect-error A mistake.
  spied.load = async () => 1;
  same<Omit<O.FakeOf<Files>, 'load' | 'run'>, Omit<Files, 'load' | 'run'>>();
});

test('a generic method takes a fake with a fixed result', () => {
  type Query = <Row extends object>(sql: string) => Promise<Row[]>;
  const query: O.FakeOf<Query> = async () => [{ id: 1 }];
  a<Query>() satisfies O.FakeOf<Query>;
  // @ts-expect-error A row is an object.
  const wrong: O.FakeOf<Query> = async () => [1];
});

test('this stays, and properties go', () => {
  same<ThisParameterType<O.FakeOf<(this: Date) => void>>, Date>();
  same<keyof O.FakeOf<Load & { size: 1 }>, never>();
});

test('any, never and a union', () => {
  same<O.FakeOf<any>, (...args: any[]) => any>();
  same<O.FakeOf<never>, never>();
  same<O.FakeOf<(() => 1) | ((a: 1) => 2)>, (() => 1) | ((a: 1) => 2)>();
});

test('inside a generic function', <Value, F extends (...args: any[]) => any, Service extends object>() => {
  const echo: O.FakeOf<{ (value: Value): Value; (value: Value, times: number): Value }> = (value) => value;
  const passing: O.FakeOf<F> = (...args) => a<F>()(...args);
  a<F>() satisfies O.FakeOf<F>;
  a<Service>() satisfies O.FakeOf<Service>;
  // @ts-expect-error A mistake.
  const wrong: O.FakeOf<(value: Value) => Value> = () => 1;
});

test('a function of many tags has one list, though their parameters differ in name', () => {
  interface Commands {
    move: [x: number, y: number];
    say: [text: string, loud: boolean];
    wait: [until: Date, reason: string];
  }
  same<
    Parameters<O.FakeOf<O.TaggedFunction<Commands>>>,
    [tag: keyof Commands, value: number | string | Date, value: number | boolean | string]
  >();
});

test('a property that is any stays so', () => {
  same<O.FakeOf<{ data: any; size: number }>, { data: any; size: number }>();
});

test('a result that is wider than a promise is not taken for one', () => {
  type Load = { (id: number): Promise<1>; (name: string): PromiseLike<2> };
  same<ReturnType<O.FakeOf<Load>>, Promise<1> | PromiseLike<2>>();
});

test('the callbacks of a rest parameter are merged too', () => {
  type Each = { (...visits: ((id: number) => void)[]): 1; (...visits: ((name: string) => void)[]): 2 };
  void (((...visits) => {
    visits[0]?.(1);
    visits[0]?.('');
    // @ts-expect-error No overload gives a date.
    visits[0]?.(new Date());
    return 1;
  }) satisfies O.FakeOf<Each>);
});

test('inside a generic function it passes for the object or the function', () => {
  void (<T extends { size: number }>(fake: O.FakeOf<T>) => fake.size satisfies number);
  void (<F extends (id: number) => Date>(fake: O.FakeOf<F>) => fake(1) satisfies Date);
  void (<F extends (id: number) => Date>(fake: O.FakeOf<F>, args: Parameters<F>): ReturnType<F> => fake(...args));
  // @ts-expect-error An id is a number.
  void (<F extends (id: number) => Date>(fake: O.FakeOf<F>) => fake(''));
  // @ts-expect-error A size is a number.
  void (<T extends { size: number }>(fake: O.FakeOf<T>): string => fake.size);
});
