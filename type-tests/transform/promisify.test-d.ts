import type * as crypto from 'node:crypto';
import type * as dns from 'node:dns';
import type * as fs from 'node:fs';
import type * as zlib from 'node:zlib';
import type { Redis } from 'ioredis';
import { expectTypeOf } from 'expect-type';
import type { Bind, Curry, OverloadsOf, ParametersByTag, Promisify, ReturnTypeFor, TaggedFunction } from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';
import type { Callable, Form } from '../support/fixtures.js';

type Done<T> = (error: Error | null, value: T) => void;
interface Row {
  (id: number, done: Done<string>): void;
  (id: number, raw: true, done: Done<Uint8Array>): void;
  (ids: number[], done: (error: Error | null) => void): void;
  (id: bigint, done?: Done<Date>): void;
  (name: string): 'sync';
}

test('takes a required or an optional callback', () => {
  const row = {} as Promisify<Row>;
  expectTypeOf(row(7)).toEqualTypeOf<Promise<string>>();
  expectTypeOf(row(7, true)).toEqualTypeOf<Promise<Uint8Array>>();
  expectTypeOf(row([7])).toEqualTypeOf<Promise<void>>();
  expectTypeOf(row(7n)).toEqualTypeOf<Promise<Date>>();
  // @ts-expect-error That overload has no callback.
  row('name');
});

test('other shapes of callback', () => {
  same<Promisify<(a: 1, b?: 2, done?: Done<3>) => void>, (a: 1, b?: 2) => Promise<3>>();
  same<Promisify<(...args: [...keys: string[], done: Done<3>]) => void>, (...keys: string[]) => Promise<3>>();
  same<Promisify<(done: (...result: [Error] | [null, 3]) => void) => void>, () => Promise<3>>();
  same<Promisify<(done: (error: any, first: 1, second: 2) => void) => void>, () => Promise<1>>();
  same<Promisify<(done: () => void) => void>, () => Promise<void>>();
  same<ThisParameterType<Promisify<(this: Date, done: Done<3>) => void>>, Date>();
});

test('what is not error-first is left out', () => {
  same<Promisify<typeof fs.exists>, never>();
  same<Promisify<{ (): void; (value: any): void; (...all: Done<1>[]): void }>, never>();
});

test('agrees with the promise forms that Node declares', () => {
  type Result<F extends Callable, Args extends unknown[]> = Awaited<ReturnTypeFor<F, Args>>;
  type Agree<F extends Callable, Declared extends Callable, Args extends unknown[]> = [
    Result<Promisify<F>, Args>,
    Result<Declared, Args>,
  ];
  type Twice<T> = [T, T];
  type Bytes = Result<typeof fs.promises.readFile, [string]>;

  same<Agree<typeof fs.readFile, typeof fs.promises.readFile, [string, 'utf8']>, Twice<string>>();
  same<Agree<typeof fs.readFile, typeof fs.promises.readFile, [string]>, Twice<Bytes>>();
  same<Agree<typeof fs.stat, typeof fs.promises.stat, [string, { bigint: true }]>, Twice<fs.BigIntStats>>();
  same<Agree<typeof fs.mkdir, typeof fs.promises.mkdir, [string, { recursive: true }]>, Twice<string | undefined>>();
  same<Agree<typeof fs.unlink, typeof fs.promises.unlink, [string]>, Twice<void>>();
  same<Agree<typeof zlib.gzip, typeof zlib.gzip.__promisify__, [string]>, Twice<Bytes>>();
  same<Agree<typeof dns.resolve4, typeof dns.promises.resolve4, [string, { ttl: true }]>, Twice<dns.RecordWithTtl[]>>();
  same<Agree<typeof dns.resolve, typeof dns.promises.resolve, [string, 'MX']>, Twice<dns.MxRecord[]>>();
  same<Result<Promisify<typeof crypto.randomBytes>, [16]>, Bytes>();
  same<Result<Promisify<typeof crypto.scrypt>, [string, string, 16]>, Bytes>();
  // Node gathers several values into an object for these, which a callback's type does not show.
  same<Agree<typeof dns.lookup, typeof dns.promises.lookup, [string]>, [string, dns.LookupAddress]>();
});

test('keeps each ioredis overload that has a callback', () => {
  (({}) as Promisify<Redis['sort']>)('key', 'GET', 'a*', 'DESC', 'ALPHA');
  same<OverloadsOf<Promisify<Redis['sort']>>['length'], 96>();
});

