import { test } from 'vitest';
import type { FactoryOf, OverloadsOf, ReturnTypeFor } from 'ts-overloads';
import { a, same, typeOf } from '../support/same.js';
import type { Cell } from '../support/fixtures.js';

declare class Tile {
  constructor(side: number);
  constructor(label: string, width: number, height: number);
  static count: number;
  area: number;
}

test('has the overloads of the constructor', () => {
  same<
    OverloadsOf<FactoryOf<typeof Tile>>,
    [(side: number) => Tile, (label: string, width: number, height: number) => Tile]
  >();
  same<keyof FactoryOf<typeof Tile>, never>();
  same<FactoryOf<abstract new (a: 1) => Date>, (a: 1) => Date>();
  same<FactoryOf<never>, never>();
});

test('keeps type parameters [generics]', () => {
  same<FactoryOf<new <T extends object>(value: T) => Cell<T>>, <T extends object>(value: T) => Cell<T>>();
  typeOf(a<FactoryOf<typeof Cell>>()<Date>()).is<Cell<Date>>();
  same<ReturnTypeFor<FactoryOf<SetConstructor>, [Date[]]>, Set<Date>>();
  typeOf(a<FactoryOf<SetConstructor>>()(new Set([1]))).is<Set<number>>();
  typeOf(a<FactoryOf<MapConstructor>>()(a<[string, Date][]>())).is<Map<string, Date>>();
  typeOf(a<FactoryOf<PromiseConstructor>>()<Date>((resolve) => resolve(new Date()))).is<Promise<Date>>();
});

test('a literal still goes first', () => {
  typeOf(a<FactoryOf<{ new (kind: string): Date; new (kind: 'a'): RegExp }>>()('a')).is<RegExp>();
});

declare class Lazy<T> {
  private constructor(make: () => T);
  value: T;
}

test('a private constructor [generics]', () => {
  typeOf(a<FactoryOf<typeof Lazy>>()(() => new Date())).is<Lazy<Date>>();
});
