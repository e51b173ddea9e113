import type * as fs from 'node:fs';
import type { Invoker, OverloadMapper } from 'ts-overloads';
import { test } from 'vitest';
import { a, typeOf } from '../support/same.js';
import type { Convert } from '../support/fixtures.js';

declare const call: Invoker;
declare function open(path: string, as: 'utf8'): 'text';
declare function open(path: string, as?: string): 'bytes';
declare function total(values: number[]): 'list';
declare function total(text: string): 'text';
declare function watch(name: 'a', listener: (count: number) => void): 1;
declare function watch(name: 'b', listener: (text: string) => void): 2;

test('literals and arrays are written as in the direct call', () => {
  typeOf(call(open, 'p', 'utf8')).is<'text'>();
  typeOf(call(total, [1, 2])).is<'list'>();
  typeOf(call(document.createElement, 'a')).is<HTMLAnchorElement>();
  typeOf(
    call(a<{ (options: { mode: 'a'; ids: number[] }): 1; (options: object): 2 }>(), { mode: 'a', ids: [1] }),
  ).is<1>();
});

test('a generic callee widens as in the direct call', () => {
  const wrap = a<<T>(value: T, note?: string) => T[]>();
  typeOf(call(wrap, 1)).is<number[]>();
  typeOf(call(wrap, [1, 2])).is<number[][]>();
  typeOf(call(wrap, { id: 1 })).is<{ id: number }[]>();
  typeOf(call(wrap, a<1>())).is<1[]>();
  typeOf(call(a<<T extends string>(id: T) => `#${T}`>(), 'top')).is<'#top'>();
  typeOf(call(a<<T, K extends keyof T>(of: T, key: K) => T[K]>(), { id: 1, at: 'a' }, 'id')).is<number>();
});

test('callbacks keep their contextual types', () => {
  typeOf(call(watch, 'b', (text) => typeOf(text).is<string>())).is<2>();
  typeOf(call(a<Convert>(), [new Date()], (day) => day.getTime())).is<number[]>();
  typeOf(call(a<Convert>(), [1, 2], (n) => typeOf(n).is<number>())).is<void[]>();
  typeOf(call(a<Date[]>().reduce, (sum, day) => sum + day.getTime(), 0)).is<number>();
  call(a<typeof fs.readFile>(), 'p', { encoding: 'utf8' }, (_, text) => typeOf(text).is<string>());
  call(document.body.addEventListener, 'keyup', (event) => typeOf(event).is<KeyboardEvent>(), { once: true });
  call(a<{ (): 1; (options: { done(at: Date): void }): 2 }>(), { done: (at) => typeOf(at).is<Date>() });
});

test('one plain signature gives every argument its context', () => {
  typeOf(call(a<(seen: Set<string>, make: () => { kind: 'a' }) => 1>(), new Set(), () => ({ kind: 'a' }))).is<1>();
});

test('wrong arguments are refused', () => {
  // @ts-expect-error No overload takes a number.
  call(total, 1);
  // @ts-expect-error The listener is missing.
  call(watch, 'a');
  // @ts-expect-error One too many.
  call((n: number) => n, 1, 2);
  // @ts-expect-error The two must be of one type.
  call(a<<T>(a: T, b: T) => T>(), 1, 'b');
  // @ts-expect-error Not a function.
  call(1);
});

test('with a mapper', () => {
  interface Later extends OverloadMapper {
    result: (...args: this['parameters']) => Promise<this['returnType']>;
  }
  const defer = a<Invoker<Later>>();
  typeOf(defer(open, 'p', 'utf8')).is<Promise<'text'>>();
  typeOf(defer((n: number) => n, 1)).is<Promise<number>>();
  typeOf(defer(a<Convert>(), [1], (n) => n.toFixed())).is<Promise<string[]>>();
});

test('inside a generic function', <Text extends string, Value, F extends (count: number) => 1>() => {
  call(total, a<Text>());
  call(a<Convert>(), a<Value[]>(), (value) => [value]);
  typeOf(call(a<F>(), 1)).is<1>();
  // @ts-expect-error It may be anything.
  call(total, a<Value>());
});

test('an overload that only the constraint of an argument fits', <Row extends { id: number }>() => {
  typeOf(call(a<{ (row: { id: number }, at: Date): 1; (): 2 }>(), a<Row>(), a<Date>())).is<1>();
});
