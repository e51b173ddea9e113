import type { Observable } from 'rxjs';
import type { OverloadFor, ReturnTypeFor } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { Hook, Read, Sort } from '../support/fixtures.js';

test('follows the arguments', () => {
  same<ReturnTypeFor<Read, [string, 'utf8']>, string>();
  same<ReturnTypeFor<Read, ['a.txt']>, Uint8Array>();
  same<ReturnTypeFor<Read, readonly [3, 0, 10]>, Uint8Array[]>();
  same<ReturnTypeFor<Read, [number, ...number[]]>, Uint8Array[]>();
  same<ReturnTypeFor<Read, [boolean]>, never>();
  same<ReturnTypeFor<Sort, ['key', 'a*', 'DESC']>, 'sorted'>();
});

test('distributes', () => {
  same<ReturnTypeFor<Read, [string] | [string, 'utf8']>, string | Uint8Array>();
  same<ReturnTypeFor<Read | Hook, [string]>, Uint8Array | 'other'>();
  same<ReturnTypeFor<never, []>, never>();
  same<ReturnTypeFor<any, [1]>, any>();
});

declare enum Level {
  Low,
  High,
}
declare enum Tone {
  Soft = 'soft',
  Loud = 'loud',
}

test('a single literal goes first', () => {
  type Second<Parameter, Argument = Parameter> = ReturnTypeFor<
    { (value: unknown): false; (value: Parameter): true },
    [Argument]
  >;
  same<ReturnTypeFor<Hook, ['start']>, 'start'>();
  same<Second<-1> | Second<1n> | Second<false> | Second<null> | Second<''>, true>();
  same<ReturnTypeFor<{ (value?: unknown): false; (value?: 'a'): true }, []>, true>();

  same<ReturnTypeFor<Hook, ['stop']>, 'other'>();
  same<Second<undefined> | Second<boolean> | Second<'a' | undefined> | Second<`a${string}`, 'ab'>, false>();
  same<
    Second<Level.Low> | Second<Tone.Soft> | Second<string & { brand: 1 }> | Second<number> | Second<bigint>,
    false
  >();
  same<ReturnTypeFor<{ (value: unknown): false; (...values: 'a'[]): true }, ['a']>, false>();
});

test('subtypes go before assignability', () => {
  same<ReturnTypeFor<{ (text: string): 'text'; (value: unknown): 'other' }, [any]>, 'other'>();
  same<ReturnTypeFor<{ (text: string): 'text'; (count: number): 'count' }, [any]>, 'text'>();
  same<ReturnTypeFor<{ (all: string[]): 1; (all: unknown[]): 2 }, [any[]]>, 2>();
  same<ReturnTypeFor<{ (point: { x: 1; y?: 2 }): 1; (point: { x: 1 }): 2 }, [{ x: 1 }]>, 2>();
  same<ReturnTypeFor<(...all: string[]) => 1, [any, number]>, never>();
});

interface Settings {
  port: number;
  host: string;
  secure: boolean;
  since?: Date;
}

test('a lone generic signature is applied', () => {
  same<ReturnTypeFor<<T>(value: T) => T, [Date]>, Date>();
  same<ReturnTypeFor<<T>(value: T) => T, [boolean]>, boolean>();
  same<ReturnTypeFor<<T>(value: T) => T, [undefined]>, undefined>();
  same<ReturnTypeFor<<T>(value: T) => T, [any]>, any>();
  same<ReturnTypeFor<<T>(value: T) => T, [any[]]>, any[]>();
  same<ReturnTypeFor<<T>(items: readonly T[]) => T | undefined, [Date[]]>, Date | undefined>();
  same<ReturnTypeFor<<T>(value: T) => NonNullable<T>, [Date | string | null]>, Date | string>();
  same<ReturnTypeFor<<A, B>(a: A, b: B) => A | B, [Date, string]>, Date | string>();
  same<ReturnTypeFor<<A, B>(a: A, b: B) => A & B, [{ a: 1 }, { b: 2 }]>, { a: 1 } & { b: 2 }>();
  same<ReturnTypeFor<<T extends unknown[]>(...args: T) => T, [1, 'a']>, [1, 'a']>();
  same<ReturnTypeFor<<T>(a: T, b: T) => T, [string, number]>, never>();
});

