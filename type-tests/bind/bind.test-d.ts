import type * as fs from 'node:fs';
import type { Readable } from 'node:stream';
import type { Redis } from 'ioredis';
import { expectTypeOf } from 'expect-type';
import type { Bind, OverloadsOf } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { Hook, IsKind, Pad, Run, Sort } from '../support/fixtures.js';

test('every overload that takes the arguments stays', () => {
  same<OverloadsOf<Bind<Pad, [8]>>, [(...fill: string[]) => 'by width']>();
  same<OverloadsOf<Bind<Pad, [8, '-']>>, [(...fill: string[]) => 'by width']>();
  same<
    OverloadsOf<Bind<Pad, [string]>>,
    [(width?: number) => 'by text', (side: 'left' | 'right', width: number) => 'by side']
  >();
  same<OverloadsOf<Bind<Pad, readonly [string, 4]>>, [() => 'by text']>();
  same<OverloadsOf<Bind<Pad, [8, ...string[]]>>, [(...fill: string[]) => 'by width']>();
  same<OverloadsOf<Bind<Redis['sort'], [string]>>['length'], 144>();
});

test('no match is never', () => {
  same<Bind<Pad, [boolean]>, never>();
  same<Bind<(a: 1) => 1, [1, 2]>, never>();
  same<Bind<<T extends string>(a: T) => T, [1]>, never>();
  same<Bind<never, []>, never>();
  same<Bind<any, [1]>, (...args: any[]) => any>();
});

test('has no this, and a guard only while its parameter stays', () => {
  same<ThisParameterType<Bind<{ (this: Date, n: number): 1; (this: Date, s: string): 2 }, []>>, unknown>();
  same<OverloadsOf<Bind<IsKind, []>>, OverloadsOf<IsKind>>();
  same<Bind<IsKind, [1, 'text']>, () => boolean>();
});

test('a call picks what the direct call would', () => {
  expectTypeOf(({} as Bind<Hook, []>)('start')).toEqualTypeOf<'start'>();
  expectTypeOf(({} as Bind<Hook, ['start']>)()).toEqualTypeOf<'start'>();
  expectTypeOf(({} as Bind<{ (a: string, b: 1 | 2): 1; (a: unknown, b: number): 2 }, [any]>)(1)).toEqualTypeOf<2>();
});

test('an argument may be a rest element or the one after it', () => {
  const sorted = {} as Bind<Sort, ['key', 'ASC']>;
  sorted();
  sorted('a*', 'DESC');
  // @ts-expect-error The order is missing.
  (({}) as Bind<Sort, ['key', 'a*']>)();
});

test('nests', () => {
  same<Bind<Bind<Pad, [string]>, ['left']>, (width: number) => 'by side'>();
});

test('callbacks keep their contextual types', () => {
  (({}) as Bind<Readable['on'], ['error']>)((error) => expectTypeOf(error).toEqualTypeOf<Error>());
  (({}) as Bind<typeof fs.readFile, [string, 'utf8']>)((_, text) => expectTypeOf(text).toEqualTypeOf<string>());
});

test('a lone generic signature is applied', () => {
  same<Bind<<T>(value: T, note?: string) => T, [Date]>, (note?: string) => Date>();
  same<Bind<<T>(value: T) => T, []>, <T>(value: T) => T>();
  same<
    Bind<<A extends unknown[], R>(fn: (...args: A) => R, ...args: A) => R, [(n: number) => Date]>,
    (n: number) => Date
  >();
  same<Bind<<T>(a: T, b: T) => T, [number]>, (b: unknown) => unknown>();
  same<Bind<<T, U>(items: T[], map: (item: T) => U) => U[], [Date[]]>, (map: (item: Date) => unknown) => unknown[]>();
  same<Bind<<T, K extends keyof T>(from: T, key: K) => T[K], [{ a: 1; b: 2 }]>, (key: 'a' | 'b') => 1 | 2>();
  same<
    Bind<<K extends 'on' | 'at'>(key: K, value: { on: boolean; at: Date }[K]) => void, ['on']>,
    (value: boolean) => void
  >();
});

test('a key picks its own arguments', () => {
  same<Bind<Run, ['rename']>, (to: string) => void>();
  same<Bind<Run, ['resize']>, (width: number, height: number) => void>();
  same<Bind<Run, ['resize', 1]>, (height: number) => void>();
  same<Bind<Run, ['scale']>, (factor: number) => void>();
  same<Bind<Run, ['flush']>, () => void>();
  same<Bind<Run, ['retry']>, (times?: number) => void>();
  same<Bind<Run, ['rename', 1]>, never>();
});
