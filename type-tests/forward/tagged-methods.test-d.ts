import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

interface Later extends O.OverloadMapper {
  result: (...args: this['parameters']) => Promise<Awaited<this['returnType']>>;
}
interface Files {
  read(path: string): Uint8Array;
  read(path: string, as: 'text'): string;
  echo<Value>(value: Value): Value;
  list(): Promise<string[]>;
  readonly root: string;
}
declare function post(name: string, args: unknown[]): Promise<any>;
interface Tools {
  map<T, U>(rows: T[], by: (row: T) => U): U[];
  get<T, K extends keyof T>(from: T, key: K): T[K];
  watch(path: string, on: (day: Date) => void): 1;
  watch(id: number, on: (rule: RegExp) => void): 2;
  put(options: { id: number }): 3;
  sum?(...all: number[]): 4;
  size(path: string): 5;
}
declare const use: O.TaggedMethods<Tools>;

const invoke: O.TaggedMethods<Files, Later> = (name: string, ...args: unknown[]) => post(name, args);

test('every overload of every method, behind its name [generics]', () => {
  typeOf(invoke('read', 'a.txt', 'text')).is<Promise<string>>();
  typeOf(invoke('echo', new Date())).is<Promise<Date>>();
  typeOf(invoke('list')).is<Promise<string[]>>();
  // @ts-expect-error A mistake.
  invoke('read', 1);
  // @ts-expect-error A mistake.
  invoke('root');
  typeOf(a<O.TaggedMethods<Files>>()('read', 'a.txt')).is<Uint8Array>();
  same<O.TagsOf<O.TaggedMethods<Files>>, 'read' | 'echo' | 'list'>();
  typeOf(a<O.Bind<typeof invoke, ['read']>>()('a.txt', 'text')).is<Promise<string>>();
});

test('the arguments are checked as in a direct call', () => {
  typeOf(use('watch', 1, (rule) => rule.test(''))).is<2>();
  typeOf(use('sum', ...a<number[]>())).is<4>();
  // @ts-expect-error A mistake.
  use('put', { id: 1, extra: 2 });
  // @ts-expect-error A mistake.
  use('watch', 1);
  // @ts-expect-error A mistake.
  use('typo');
  // @ts-expect-error A mistake.
  use(a<'size' | 'put'>(), 'a.txt');
});

test('type arguments are inferred [generics]', () => {
  typeOf(use('map', [1], (row) => row.toFixed())).is<string[]>();
  typeOf(use('get', { id: 1 }, 'id')).is<number>();
  // @ts-expect-error A mistake.
  use('get', { id: 1 }, 'name');
});

test('our other types read it [generics]', () => {
  same<
    O.ParametersByTag<typeof invoke, 'read'>,
    [name: 'read', path: string] | [name: 'read', path: string, as: 'text']
  >();
  same<O.ReturnTypeByTag<typeof use, 'watch'>, 1 | 2>();
  // @ts-expect-error A mistake.
  a<O.Bind<typeof invoke, ['read']>>()(1);
});

test('a body cannot give the result of one method', () => {
  // @ts-expect-error A mistake.
  const wrong: typeof invoke = async () => 'text';
});

test('a client fits one for fewer methods, and no other', () => {
  use satisfies O.TaggedMethods<Pick<Tools, 'size'>>;
  // @ts-expect-error It has no such method.
  use satisfies O.TaggedMethods<Files>;
});

interface Store {
  save(row: { id: number }): boolean;
  log(value: unknown): void;
}
type ByHand = <K extends keyof Store>(name: K, ...args: Parameters<Store[K]>) => ReturnType<Store[K]>;

test('a body spreads its arguments, or passes them on with their name', () => {
  const sending: O.TaggedMethods<Store> = (name, ...args) => a<(name: string, ...args: any[]) => any>()(name, ...args);
  const passing: O.TaggedMethods<Store> = (name, ...args) => a<ByHand>()(name, ...args);
  // @ts-expect-error They may be the arguments of `log`.
  const mixing: O.TaggedMethods<Store> = (name, ...args): any => a<ByHand>()('save', ...args);
});

test('an argument may be a type parameter, or this', <Row extends { id: number }, Other extends { id: string }>() => {
  const store = a<O.TaggedMethods<Store>>();
  typeOf(store('save', a<Row>())).is<boolean>();
  store('log', a<Other>());
  // @ts-expect-error Its id is a string.
  store('save', a<Other>());
  class Model {
    id = 1;
    save = (): boolean => store('save', this);
  }
});

enum Op {
  Add,
  Drop,
}
declare const close: unique symbol;

test('a name may be an enum member, a number or a symbol', () => {
  const run = a<O.TaggedMethods<{ [Op.Add](count: number): number; [Op.Drop](): null; 7(): 7; [close](): Date }>>();
  typeOf(run(Op.Add, 1)).is<number>();
  typeOf(run(7)).is<7>();
  typeOf(run(close)).is<Date>();
  // @ts-expect-error A count is a number.
  run(Op.Add, 'one');
});

test('callbacks have their types where they are the only arguments [generics]', () => {
  typeOf(a<O.TaggedMethods<Date[]>>()('filter', (day) => day.getTime() > 0)).is<Date[]>();
  type Twice = { watch(id: number): 1; watch(day: (day: Date) => void, rule: (rule: RegExp) => void): 2 };
  typeOf(
    a<O.TaggedMethods<Twice>>()(
      'watch',
      (day) => day.getTime(),
      (rule) => rule.test(''),
    ),
  ).is<2>();
});

test('a union of names is taken if each method takes the arguments', () => {
  const invoke = a<O.TaggedMethods<{ open(path: string): 1; touch(path: string): 2; seek(to: number): 3 }>>();
  typeOf(invoke(a<'open' | 'touch'>(), '')).is<1 | 2>();
  // @ts-expect-error One of them takes a number.
  invoke(a<'open' | 'seek'>(), '');
});

test('a spread goes to a method with a rest parameter', () => {
  const invoke = a<O.TaggedMethods<{ sum: { (...sizes: number[]): number; (...texts: string[]): string } }>>();
  typeOf(invoke('sum', ...a<string[]>())).is<string>();
  // @ts-expect-error No overload takes dates.
  invoke('sum', ...a<Date[]>());
});

test('a union of names gives what the mapper makes of each result', () => {
  interface Later extends O.OverloadMapper {
    result: (...args: this['parameters']) => Promise<this['returnType']>;
  }
  const invoke = a<O.TaggedMethods<{ open(path: string): 1; touch(path: string): 2 }, Later>>();
  typeOf(invoke(a<'open' | 'touch'>(), '')).is<Promise<1> | Promise<2>>();
});
