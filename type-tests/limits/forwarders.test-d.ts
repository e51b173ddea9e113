import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, typeOf } from '../support/same.js';

// Limits that are too rare for the manual. Each title has the reason. A test that fails here has found a gain.

const call = a<O.Invoker>();

test('an argument of type never looks like a callback that has no type yet, and decides nothing', () => {
  const list = a<<T>(item: T) => T[]>();
  typeOf(list(a<never>())).is<never[]>();
  typeOf(call(list, a<never>())).is<unknown[]>();
});

test('a generic call inside a literal is resolved before its parameter is known, so what it leaves open is unknown', () => {
  const fill = a<<T>(item: T, into: { all: Set<T> }) => T>();
  typeOf(fill(new Date(), { all: new Set() })).is<Date>();
  typeOf(call(fill, new Date(), { all: new Set() })).is<unknown>();
});

test('inside a literal, a variable of a literal type cannot be told from a literal, and is widened', () => {
  const [box, one] = [a<<T>(box: { item: T }) => T>(), a<1>()] as const;
  typeOf(box({ item: one })).is<1>();
  typeOf(call(box, { item: one })).is<number>();
});

test('beside a callback without annotations, two arguments for one type parameter are united', () => {
  const pair = a<<T>(first: T, second: T, use: (item: T) => void) => T>();
  // @ts-expect-error The direct call.
  pair(a<Date>(), a<RegExp>(), (item) => item);
  typeOf(call(pair, a<Date>(), a<RegExp>(), (item) => item)).is<Date | RegExp>();
});

test('a property from a spread cannot be told from a written one, and counts as excess among overloads', () => {
  const put = a<{ (row: { id: number }): 1; (row: object): 2 }>();
  typeOf(put({ ...a<{ id: 1; name: 'a' }>() })).is<1>();
  typeOf(call(put, { ...a<{ id: 1; name: 'a' }>() })).is<2>();
});

test('a callee that is written in place is typed before the arguments, so its parameters are any', () => {
  typeOf(call((count) => count, 1)).is<any>();
});

test('a callback inside an object does not type the next, since the object is inferred in one go', () => {
  const chain = a<<A, B>(steps: { first: (day: Date) => A; second: (value: A) => B }) => B>();
  typeOf(chain({ first: (day) => day.getTime(), second: (time) => time.toFixed() })).is<string>();
  // @ts-expect-error The limit.
  call(chain, { first: (day) => day.getTime(), second: (time) => time.toFixed() });
});

test('a bound callback gets its context from the first overload that takes it', () => {
  const watch = a<{ (on: (day: Date) => void, a: 1): 1; (on: (rule: RegExp) => void, b: 2): 2 }>();
  a<O.PartialApplier>()(watch, (value) => void typeOf(value).is<Date>());
});

test('the body of a TaggedMethods cannot name an argument, since no call reads every method to find their length', () => {
  // @ts-expect-error The limit. `...args` works, and so does an annotation.
  const invoke: O.TaggedMethods<{ save(id: number): void; drop(id: number): void }> = (name, id): any => id;
});
