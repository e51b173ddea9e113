import type { Redis } from 'ioredis';
import { expectTypeOf } from 'expect-type';
import type { Overloaded, OverloadsOf, TooManyOverloads } from 'ts-overloads';
import { test } from 'vitest';
import { a, same } from '../support/same.js';
import type { Lookup, Sort } from '../support/fixtures.js';

test('joins functions in order', () => {
  const flip = {} as Overloaded<[(n: number) => string, (s: string) => number, (value: unknown) => null]>;
  expectTypeOf(flip(1)).toEqualTypeOf<string>();
  expectTypeOf(flip('1')).toEqualTypeOf<number>();
  same<OverloadsOf<Overloaded<OverloadsOf<Lookup>>>, OverloadsOf<Lookup>>();
  same<Overloaded<readonly [() => 1]>, () => 1>();
  same<Overloaded<[]>, never>();
  same<Overloaded<TooManyOverloads>, TooManyOverloads>();
  // @ts-expect-error Not a function.
  expectTypeOf<Overloaded<[string]>>();
});

test('loses none that an intersection would', () => {
  const sort = {} as Overloaded<OverloadsOf<Sort>>;
  sort('key', 'a*', 'ASC');
  sort('key', 'a*', 'DESC');
  // @ts-expect-error No overload takes this order.
  sort('key', 'a*', 'RANDOM');
  same<OverloadsOf<Overloaded<OverloadsOf<Redis['sort']>>>['length'], 144>();

  const either = {} as Overloaded<[(...args: [1, 'a'] | [2]) => void, (...args: [1, 'b'] | [2]) => void]>;
  either(1, 'a');
  either(1, 'b');

  const nested = {} as Overloaded<[(keys: [...string[], 'ASC']) => void, (keys: [...string[], 'DESC']) => void]>;
  nested(['a', 'DESC']);

  const detached = {} as Overloaded<[(this: Date) => 1, () => 1]>;
  detached();
});

test('keeps a generic function generic', () => {
  const wrap = {} as Overloaded<[() => null, <T>(value: T) => T[]]>;
  expectTypeOf(wrap(new Date())).toEqualTypeOf<Date[]>();
});

test('an element with overloads of its own loses none', () => {
  a<Overloaded<[Sort, (count: number) => 2]>>()('a', 'DESC');
  same<OverloadsOf<Overloaded<[Sort, (count: number) => 2]>>['length'], 3>();
});

test('an array of no fixed length gives its element', () => {
  same<Overloaded<((id: number) => Date)[]>, (id: number) => Date>();
});

test('while it waits for a type parameter, it has each of its overloads', () => {
  void (<F extends (id: number) => Date>(both: Overloaded<[F, (name: string) => RegExp]>) => {
    both(1) satisfies Date;
    both('a') satisfies RegExp;
    // @ts-expect-error Neither takes a boolean.
    both(true);
  });
});
