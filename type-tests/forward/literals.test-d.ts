import { a, typeOf } from '../support/same.js';
import type { Invoker } from 'ts-overloads';
import { test } from 'vitest';

// Whether a literal stays one, and an array is a tuple, depends on the part of the parameter that it is written for.
// Each case has the direct call, and then ours.

declare const call: Invoker;

test('each element of a tuple has its own context', () => {
  const pair = a<<K extends string, V>(entry: [K, V]) => { key: K; value: V }>();
  typeOf(pair(['a', 'b'])).is<{ key: 'a'; value: string }>();
  typeOf(call(pair, ['a', 'b'])).is<{ key: 'a'; value: string }>();
});

test('the elements of an array, or of an iterable, share one', () => {
  const keys = a<<K extends string, V>(keys: K[], values: V[]) => { key: K; value: V }>();
  typeOf(keys(['a', 'b'], ['c'])).is<{ key: 'a' | 'b'; value: string }>();
  typeOf(call(keys, ['a', 'b'], ['c'])).is<{ key: 'a' | 'b'; value: string }>();

  const each = a<<K extends string>(keys: Iterable<K>) => { key: K }>();
  typeOf(each(['a', 'b'])).is<{ key: 'a' | 'b' }>();
  typeOf(call(each, ['a', 'b'])).is<{ key: 'a' | 'b' }>();
});

test('a constraint is the context of what is inside a literal', () => {
  const keep = a<<T extends { mode: 'read' | 'write'; name: string; sizes: [number, number] }>(options: T) => T>();
  type Kept = { mode: 'read'; name: string; sizes: [number, number]; extra: string };
  typeOf(keep({ mode: 'read', name: 'a', sizes: [1, 2], extra: 'b' })).is<Kept>();
  typeOf(call(keep, { mode: 'read', name: 'a', sizes: [1, 2], extra: 'b' })).is<Kept>();
});

test('a primitive constraint keeps a literal of its own kind only', () => {
  const keep = a<<S extends string, N extends number, B extends bigint>(all: { s: S; n: N; b: B }) => [S, N, B]>();
  typeOf(keep({ s: 'a', n: 1, b: 2n })).is<['a', 1, 2n]>();
  typeOf(call(keep, { s: 'a', n: 1, b: 2n })).is<['a', 1, 2n]>();

  const mixed = a<<T extends string | Date, U extends number | object>(all: { t: T; u: U }) => [T, U]>();
  typeOf(mixed({ t: 'a', u: 1 })).is<['a', 1]>();
  typeOf(call(mixed, { t: 'a', u: 1 })).is<['a', 1]>();
});

test('string beside a type parameter keeps no literal', () => {
  const held = a<<T extends { name: string | number; length?: number } | string>(options: T) => T>();
  typeOf(held({ name: 'a', length: 1 })).is<{ name: string; length: number }>();
  typeOf(call(held, { name: 'a', length: 1 })).is<{ name: string; length: number }>();
});

test('an array literal is a tuple for a spread type parameter, and for a type that is mapped over one', () => {
  const spread = a<<T extends unknown[]>(items: [...T]) => T>();
  typeOf(spread([1, 'a'])).is<[number, string]>();
  typeOf(call(spread, [1, 'a'])).is<[number, string]>();

  const unbox = a<<T extends unknown[]>(items: { [K in keyof T]: { value: T[K] } }) => T>();
  typeOf(unbox([{ value: 1 }, { value: 'a' }])).is<[number, string]>();
  typeOf(call(unbox, [{ value: 1 }, { value: 'a' }])).is<[number, string]>();
});

test('and an array for a bare type parameter, whatever its constraint', () => {
  const list = a<<T extends unknown[]>(items: T) => T>();
  typeOf(list([1, 'a'])).is<(number | string)[]>();
  typeOf(call(list, [1, 'a'])).is<(number | string)[]>();

  const sizes = a<<T extends { size: number }>(item: T, more: T[]) => T>();
  typeOf(call(sizes, { size: 1 }, [])).is<{ size: number }>();
});

test('a const type parameter keeps the literals inside an argument', () => {
  const keep = a<<const T, U>(options: { kept: T; widened: U }) => [T, U]>();
  typeOf(keep({ kept: 1, widened: 2 })).is<[1, number]>();
  typeOf(call(keep, { kept: 1, widened: 2 })).is<[1, number]>();
});