test('inside containers', () => {
  interface Box<T> {
    value: T;
    size: number;
  }
  same<ReturnTypeFor<<T>(value: T) => T[], [Date]>, Date[]>();
  same<ReturnTypeFor<<T>(value: T) => Promise<T>, [Date]>, Promise<Date>>();
  same<ReturnTypeFor<<T>(value: T) => Promise<readonly T[]> | null, [Date]>, Promise<readonly Date[]> | null>();
  same<ReturnTypeFor<<T>(value: T) => { value: T }, [Date]>, { value: Date }>();
  same<ReturnTypeFor<<T>(value: T) => Box<T>, [Date]>, Box<Date>>();
  same<ReturnTypeFor<<T>(box: Box<T>) => T, [Box<Date>]>, Date>();
  same<ReturnTypeFor<<A, B>(a: A, b: B) => [B, A], [Date, string]>, [string, Date]>();
  same<ReturnTypeFor<<T>(items: T[]) => Set<T>, [(1 | 2)[]]>, Set<1 | 2>>();
  same<ReturnTypeFor<<K, V>(key: K, value: V) => Map<K, V[]>, [string, Date]>, Map<string, Date[]>>();
  same<ReturnTypeFor<<K, V>(map: Map<K, V>, key: K) => V | undefined, [Map<string, Date>, string]>, Date | undefined>();
  same<ReturnTypeFor<<T>(value: T) => T | Promise<T>, [Date]>, Date | Promise<Date>>();
  same<ReturnTypeFor<<T>(from: Observable<T>) => Observable<T>, [Observable<Date>]>, Observable<Date>>();
  same<ReturnTypeFor<<T>(value: T, extra: any[]) => T[], [Date, any[]]>, Date[]>();
  same<ReturnTypeFor<<T>(value: T) => () => T, [Date]>, () => Date>();
});

test('a constraint with any or an optional property hides nothing', () => {
  same<ReturnTypeFor<<T extends { id: number }>(row: T) => T, [{ id: 1; note?: any }]>, { id: 1; note?: any }>();
  same<ReturnTypeFor<<T extends (...args: any[]) => any>(fn: T) => T, [(n: 1) => 2]>, (n: 1) => 2>();
  same<ReturnTypeFor<<T extends any[]>(all: T) => T, [Date[]]>, Date[]>();
  same<ReturnTypeFor<<A, B>(a: A, b: B) => [B, A], [Date, any]>, [any, Date]>();
});

test('through callbacks', () => {
  same<ReturnTypeFor<<T, U>(items: T[], map: (item: T) => U) => U[], [number[], (n: number) => string]>, string[]>();
  same<ReturnTypeFor<<T>(make: () => Promise<T>) => T, [() => Promise<Date>]>, Date>();
  same<ReturnTypeFor<<T>(make: () => T) => T, [() => void]>, void>();
});

test('through keys', () => {
  same<ReturnTypeFor<<K extends keyof Settings>(key: K) => Settings[K], ['port']>, number>();
  same<ReturnTypeFor<<K extends keyof Settings>(key: K) => Promise<Settings[K]>, ['secure']>, Promise<boolean>>();
  same<ReturnTypeFor<<T, K extends keyof T>(from: T, key: K) => T[K], [Settings, 'since']>, Date | undefined>();
  same<ReturnTypeFor<<T extends object>(from: T) => (keyof T)[], [{ a: 1; b: 2 }]>, ('a' | 'b')[]>();
  same<
    ReturnTypeFor<<K extends keyof HTMLElementTagNameMap>(name: K) => HTMLElementTagNameMap[K], ['input']>,
    HTMLInputElement
  >();
});

test('what is not proved is the constraint, never a guess', () => {
  same<ReturnTypeFor<<T>(json: string) => T, [string]>, unknown>();
  same<ReturnTypeFor<<T>(json: string) => [T, T[]], [string]>, [unknown, unknown[]]>();
  same<ReturnTypeFor<<T extends object>(seed: Date) => Promise<T>, [Date]>, Promise<object>>();
  same<ReturnTypeFor<<T>(key: string) => T | null, [string]>, unknown>();
  same<ReturnTypeFor<<T>(key: string) => Promise<T | null>, [string]>, Promise<unknown>>();
  same<ReturnTypeFor<<T extends Element>(selector: string) => T | null, [string]>, Element | null>();
  same<ReturnTypeFor<<T extends string>(seed: number) => T | false, [number]>, string | false>();
  same<ReturnTypeFor<<T>(seeds: Date[]) => T[], [Date[]]>, unknown[]>();
  same<ReturnTypeFor<<T, U>(a: T, b: string) => [T, U], [Date, string]>, [Date, unknown]>();
  same<ReturnTypeFor<<T, U>(from: Observable<T>) => Observable<U>, [Observable<Date>]>, Observable<unknown>>();
  same<ReturnTypeFor<<T>(a: T, b: Date[]) => T, [any[], Date[]]>, any[]>();
  same<ReturnTypeFor<<T>(value: T, note: string) => string, [Date, 'a']>, string>();
  same<ReturnTypeFor<<T>(value: T) => T extends string ? 1 : 2, ['a']>, unknown>();
});

test('a generic overload among several takes a typed callback', () => {
  same<ReturnTypeFor<number[]['reduce'], [(all: string, next: number) => string, string]>, unknown>();
  same<
    OverloadFor<{ <T, K extends keyof T>(from: T, key: K): 1; (): 2 }, [Settings, 'port']>,
    (from: unknown, key: never) => 1
  >();
});
