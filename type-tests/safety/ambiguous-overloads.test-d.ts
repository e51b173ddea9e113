import type { AmbiguousOverloads } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { Read } from '../support/fixtures.js';

test('finds a wider overload with another result', () => {
  same<
    AmbiguousOverloads<{ (values: number[]): number; (values: unknown[]): string; (text: string): Date }>,
    [[(values: number[]) => number, (values: unknown[]) => string]]
  >();
  same<AmbiguousOverloads<{ (name: string): 1; (name: 'start'): 2 }>, [[(name: 'start') => 2, (name: string) => 1]]>();
  same<AmbiguousOverloads<{ (key: 'a' | 1): 1; (key: string): 2 }>['length'], 1>();
  same<AmbiguousOverloads<{ (...all: Date[]): 1; (a: object): 2 }>['length'], 1>();
  same<AmbiguousOverloads<{ (a: Date, b?: 1): 1; (...all: object[]): 2 }>['length'], 1>();
});

test('a sound function gives an empty list', () => {
  same<AmbiguousOverloads<{ (values: number[]): number; (values: unknown[]): number | string }>, []>();
  same<AmbiguousOverloads<{ (a: string): 1; (a: unknown, b: 1): 2 }>, []>();
  same<AmbiguousOverloads<{ (a?: string): 1; (a?: number): 2 }>, []>();
  same<AmbiguousOverloads<{ (a: string): 1; (a: unknown): void }>, []>();
  same<AmbiguousOverloads<{ (a: string): void; (a: unknown): 1 | undefined }>, []>();
  same<AmbiguousOverloads<{ (this: Date): 1; (this: RegExp): 2 }>, []>();
  same<AmbiguousOverloads<{ (...args: [...keys: string[], done: () => void]): 1; (...keys: string[]): 2 }>, []>();
  same<AmbiguousOverloads<Read>, []>();
});

test('an overload that is never reached types nothing', () => {
  same<AmbiguousOverloads<{ (a: string): 1; (a: string): 2 }>, []>();
});

test('an erased generic raises no alarm', () => {
  same<AmbiguousOverloads<{ <T extends string>(a: T): T extends '' ? 1 : 2; (a: unknown): 1 }>, []>();
  same<AmbiguousOverloads<{ (a: string): string; <T>(a: T): keyof T }>, []>();
  interface Of {
    (a: null): 1;
    <A extends unknown[]>(...args: [...A, Date]): 2;
    <A extends unknown[]>(...args: A): 2;
  }
  same<AmbiguousOverloads<Of>, []>();
});

test('a generic overload that takes what its constraints do [generics]', () => {
  same<
    AmbiguousOverloads<{ <T extends Date>(a: T): 1; (a: object): 2 }>,
    [[<T extends Date>(a: T) => 1, (a: object) => 2]]
  >();
});

test('a promise of void passes for one of undefined', () => {
  same<AmbiguousOverloads<{ (row: { id: 1 }): Promise<void>; (row: object): Promise<undefined | 1> }>, []>();
  same<AmbiguousOverloads<{ (row: { id: 1 }): Promise<2>; (row: object): Promise<undefined | 1> }>['length'], 1>();
});

test('a pair is found where several parameters are unions', () => {
  same<AmbiguousOverloads<{ (a: Date | 1, b: RegExp | 2): 1; (a: object, b: object): 2 }>['length'], 1>();
  same<AmbiguousOverloads<{ (a: Date | 1, b: 1 | 2): 1; (a: object, b: object): 2 }>, []>();
});
