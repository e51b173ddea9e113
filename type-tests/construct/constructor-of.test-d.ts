import { test } from 'vitest';
import type { Bind, ConstructorOf, ConstructorOverloadsOf, FactoryOf } from 'ts-overloads';
import { a, same, typeOf } from '../support/same.js';
import type { Cell, Sort } from '../support/fixtures.js';

test('has the overloads of the function', () => {
  const Loader = a<ConstructorOf<{ (id: number): Date; (name: string, exact?: boolean): RegExp }>>();
  typeOf(new Loader(1)).is<Date>();
  typeOf(new Loader('a')).is<RegExp>();
  // @ts-expect-error It cannot be called.
  Loader(1);
  same<ConstructorOf<never>, never>();
});

test('keeps type parameters [generics]', () => {
  same<ConstructorOf<<T>(value: T) => Cell<T>>, new <T>(value: T) => Cell<T>>();
});

test('binds a constructor, with FactoryOf', () => {
  const Year = a<ConstructorOf<Bind<FactoryOf<DateConstructor>, [2020, 1]>>>();
  typeOf(new Year(1)).is<Date>();
  // @ts-expect-error A day is a number.
  new Year('first');
});

test('loses no look-alike, and takes nothing for a mixin', () => {
  same<ConstructorOverloadsOf<ConstructorOf<Sort>>['length'], 2>();
  typeOf(new (a<ConstructorOf<{ (id: number): Date; (...args: any[]): RegExp }>>())(1)).is<Date>();
});

test('a constructor that takes anything is no mixin, and stays beside the others', () => {
  type Make = ConstructorOf<{ (id: number): Date; (...args: any[]): RegExp }>;
  typeOf(new (a<Make>())(1)).is<Date>();
  typeOf(new (a<Make>())('a')).is<RegExp>();
});
