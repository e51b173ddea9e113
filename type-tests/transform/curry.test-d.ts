import { test } from 'vitest';
import type { Curry, OverloadsOf, TaggedFunction } from 'ts-overloads';
import { a, same, typeOf } from '../support/same.js';
import type { Convert, Form, Job, Run } from '../support/fixtures.js';

test('takes one required argument at a time', () => {
  same<Curry<(a: 1, b: 2, c: 3) => 4>, (a: 1) => (b: 2) => (c: 3) => 4>();
  same<Curry<(a: 1, b: 2, c?: 3, ...more: 4[]) => 5>, (a: 1) => (b: 2, c?: 3, ...more: 4[]) => 5>();
  same<Curry<(a?: 1) => 2>, (a?: 1) => 2>();
  same<Curry<() => 1>, () => 1>();
  same<Curry<never>, never>();
});

test('overloads that start alike share a step', () => {
  const curried = a<Curry<{ (id: number, as: 'text'): string; (id: number, as: 'date'): Date; (all: true): null }>>();
  typeOf(curried(1)('text')).is<string>();
  typeOf(curried(1)('date')).is<Date>();
  typeOf(curried(true)).is<null>();
});

test('a wider start hides no narrower one', () => {
  const curried = a<Curry<{ (id: string | number, as: 'text'): string; (id: number, as: 'date'): Date }>>();
  typeOf(curried(1)('date')).is<Date>();
  typeOf(curried(1)('text')).is<string>();
  // @ts-expect-error Only a number has a date.
  curried('a')('date');
});

test('generics stay [generics]', () => {
  typeOf(a<Curry<Convert>>()([new Date()])((day) => day.getTime())).is<number[]>();
  typeOf(a<Curry<<T, K extends keyof T>(of: T, key: K) => T[K]>>()(a<Form>())('age')).is<number>();
  typeOf(a<Curry<<T>(at: Date, value: T) => T[]>>()(new Date())(1)).is<number[]>();
  a<Curry<Job['on']>>()('done')((code) => typeOf(code).is<number>());
  typeOf(a<Curry<Run>>()('resize', 1, 2)).is<void>();
});

test('many generic steps [generics]', () => {
  typeOf(a<Curry<<A, B, C, D, E>(a: A, b: B, c: C, d: D, e: E) => [A, E]>>()(a<1>())(2)(3)(4)(a<5>())).is<[1, 5]>();
});

test('the first step keeps this', () => {
  type Move = Curry<(this: Date, x: number, y: number) => string>;
  same<ThisParameterType<Move>, Date>();
  typeOf(a<Move>().call(new Date(), 1)(2)).is<string>();
});

test('a union of lists is one step', () => {
  const move = a<Curry<(...args: [x: 1, y: 1] | [to: 'home', fast: true]) => string>>();
  typeOf(move(1)(1)).is<string>();
  typeOf(move('home')(true)).is<string>();
  // @ts-expect-error That is of the other list.
  move(1)(true);
});

test('a tag decides the steps after it [generics]', () => {
  const send = a<Curry<TaggedFunction<{ move: [x: number, y: number]; say: [text: string] }, 'sent'>>>();
  typeOf(send('move')(1)(2)).is<'sent'>();
  typeOf(send('say')('')).is<'sent'>();
  // @ts-expect-error That is for the other tag.
  send('say')(1);
});

test('the first step is generic only where it decides the next', () => {
  type Method = Curry<(this: Date, ...args: ['move', number] | ['say', string]) => void>;
  same<ThisParameterType<Method>, Date>();
  same<Curry<(...args: [1, Date] | [2, Date]) => void>, (value: 1 | 2) => (at: Date) => void>();
  same<Curry<(...args: [Date, 1] | [Date, 2, 2]) => void>, (at: Date) => (...args: [1] | [2, 2]) => void>();
});

test('overloads that start alike have one step', () => {
  type Steps = Curry<{ (id: number, as: 'text'): string; (id: number, as: 'date'): Date; (name: string, as: 1): 1 }>;
  same<OverloadsOf<Steps>['length'], 2>();
});

test('a last step is not lost beside one that looks like it', () => {
  type Run = { (done: (...args: [...Date[], 1]) => void): 1; (done: (...args: [...Date[], 2]) => void): 2 };
  same<OverloadsOf<Curry<Run>>['length'], 2>();
});
