import type { Bind, Invoker, ReturnTypeFor } from 'ts-overloads';

import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

declare const call: Invoker;
interface Bus<Events> {
  on<Name extends keyof Events>(name: Name, listener: (value: Events[Name]) => void): 'added';
}

// Inferring between two such constraints has no end, and would overflow the compiler's stack.
test('a constraint that is an outer type parameter, in an overload that does not fit', <Events>() => {
  type Filtered<T> = ReturnTypeFor<T[]['filter'], [(row: T) => boolean]>;
  same<Filtered<Date>, Date[]>();

  const [bus, name, listener] = a<[Bus<Events>, keyof Events, (value: unknown) => void]>();
  typeOf(bus.on(name, listener)).is<'added'>();
  typeOf(call(bus.on, name, listener)).is<'added'>();
});

test('a waiting Bind can be called', <T, Text extends string>() => {
  const pick = a<{ (at: number, from: T[]): 'index'; (key: string, from: T[]): 'key' }>();
  typeOf(pick(a<Text>(), [])).is<'key'>();
  typeOf(a<Bind<typeof pick, [Text]>>()([])).is<'key'>();
  // @ts-expect-error The list is missing.
  a<Bind<typeof pick, [Text]>>()();
});

test('a waiting ReturnTypeFor can be used as the real result', <T>() => {
  const wrap = a<<Value>(value: Value) => { value: Value }>();
  wrap(a<T>()).value satisfies T;
  a<ReturnTypeFor<typeof wrap, [T]>>().value satisfies T;
  // @ts-expect-error It may be anything.
  a<ReturnTypeFor<typeof wrap, [T]>>().value satisfies string;
});
