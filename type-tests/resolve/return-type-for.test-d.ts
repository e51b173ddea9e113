import { of, zip, type Observable } from 'rxjs';
import type { OverloadFor, ReturnTypeFor } from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';
import type { Cell, Chain, Either, Form, GenericChain, Hook, Read, Sort } from '../support/fixtures.js';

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

test('a lone generic signature is applied [generics]', () => {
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

test('inside containers [generics]', () => {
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

test('a constraint with any or an optional property hides nothing [generics]', () => {
  same<ReturnTypeFor<<T extends { id: number }>(row: T) => T, [{ id: 1; note?: any }]>, { id: 1; note?: any }>();
  same<ReturnTypeFor<<T extends (...args: any[]) => any>(fn: T) => T, [(n: 1) => 2]>, (n: 1) => 2>();
  same<ReturnTypeFor<<T extends any[]>(all: T) => T, [Date[]]>, Date[]>();
  same<ReturnTypeFor<<A, B>(a: A, b: B) => [B, A], [Date, any]>, [any, Date]>();
});

test('through callbacks [generics]', () => {
  same<ReturnTypeFor<<T, U>(items: T[], map: (item: T) => U) => U[], [number[], (n: number) => string]>, string[]>();
  same<ReturnTypeFor<<T>(make: () => Promise<T>) => T, [() => Promise<Date>]>, Date>();
  same<ReturnTypeFor<<T>(make: () => T) => T, [() => void]>, void>();
});

test('through keys [generics]', () => {
  same<ReturnTypeFor<<K extends keyof Settings>(key: K) => Settings[K], ['port']>, number>();
  same<ReturnTypeFor<<K extends keyof Settings>(key: K) => Promise<Settings[K]>, ['secure']>, Promise<boolean>>();
  same<ReturnTypeFor<<T, K extends keyof T>(from: T, key: K) => T[K], [Settings, 'since']>, Date | undefined>();
  same<ReturnTypeFor<<T extends object>(from: T) => (keyof T)[], [{ a: 1; b: 2 }]>, ('a' | 'b')[]>();
  same<
    ReturnTypeFor<<K extends keyof HTMLElementTagNameMap>(name: K) => HTMLElementTagNameMap[K], ['input']>,
    HTMLInputElement
  >();
});

test('what the arguments leave open is the constraint, never a guess [generics]', () => {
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
});

test('a generic overload among several takes a typed callback [generics]', () => {
  type Reducer = (all: string, next: number) => string;
  typeOf([1].reduce(a<Reducer>(), a<string>())).is<ReturnTypeFor<number[]['reduce'], [Reducer, string]>>();
  same<ReturnTypeFor<number[]['reduce'], [Reducer, string]>, string>();

  type Get = { <T, K extends keyof T>(from: T, key: K): 1; (): 2 };
  a<Get>()(a<Settings>(), 'port');
  same<OverloadFor<Get, [Settings, 'port']>, (from: Settings, key: 'port') => 1>();
});

test('whatever the result is made of [generics]', () => {
  type Conditional = <T>(value: T) => T extends string ? 1 : 2;
  typeOf(a<Conditional>()('a')).is<1>();
  same<ReturnTypeFor<Conditional, ['a']>, 1>();
  same<ReturnTypeFor<<T>(value: T) => Cell<T>, [Date | undefined]>, Cell<Date | undefined>>();
  same<ReturnTypeFor<<T>(value: T) => (next: T) => void, [Date]>, (next: Date) => void>();
  same<ReturnTypeFor<<T extends string>(id: T) => `#${T}`, ['top']>, '#top'>();
  same<ReturnTypeFor<<T>(value: T) => { [K in keyof T]: T[K][] }, [{ a: 1 }]>, { a: 1[] }>();
  same<ReturnTypeFor<<K extends 'mode' | 'host'>(key: K) => { mode: 'a'; host: string }[K], ['mode']>, 'a'>();
});

test('the standard library [generics]', () => {
  typeOf(document.createElement('a')).is<ReturnTypeFor<Document['createElement'], ['a']>>();
  typeOf(document.createElement('marquee')).is<ReturnTypeFor<Document['createElement'], ['marquee']>>();
  typeOf(document.createElement('my-tag')).is<ReturnTypeFor<Document['createElement'], ['my-tag']>>();
  typeOf(document.querySelector('circle')).is<ReturnTypeFor<Document['querySelector'], ['circle']>>();
  typeOf(document.querySelector('.row')).is<ReturnTypeFor<Document['querySelector'], ['.row']>>();
  typeOf(Promise.resolve(a<Date>())).is<ReturnTypeFor<typeof Promise.resolve, [Date]>>();
  typeOf(Promise.all(a<[Promise<1>, 2]>())).is<ReturnTypeFor<typeof Promise.all, [[Promise<1>, 2]]>>();
  typeOf(Promise.all(a<Set<Promise<1>>>())).is<ReturnTypeFor<typeof Promise.all, [Set<Promise<1>>]>>();
  typeOf(Array.from(a<Set<Date>>())).is<ReturnTypeFor<typeof Array.from, [Set<Date>]>>();
  typeOf(Object.freeze(a<Form>())).is<ReturnTypeFor<typeof Object.freeze, [Form]>>();
});

test('an open type parameter takes its default, else its constraint [generics]', () => {
  interface State {
    <S>(initial: S | (() => S)): [S, (next: S) => void];
    <S = undefined>(): [S | undefined, (next: S) => void];
  }
  typeOf(a<State>()(a<Date>())).is<ReturnTypeFor<State, [Date]>>();
  typeOf(a<State>()()).is<ReturnTypeFor<State, []>>();
  same<ReturnTypeFor<<T, Fallback>(value: T, fallback?: Fallback) => T | Fallback, [Date]>, unknown>();
  same<ReturnTypeFor<<T, U = T>(value: T) => [U], [Date]>, [Date]>();
  same<ReturnTypeFor<<T = any>() => [T], []>, [any]>();
  same<ReturnTypeFor<<T extends 'a' | 'b' = 'b'>() => T, []>, 'b'>();
  same<ReturnTypeFor<<T>(...all: T[]) => T[], []>, unknown[]>();
  type Unbound = <T, U = never>(this: void, value: T) => [T, U];
  typeOf(a<Unbound>()(a<Date>())).is<ReturnTypeFor<Unbound, [Date]>>();
});

test('a type argument that misses its constraint gives way to it', () => {
  type Listen = <T extends string>(listener: (text: T) => void) => T[];
  typeOf(a<Listen>()(a<(value: unknown) => void>())).is<ReturnTypeFor<Listen, [(value: unknown) => void]>>();
});

test('generic rest parameters [generics]', () => {
  same<ReturnTypeFor<<A extends unknown[]>(...args: [...A, Date]) => A, [1, 2, Date]>, [1, 2]>();
  typeOf(of(a<1>(), a<2>())).is<ReturnTypeFor<typeof of, [1, 2]>>();
  typeOf(zip(a<Observable<1>>(), a<Observable<2>>())).is<ReturnTypeFor<typeof zip, [Observable<1>, Observable<2>]>>();
});

test('overloads that only their type parameters tell apart [generics]', () => {
  interface Twins {
    <T>(a: T, b: T): T[];
    <T, U>(a: T, b: U): U[];
  }
  same<ReturnTypeFor<Twins, [Date, Date]>, Date[]>();
  same<ReturnTypeFor<Twins, [Date, RegExp]>, RegExp[]>();

  interface Constrained {
    <T extends Date>(value: T): [T];
    <T extends RegExp>(value: T): Set<T>;
  }
  same<ReturnTypeFor<Constrained, [RegExp & Form]>, Set<RegExp & Form>>();
});

test('one that cannot be applied is not too narrow, and refuses no valid call [generics]', () => {
  interface Opaque {
    <T, K extends keyof T, _Tag = Date>(from: T, key: K, use: (from: T) => void): (keyof T)[];
    <T, K, _Tag = RegExp>(from: T, key: K, use: (from: T) => void): Set<K>;
  }
  type Args = [Form, 'age', (from: Form) => void];
  typeOf(a<Opaque>()(...a<Args>())).is<(keyof Form)[]>();
  same<ReturnTypeFor<Opaque, Args>, unknown>();
});

test('a signature that mentions this [generics]', () => {
  same<ReturnTypeFor<Chain, ['a']>, Chain>();
  same<ReturnTypeFor<GenericChain, [Date]>, [GenericChain, Date]>();
  same<ReturnTypeFor<Chain & ((count: number) => 1), [1]>, 1>();
});

test('a union of functions', () => {
  typeOf(a<Either>()('x')).is<ReturnTypeFor<Either, ['x']>>();
  same<ReturnTypeFor<Either, [number]>, never>();
});

test('spread and optional arguments [generics]', () => {
  interface Span {
    (from: string, to?: number): 'optional';
    (from: string, ...more: number[]): 'rest';
  }
  typeOf(a<Span>()(...a<[string, ...number[]]>())).is<ReturnTypeFor<Span, [string, ...number[]]>>();
  type Repeat = <T>(value: T, times?: number) => T[];
  typeOf(a<Repeat>()(...a<[Date, number?]>())).is<ReturnTypeFor<Repeat, [Date, number?]>>();
});

test('a literal before a union of lists goes first', () => {
  type Send = { (tag: string, value: unknown): 'other'; (tag: 'a', ...rest: [1] | [2, 3]): 'a' };
  typeOf(a<Send>()('a', 1)).is<ReturnTypeFor<Send, ['a', 1]>>();
});

test('two overloads that are assignable to each other', () => {
  type Twins = { (text?: string): ReferenceError; (text?: string): Error };
  typeOf(a<Twins>()('a')).is<ReturnTypeFor<Twins, ['a']>>();
});

test('merged declarations are tried in the order of a call on either entry', () => {
  const timer = setTimeout(() => {}, 1);
  same<ReturnTypeFor<typeof setTimeout, [() => void, number]>, typeof timer>();
});

test('an optional element of a rest tuple takes undefined, also under exactOptionalPropertyTypes', () => {
  same<ReturnTypeFor<(...args: [name?: string]) => 1, [undefined]>, 1>();
  same<ReturnTypeFor<(...args: [name: string]) => 1, [undefined]>, never>();
});
