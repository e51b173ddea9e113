import type { Redis } from 'ioredis';
import { expectTypeOf } from 'expect-type';
import type { OptionArgs, OverloadsOf } from 'ts-overloads';
import { test } from 'vitest';
import { a, same } from '../support/same.js';
import type { IsKind, Lookup, Sort } from '../support/fixtures.js';

test('lists every signature in order', () => {
  same<
    OverloadsOf<Lookup>,
    [
      (id: number) => 'by id',
      (email: string, exact?: boolean) => 'by email',
      (this: Date, ...ages: number[]) => 'by age',
    ]
  >();
  same<OverloadsOf<() => void>, [() => void]>();
  same<OverloadsOf<((a: 1) => 1) & ((a: 2) => 2) & { version: string }>, [(a: 1) => 1, (a: 2) => 2]>();
});

test('keeps this', () => {
  same<ThisParameterType<OverloadsOf<Lookup>[2]>, Date>();
  same<ThisParameterType<OverloadsOf<Lookup>[0]>, unknown>();
  same<ThisParameterType<OverloadsOf<(this: any) => 1>[0]>, any>();
  same<ThisParameterType<OverloadsOf<(this: void) => 1>[0]>, void>();
  interface Chain {
    (step: number): this;
    (): void;
    name: 'chain';
  }
  same<ReturnType<OverloadsOf<Chain>[0]>, Chain>();
});

test('unions, never, any and what is not callable', () => {
  same<OverloadsOf<(() => 1) | ((a: 2) => 2)>, [() => 1] | [(a: 2) => 2]>();
  same<OverloadsOf<never>, never>();
  same<OverloadsOf<any>, [(...args: any[]) => any]>();
  // @ts-expect-error Not callable.
  expectTypeOf<OverloadsOf<{ size: number }>>();
});

test('a type parameter reads as its constraint', () => {
  interface Zip {
    (): [];
    <A extends string>(a: A): [A];
    <A, B>(a: A, b: B): [A, B];
    <A, B, C>(a: A, b: B, c: C): [A, B, C];
    <A, B, C, D>(a: A, b: B, c: C, d: D): [A, B, C, D];
  }
  same<OverloadsOf<Zip>['length'], 5>();
  same<OverloadsOf<Zip>[1], (a: string) => [string]>();
});

test('repeats stay, wherever they stand', () => {
  same<OverloadsOf<{ (): 1; (): 1; (): 1 }>['length'], 3>();
  same<OverloadsOf<{ (): 1; (): 2; (): 1; (): 1; (): 2 }>, [() => 1, () => 2, () => 1, () => 1, () => 2]>();
  same<OverloadsOf<{ (n: number): 0; (key: string): 1; (key: string): 2 }>['length'], 3>();
  same<OverloadsOf<typeof console.group>['length'], 2>();
});

test('unusual parameter lists', () => {
  same<OverloadsOf<(name: 'saved', payload: void) => void>['length'], 1>();
  same<OverloadsOf<(...args: never) => 'done'>, [(...args: never) => 'done']>();
  same<Parameters<OverloadsOf<Sort>[1]>, [string, ...string[], 'DESC']>();
  same<OverloadsOf<Redis['sort']>['length'], 144>();
});

test('guards', () => {
  same<OverloadsOf<IsKind>[0], (value: unknown, kind: 'text') => value is string>();
  same<OverloadsOf<IsKind>[1], (value: unknown, kind: 'filled') => boolean>();
  same<OverloadsOf<(input?: any) => input is Date>, [(value?: any) => value is Date]>();
  same<OverloadsOf<(input: unknown) => input is unknown>, [(value: unknown) => value is unknown]>();
  same<OverloadsOf<(input: unknown) => input is never>, [(value: unknown) => value is never]>();
  same<ThisParameterType<OverloadsOf<(this: Date, input: unknown) => input is 1>[0]>, Date>();
});

test('assertions', () => {
  same<OverloadsOf<IsKind>[2], (value: unknown, kind: 'count', orThrow: true) => asserts value is number>();
  same<
    OverloadsOf<{ (ok: unknown, why?: string): asserts ok; (ok: unknown, code: number): void }>,
    [(value: unknown, why?: string) => asserts value, (ok: unknown, code: number) => void]
  >();
  const assertCount: OverloadsOf<IsKind>[2] = () => {};
  const input: unknown = 1;
  assertCount(input, 'count', true);
  expectTypeOf(input).toEqualTypeOf<number>();
});

test('a signature may mention an outer type parameter', <Item>() => {
  const put = {} as OverloadsOf<{ (item: Item): Item; (item: Item, index: number): void }>;
  const item: Item = put[0]({} as Item);
  put[1](item, 1);
});

test('a predicate on the second to fourth parameter', () => {
  type Second = (kind: 'date', input: unknown) => input is Date;
  type Third = (a: 1, b: 2, input?: unknown, ...more: 3[]) => asserts input is Date;
  type Fourth = (this: Date, a: 1, b: 2, c: 3, ok: boolean) => asserts ok;
  same<OverloadsOf<Second & Third & Fourth>, [Second, Third, Fourth]>();
});

test('a rest parameter that no list fits does not make the result any', () => {
  interface Jobs {
    resize: [width: number];
    say: [text: string];
    flush: [];
  }
  const queue = a<<Job extends keyof Jobs>(day: Date, job: Job, ...args: OptionArgs<Jobs, Job>) => void>();

  // @ts-expect-error A mistake.
  const listed: OverloadsOf<typeof queue> = 5;
  // @ts-expect-error The same for a signature that has nothing of ours.
  const hopeless: OverloadsOf<(first: 0, ...rest: [1] & [1, 2]) => void> = 5;
});

test('a guard is found on a lone overload among many, on a parameter or on this', () => {
  type Plain<Tag> = { (tag: Tag, a: 1): 1; (tag: Tag, a: 2): 2; (tag: Tag, a: 3): 3 };
  type Many = ((value: unknown) => value is Date) & Plain<'a'> & Plain<'b'> & Plain<'c'>;
  same<OverloadsOf<Many>[0], (value: unknown) => value is Date>();

  interface Shape {
    is(kind: 'date'): this is Date;
    is(kind: string): boolean;
  }
  same<OverloadsOf<Shape['is']>[1], (kind: string) => boolean>();
  const shape = a<object & { is: OverloadsOf<Shape['is']>[0] }>();
  if (shape.is('date')) shape satisfies Date;
  // @ts-expect-error It is narrowed only where the guard holds.
  else shape satisfies Date;
});

test('a bare assertion is found on each of the first four parameters', () => {
  type Second = (label: string, condition: unknown) => asserts condition;
  type Fourth = (a: 1, b: 2, c: 3, condition: boolean) => asserts condition;
  same<OverloadsOf<Second & Fourth & (() => void)>, [Second, Fourth, () => void]>();
});
