import { expectTypeOf } from 'expect-type';
import type { BindMethods } from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';
import type { Convert } from '../support/fixtures.js';

interface Checks {
  count: { (data: string, message?: string): number; (data: unknown, message?: string): null };
  isEmpty?(data: string): boolean;
  readonly label: string;
  extra: any;
}

test('binds a type parameter', () => {
  const withValue = {} as <Value>(value: Value) => BindMethods<Checks, [Value]>;
  expectTypeOf(withValue('12').count()).toEqualTypeOf<number>();
  expectTypeOf(withValue({}).count('not a number')).toEqualTypeOf<null>();
});

test('keeps other properties and modifiers', () => {
  type Bound = BindMethods<Checks, [string]>;
  same<Pick<Bound, 'label' | 'extra'>, { readonly label: string; extra: any }>();
  same<Bound['isEmpty'], (() => boolean) | undefined>();
  same<BindMethods<{ parse(text: string): 1 }, [number]>['parse'], never>();
});

test('a generic method keeps what the arguments leave open [generics]', () => {
  typeOf(a<BindMethods<{ convert: Convert }, [Date[]]>>().convert((day) => day.getTime())).is<number[]>();
});

test('a property that is any stays so', () => {
  same<BindMethods<{ data: any; at(day: Date): 1 }, [Date]>, { data: any; at: () => 1 }>();
});
