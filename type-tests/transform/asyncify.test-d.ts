import type { Redis } from 'ioredis';
import { expectTypeOf } from 'expect-type';
import type { Asyncify, Bind, OmitOverloads, OverloadsOf } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { Async, Callable, Sort, Split } from '../support/fixtures.js';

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
