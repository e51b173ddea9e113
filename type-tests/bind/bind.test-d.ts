import type * as fs from 'node:fs';
import type { Readable } from 'node:stream';
import type { Redis } from 'ioredis';
import { expectTypeOf } from 'expect-type';
import type { Bind, OverloadsOf } from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';
import type { Convert, Form, Hook, IsKind, Job, Pad, Run, Sort } from '../support/fixtures.js';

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

test('a lone generic signature is applied [generics]', () => {
  same<Bind<<T>(value: T, note?: string) => T, [Date]>, (note?: string) => Date>();
  same<Bind<<T>(value: T) => T, []>, <T>(value: T) => T>();
  same<
    Bind<<A extends unknown[], R>(fn: (...args: A) => R, ...args: A) => R, [(n: number) => Date]>,
    (n: number) => Date
  >();
  same<
    Bind<<K extends 'on' | 'at'>(key: K, value: { on: boolean; at: Date }[K]) => void, ['on']>,
    (value: boolean) => void
  >();
});

test('a key picks its own arguments [generics]', () => {
  same<Bind<Run, ['rename']>, (to: string) => void>();
  same<Bind<Run, ['resize']>, (width: number, height: number) => void>();
  same<Bind<Run, ['resize', 1]>, (height: number) => void>();
  same<Bind<Run, ['scale']>, (factor: number) => void>();
  same<Bind<Run, ['flush']>, () => void>();
  same<Bind<Run, ['retry']>, (times?: number) => void>();
  same<Bind<Run, ['rename', 1]>, never>();
});

test('what the arguments decide is fixed in the other parameters too [generics]', () => {
  const either = a<<T>(a: T, b: T) => T>();
  typeOf(either(a<number>(), 2)).is<number>();
  // @ts-expect-error The two must be of one type.
  either(a<number>(), 'b');
  same<Bind<typeof either, [number]>, (b: number) => number>();

  same<Bind<<T>(sink: (item: T) => void, item: T) => void, [(item: string) => void]>, (item: string) => void>();
  same<
    Bind<<T extends string>(sink: (item: T) => void, item: T) => 1, [(item: unknown) => void]>,
    (item: string) => 1
  >();
  same<Bind<<T>(first: T, ...more: T[]) => T[], [Date]>, (...more: Date[]) => Date[]>();
  typeOf(a<Bind<Document['createElement'], ['a']>>()()).is<HTMLAnchorElement>();
  a<Bind<Job['on'], ['done']>>()((code) => typeOf(code).is<number>());
});

test('the other type parameters stay, with their constraints and defaults [generics]', () => {
  typeOf(a<Convert>()(a<Date[]>(), (day) => day.getTime())).is<number[]>();
  same<Bind<Convert, [Date[]]>, <U>(by: (row: Date) => U) => U[]>();

  const get = a<<T, K extends keyof T>(from: T, key: K) => T[K]>();
  typeOf(get(a<{ a: 1; b: 2 }>(), 'a')).is<1>();
  same<Bind<typeof get, [{ a: 1; b: 2 }]>, <K extends 'a' | 'b'>(key: K) => { a: 1; b: 2 }[K]>();

  same<
    Bind<<K extends keyof Form>(context: symbol, key: K) => Form[K], [symbol]>,
    <K extends keyof Form>(key: K) => Form[K]
  >();
  same<Bind<<T, U = T>(first: T, second?: U) => U, [Date]>, <U = Date>(second?: U) => U>();
  typeOf(a<Bind<<A extends unknown[]>(at: Date, ...args: A) => A, [Date]>>()(a<1>(), a<'b'>())).is<[1, 'b']>();
});

test('where one cannot stay, the result is not too narrow [generics]', () => {
  type Hidden = <A extends 'a' | 'b' = 'a'>(at: Date) => A extends string ? 1 : 2;
  a<Hidden>()(new Date()) satisfies ReturnType<Bind<Hidden, [Date]>>;
  type Keys = <A extends object[]>(...all: A) => (keyof A[number])[];
  a<Keys>()(a<Form>()) satisfies ReturnType<Bind<Keys, [Form]>>;
});

test('a predicate moves forward with its parameter [generics]', () => {
  same<
    Bind<(label: string, value: unknown) => asserts value is string, ['a']>,
    (value: unknown) => asserts value is string
  >();
  same<Bind<(a: 1, b: 2, c: 3, value: unknown) => value is Date, [1]>, (b: 2, c: 3, value: unknown) => value is Date>();
  same<Bind<(why: string, ok: boolean) => asserts ok, ['a']>, (ok: boolean) => asserts ok>();
  same<Bind<<T>(like: Set<T>, value: unknown) => value is T, [Set<Date>]>, (value: unknown) => value is Date>();
  same<Bind<<T>(at: Date, value: T) => value is NonNullable<T>, [Date]>, <T>(value: T) => value is NonNullable<T>>();
});

test('a union must be accepted in every member', () => {
  same<Bind<(text: string, count: number) => 1, [string] | [Date]>, never>();
  same<Bind<Pad | ((at: Date) => 1), [8]>, never>();

  type Log = (...args: ['info', string] | ['warn', string] | ['count', number]) => 1;
  a<Log>()(a<'info' | 'warn'>(), 'text');
  a<Bind<Log, ['info' | 'warn']>>()('text');
  same<Bind<Log, ['info' | 'count']>, never>();
});

test('overloads that differ only inside a callback both stay', () => {
  interface Listen {
    (name: 'a', listener: (...args: [] | [code: number] | [why: any, from: string]) => void): void;
    (name: string, listener: (...args: any[]) => void): void;
  }
  same<OverloadsOf<Bind<Listen, ['a']>>['length'], 2>();
});
