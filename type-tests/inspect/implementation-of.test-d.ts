import { expectTypeOf } from 'expect-type';
import type { ImplementationOf } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { Lookup } from '../support/fixtures.js';

interface Area {
  (side: number): number;
  (label: string, side: number): string;
}

test('covers every overload, and narrows', () => {
  const area: ImplementationOf<Area> = (...args) =>
    args.length === 1 ? args[0] ** 2 : `${args[0].trim()}: ${args[1] ** 2}`;
  expectTypeOf((area as Area)(1)).toEqualTypeOf<number>();
  // @ts-expect-error No overload returns a boolean.
  expectTypeOf<ImplementationOf<Area>>(() => true);
});

test('has a receiver only if every overload does', () => {
  same<ThisParameterType<ImplementationOf<{ (this: Date): 1; (this: RegExp, a: 1): 2 }>>, Date | RegExp>();
  same<ThisParameterType<ImplementationOf<Lookup>>, unknown>();
});
