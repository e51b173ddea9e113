import type { Redis } from 'ioredis';
import { expectTypeOf } from 'expect-type';
import type { Asyncify, Bind, OmitOverloads, OverloadsOf, ReturnTypeFor } from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';
import type { Async, Callable, Convert, Form, Job, Run, Sort, Split } from '../support/fixtures.js';

test('wraps each result once', () => {
  const remote = {} as Asyncify<Split>;
  expectTypeOf(remote('abc')).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(remote(3)).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(remote.version).toEqualTypeOf<string>();
  same<ThisParameterType<Asyncify<(this: Date) => 1>>, Date>();
});

test('keeps properties beside overloads that an intersection would drop', () => {
  interface Versioned extends Sort {
    version: string;
  }
  const sort = {} as Asyncify<Versioned>;
  expectTypeOf(sort('key', 'a*', 'DESC')).toEqualTypeOf<Promise<'sorted'>>();
  expectTypeOf(sort.version).toEqualTypeOf<string>();
  same<OverloadsOf<Asyncify<Redis['xclaim']>>['length'], OverloadsOf<Redis['xclaim']>['length']>();
});

test('keeps the order of ioredis', () => {
  type Lists<All> = { [K in keyof All]: All[K] extends (...args: infer Params) => unknown ? Params : never };
  same<Lists<OverloadsOf<Asyncify<Redis['sort']>>>, Lists<OverloadsOf<Redis['sort']>>>();
});

test('composes in a generic signature', () => {
  const proxy = {} as <F extends Callable>(fn: F) => Asyncify<Bind<OmitOverloads<F, Async>, [string]>>;
  expectTypeOf(proxy({} as Split)()).toEqualTypeOf<Promise<string[]>>();
});

test('a generic overload stays generic [generics]', () => {
  same<Asyncify<<T>(value: T) => T[]>, <T>(value: T) => Promise<T[]>>();
  typeOf(a<Asyncify<Document['createElement']>>()('a')).is<Promise<HTMLAnchorElement>>();
  typeOf(a<Asyncify<<T extends object>(record: T) => (keyof T)[]>>()(a<Form>())).is<Promise<(keyof Form)[]>>();
  typeOf(a<Asyncify<Convert>>()([1], (n) => n.toFixed())).is<Promise<string[]>>();
  same<Asyncify<<T>(this: T[], at: number) => T[]>, <T>(this: T[], at: number) => Promise<T[]>>();
  // @ts-expect-error 'done' takes a number.
  a<Asyncify<Run>>()('scale', 'twice');
});

test('explicit type arguments and defaults [generics]', () => {
  typeOf(a<Asyncify<<Row>(query: string) => Promise<Row[]>>>()<Form>('q')).is<Promise<Form[]>>();
  const pair = a<Asyncify<<A, B = string>() => [A, B]>>();
  typeOf(pair<1, 2>()).is<Promise<[1, 2]>>();
  typeOf(pair<1>()).is<Promise<[1, string]>>();
});

test('rewrites of generic overloads nest [generics]', () => {
  same<ReturnTypeFor<Asyncify<typeof Array.from>, [Set<Date>]>, Promise<Date[]>>();
  typeOf(a<Bind<Asyncify<Job['emit']>, ['done']>>()(1)).is<Promise<boolean>>();
});

test('a generic signature inside generic code [generics]', <Outer>() => {
  typeOf(a<Asyncify<<T>(value: T, outer: Outer) => [T, Outer]>>()(a<Date>(), a<Outer>())).is<Promise<[Date, Outer]>>();
});

test('more overloads fit fewer', () => {
  interface Three extends Sort {
    (...args: [key: string, ...patterns: string[], order: 'ALPHA']): 'sorted';
  }
  a<Asyncify<Three>>() satisfies Asyncify<Sort>;
  // @ts-expect-error One is missing.
  a<Asyncify<Sort>>() satisfies Asyncify<Three>;
});

test('an overload with a literal and a rest parameter still goes first', () => {
  interface Log {
    (level: string, text: string): 1;
    (level: 'warn', text: string, ...more: Date[]): 2;
  }
  typeOf(a<Log>()('warn', '')).is<2>();
  typeOf(a<Asyncify<Log>>()('warn', '')).is<Promise<2>>();
});
