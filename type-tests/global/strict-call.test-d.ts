import type {} from 'ts-overloads/strict-call';
import { test } from 'vitest';
import { a, typeOf } from '../support/same.js';
import type { Convert } from '../support/fixtures.js';

declare function seek(to: string): 'label';
declare function seek(to: number, exact: boolean): 'index';
declare function wrap<T>(value: T): T[];

test('call and apply see every overload', () => {
  typeOf(seek.call(null, 'a')).is<'label'>();
  typeOf(seek.apply(null, ['a'])).is<'label'>();
  typeOf(seek.apply(null, [1, true])).is<'index'>();
  typeOf(seek.apply(null, a<readonly [string]>())).is<'label'>();
  typeOf(a<{ (): 1; (a: 1): 2 }>().apply(null)).is<1>();
  // @ts-expect-error No overload takes just a number.
  seek.call(null, 1);
  // @ts-expect-error Likewise.
  seek.apply(null, [1]);
});

test('and apply a generic one', () => {
  typeOf(wrap.call(null, new Date())).is<Date[]>();
  typeOf(wrap.apply(null, [1])).is<number[]>();
  typeOf(document.createElement.call(document, 'a')).is<HTMLAnchorElement>();
  typeOf(a<Convert>().call(null, [1], (n) => n.toFixed())).is<string[]>();
});

test('the receiver chooses among overloads', () => {
  const describe = a<{ (this: Date, a: 1): 'date'; (this: RegExp, a: 1): 'pattern' }>();
  typeOf(describe.call(new Date(), 1)).is<'date'>();
  // @ts-expect-error Neither takes a string.
  describe.call('a', 1);
});

test('the receiver decides type parameters too', () => {
  const put = a<<T>(this: { state: T }, next: T) => T>();
  const store = { state: new Date(), put };
  typeOf(store.put(new Date())).is<Date>();
  typeOf(put.call(store, new Date())).is<Date>();
  // @ts-expect-error The state is a Date.
  put.call(store, 'text');
});

test('apply gives a callback its context, and keeps a literal fresh', () => {
  const counts = [1];
  typeOf(counts.reduce.apply(counts, [(text, count) => text + count.toFixed(), ''])).is<string>();
  // @ts-expect-error A misspelt option.
  a<(options: { retries?: number; quiet?: boolean }) => void>().apply(null, [{ retrys: 1, quiet: true }]);
});

test('inside a generic function', <T>() => {
  const rows = a<T[]>();
  typeOf(rows.filter.call(rows, a<(row: T) => boolean>())).is<T[]>();
});

test('a receiver that is a bare type parameter', () => {
  const read = a<<T, K extends keyof T>(this: T, key: K) => T[K]>();
  typeOf(read.call(a<{ id: number }>(), 'id')).is<number>();
  // @ts-expect-error It has no such key.
  read.call(a<{ id: number }>(), 'name');
});

test('a list of callbacks alone gets its contexts', () => {
  const watch = a<{ (start: (at: Date) => void, end: (count: number) => void): 1; (name: string, at: Date): 2 }>();
  typeOf(watch.apply(null, [(at) => at.getTime(), (count) => count.toFixed()])).is<1>();
  // @ts-expect-error A number has no time.
  watch.apply(null, [(at) => at.getTime(), (count) => count.getTime()]);
});

test('apply takes a variable as it is, and gives a callback in a literal its context', () => {
  const list = a<[number]>();
  typeOf(wrap.apply(null, list)).is<number[]>();
  typeOf(wrap.apply(null, a<[1]>())).is<1[]>();
  typeOf(a<Convert>().apply(null, [[1], (size) => size.toFixed()])).is<string[]>();
});

test('the last overload wins where an earlier one takes all its calls, as in a merged interface', () => {
  const hidden = a<{ (size: number): 'earlier'; (size: 1 | 2): 'last' }>();
  typeOf(hidden.call(null, 1)).is<'last'>();
  const apart = a<{ (size: 1 | 2): 'earlier'; (size: number): 'last' }>();
  typeOf(apart.call(null, 1)).is<'earlier'>();
});
