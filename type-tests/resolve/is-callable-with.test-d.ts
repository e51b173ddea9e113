import type { Asyncify, IsCallableWith, ReturnTypeFor } from 'ts-overloads';
import { test } from 'vitest';
import { a, same } from '../support/same.js';
import type { Either, Form, Read, Run } from '../support/fixtures.js';

test('counts arguments as the compiler does', () => {
  same<IsCallableWith<Read, []>, false>();
  same<IsCallableWith<Read, [string, 'utf8', 1]>, false>();
  same<IsCallableWith<Read, [string, undefined]>, true>();
  same<IsCallableWith<() => never, []>, true>();
  same<IsCallableWith<(name: string, payload: void) => 1, [string]>, true>();
  same<IsCallableWith<(name: string, payload: undefined) => 1, [string]>, false>();
  same<IsCallableWith<(name: string) => 1, string[]>, false>();
});

test('a union argument must fit one overload', () => {
  same<IsCallableWith<Read, [string | number]>, false>();
  // @ts-expect-error One of the lists is empty.
  a<Read>()(...a<[string] | []>());
  same<IsCallableWith<Read, [string] | []>, false>();
});

test('a lone generic signature [generics]', () => {
  same<IsCallableWith<Run, ['scale', 2]>, true>();
  same<IsCallableWith<Run, ['flush']>, true>();
  same<
    IsCallableWith<Run, ['scale']> | IsCallableWith<Run, ['scale', 2, 2]> | IsCallableWith<Run, ['scale', 'x']>,
    false
  >();
  same<IsCallableWith<<T>(value: T) => T, [1, 2]>, false>();
});

test('a union of functions must take the call in every member', () => {
  // @ts-expect-error Only one member takes a number.
  a<Either>()(1);
  same<IsCallableWith<Either, [number]>, false>();
  same<IsCallableWith<Either, [string]>, true>();
});

test('a spread may go to optional parameters', () => {
  type At = (x?: number, y?: number) => void;
  a<At>()(...a<number[]>());
  same<IsCallableWith<At, number[]>, true>();
  same<IsCallableWith<At, [1, 2, ...number[]]>, false>();
});

test('a generic overload among others refuses what the compiler does [generics]', () => {
  same<IsCallableWith<{ <T>(a: T, b: T): T[]; (): [] }, [number, string]>, false>();
  same<IsCallableWith<{ <T>(...all: T[]): T[]; (): [] }, [number, string]>, false>();
  same<IsCallableWith<{ <K extends keyof Form>(key: K, value: Form[K]): 1; (): 2 }, ['age', string]>, false>();
});

test('only what takes void may be left out [generics]', () => {
  interface Events {
    ready: [payload: void];
    data: [size: number];
  }
  const emit = a<<K extends keyof Events>(name: K, ...args: Events[K]) => K>();
  const orVoid = a<<T>(first: T, second: T | void) => T[]>();

  same<ReturnTypeFor<typeof orVoid, [Date]>, Date[]>();
  same<IsCallableWith<typeof emit, ['data']>, false>();
  same<IsCallableWith<Asyncify<<T>(first: T, second: T) => T>, [void]>, false>();
  same<IsCallableWith<<Args extends [1, 2]>(...args: Args) => void, [1]>, false>();
});

test('two generic lists in one [generics]', () => {
  const fix =
    a<
      <A extends unknown[], B extends unknown[], R>(fn: (...all: [...A, ...B]) => R, ...first: A) => (...rest: B) => R
    >();
  const repeat = a<(text: string, count: number) => string>();
  fix(repeat, a<string>());
  same<IsCallableWith<typeof fix, [typeof repeat, string]>, true>();
});

test('a spread may be followed by more arguments, where the parameters have some after their rest element', () => {
  type Join = (...args: [...parts: string[], done: () => void]) => void;
  same<IsCallableWith<Join, [...string[], () => void]>, true>();
  same<IsCallableWith<Join, [...number[], () => void]>, false>();
  same<IsCallableWith<Join, string[]>, false>();
});

test('spreading a list passes its optional elements too', () => {
  same<IsCallableWith<(x: number, y: number | undefined) => void, [number, number?]>, true>();
  same<IsCallableWith<(x: number, y: number) => void, [number, number?]>, false>();
  same<IsCallableWith<(x: number) => void, [number, number?]>, false>();
});

test('a spread may run past the last optional parameter', () => {
  const move = a<(x?: number, y?: number) => void>();
  move(...a<number[]>());
  same<IsCallableWith<typeof move, number[]>, true>();
  move(...a<[...number[], 1, 2, 3]>());
  same<IsCallableWith<typeof move, [...number[], 1, 2, 3]>, true>();
});

test('a spread may fit one member of a union of lists', () => {
  type Sum = (...args: [] | [label: string, ...sizes: number[]] | Date[]) => void;
  same<IsCallableWith<Sum, Date[]>, true>();
  same<IsCallableWith<Sum, (Date | string)[]>, false>();
});
