import type { Pipe } from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

declare function flow<Steps extends ((...args: never) => unknown)[]>(...steps: Steps): Pipe<Steps>;

declare function parse(day: Date): number;
declare function parse(text: string, separator?: string): string[];
declare function head<T>(items: T[]): T;
declare function wrap<T>(value: T): Set<T>;

test('has each overload of the first step [generics]', () => {
  typeOf(wrap(parse(new Date()))).is<Set<number>>();
  typeOf(flow(parse, wrap)(new Date())).is<Set<number>>();
  typeOf(flow(parse, wrap)('a')).is<Set<string[]>>();
  typeOf(flow(parse)(new Date())).is<number>();
});

test('resolves each later step as a call would [generics]', () => {
  typeOf(flow(parse, head, parse)('a,b', ',')).is<string[]>();
});

test('a generic first step stays generic [generics]', () => {
  typeOf(flow(head, parse)([new Date()])).is<number>();
  typeOf(flow(head, parse)(['a'])).is<string[]>();
  typeOf(flow(head, wrap, wrap)([new Date()])).is<Set<Set<Date>>>();
});

test('drops an overload whose result is refused [generics]', () => {
  same<Pipe<[typeof parse, typeof head]>, (text: string, separator?: string) => string>();
  same<Pipe<[() => boolean, typeof parse]>, never>();
  same<Pipe<[typeof wrap, typeof parse]>, never>();
});

test('a step that never returns is no refusal', () => {
  same<Pipe<[() => 1, (count: number) => never]>, () => never>();
});

test('keeps this [generics]', () => {
  same<Pipe<[(this: Date) => string, typeof wrap]>, (this: Date) => Set<string>>();
});

test('no steps, and an unknown number of them', () => {
  typeOf(flow()(a<Date>())).is<Date>();
  typeOf(flow(parse, ...a<(typeof wrap)[]>())('a')).is<unknown>();
});

test('a list of steps of unknown length takes anything', () => {
  same<Pipe<((value: number) => string)[]>, (...args: any[]) => unknown>();
});