test('reads every overload of a callback', () => {
  same<Promisify<(done: { (error: null, value: Date): void; (error: Error): void }) => void>, () => Promise<Date>>();
});

test('what merely shares a property with Error is no error', () => {
  same<Promisify<(visit: (user: { name: string }, index: number) => void) => void>, never>();
  same<Promisify<(visit: (user: { name?: string } | null, index: number) => void) => void>, never>();
});

test('a generic overload stays generic [generics]', () => {
  const read = a<Promisify<<K extends keyof Form>(key: K, done: Done<Form[K]>) => void>>();
  typeOf(read('age')).is<Promise<number>>();
  typeOf(a<Promisify<<T>(value: T, done?: Done<T>) => void>>()(new Date())).is<Promise<Date>>();
});

test('Promisify and Curry do not wait for an outer type parameter in a constraint or a later parameter [generics]', () => {
  interface Row {
    id: number;
    name: string;
  }

  const scope = <Value, Name extends string>() => {
    type Save = <Row extends { value: Value }>(row: Row, done: (error: Error | null, saved: Row) => void) => void;
    const saved = a<Promisify<Save>>()(a<{ value: Value; id: 1 }>());
    same<typeof saved, Promise<{ value: Value; id: 1 }>>();
    // @ts-expect-error The value is missing.
    a<Promisify<Save>>()({ id: 1 });

    const greet = a<Curry<(times: number, name: Name) => Date>>()(1);
    greet(a<Name>()) satisfies Date;
    // @ts-expect-error Not every string is a `Name`.
    greet('Ada');
  };
  scope();
});

test('a parameter after a generic rest element keeps its place [generics]', () => {
  type Done = (error: Error | null, count: number) => void;
  type Run = <Job extends 'resize' | 'flush'>(
    job: Job,
    ...args: [...{ resize: [number]; flush: [] }[Job], Done]
  ) => Job;
  same<ParametersByTag<Run, 'resize'>, ['resize', number, Done]>();
  a<Bind<Run, ['resize']>>()(1, a<Done>());
  // @ts-expect-error The callback is last.
  a<Bind<Run, ['resize']>>()(a<Done>(), 1);

  type Either = <Args extends [string] | [number]>(...args: [...Args, Done]) => void;
  same<Promisify<Either>, (...args: [string] | [number]) => Promise<number>>();
  same<Bind<Either, [Date]>, never>();
  same<
    Promisify<<Args extends unknown[]>(...args: [...Args, Done]) => void>,
    (...args: unknown[]) => Promise<number>
  >();
});

test('a generic rest element whose constraint is one list keeps the parameter after it', () => {
  type Save = <Args extends [name: string]>(...args: [...Args, done: (error: Error | null, id: 1) => void]) => void;
  same<Promisify<Save>, (name: string) => Promise<1>>();
});

test('a body must give what the callback of the constraint does', () => {
  type Counting = (done: (error: Error | null, count: number) => void) => void;
  // @ts-expect-error The callback gives a number.
  <F extends Counting>() => (async () => 'text') satisfies Promisify<F>;
});

test('a tag stays with its arguments [generics]', () => {
  interface Acks {
    save: [text: string, done: (error: Error | null, id: number) => void];
    wave: [to: Date];
  }

  typeOf(a<Promisify<TaggedFunction<Acks>>>()('save', 'text')).is<Promise<number>>();
  // @ts-expect-error A mistake.
  a<Promisify<<Tag extends keyof Acks>(tag: Tag, ...args: Acks[Tag]) => void>>()('wave', 'text');
});

test('an error of a type without keys is an error', () => {
  same<Promisify<(done: (error: object | null, size: number) => void) => void>, () => Promise<number>>();
  same<Promisify<(done: (user: { name: string }, size: number) => void) => void>, never>();
});

test('what counts as the error of a callback', () => {
  type Promised<Failure> = Promisify<(done: (error: Failure, size: number) => void) => void>;
  type Size = () => Promise<number>;
  same<Promised<{ message: string; code: number } | null>, Size>();
  same<Promised<any> | Promised<unknown>, Size>();
  same<Promised<{ message?: string; code: number } | null>, never>();
});

test('a last parameter that is no callback, or a rest parameter, gives no overload', () => {
  same<Promisify<(size: number) => void>, never>();
  same<Promisify<(...callbacks: ((error: Error | null) => void)[]) => void>, never>();
  same<Promisify<() => void>, never>();
});
