import type { AmbiguousOverloads, UnreachableOverloads } from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

test('finds what an earlier overload takes whole', () => {
  same<UnreachableOverloads<{ (value: object): 1; (value: Date): 2 }>, [(value: Date) => 2]>();
  same<
    UnreachableOverloads<{ (a: string): 1; (a: string): 2; (a: 'x' | 'y'): 3 }>,
    [(a: string) => 2, (a: 'x' | 'y') => 3]
  >();
  same<UnreachableOverloads<{ (): 1; (a: string | undefined): 2; (a?: string): 3 }>, [(a?: string) => 3]>();
  same<UnreachableOverloads<{ (event: Event): 1; (event: MouseEvent): 2 }>, [(event: MouseEvent) => 2]>();
});

test('a sound function gives an empty list', () => {
  same<UnreachableOverloads<{ (value: Date): 2; (value: object): 1 }>, []>();
  same<UnreachableOverloads<{ (a: string): 1; (a: number): 2; (a: string | number): 3 }>, []>();
  same<UnreachableOverloads<{ (this: Date): 1; (this: RegExp): 2 }>, []>();
  same<UnreachableOverloads<() => void>, []>();
});

test("follows the compiler's order", () => {
  same<UnreachableOverloads<{ (name: string): 1; (name: 'start'): 2 }>, []>();
  same<UnreachableOverloads<{ (all: string[]): 1; (all: any[]): 2 }>, []>();
  same<UnreachableOverloads<{ (options: { a: 1 }): 1; (options: { a: 1; b?: 2 }): 2 }>, []>();
});

test('an erased generic raises no alarm', () => {
  same<UnreachableOverloads<{ <T>(a: T, b: T): 1; (a: string, b: number): 2 }>, []>();
  same<UnreachableOverloads<{ (a: unknown): 1; <T>(a: T): T }>, []>();
});

test('assignability is not transitive', () => {
  type Size = { (value: object): 1; (value: Iterable<string>): 2 };
  typeOf(a<Size>()(a<string>())).is<2>();
  same<UnreachableOverloads<Size>, []>();
  same<UnreachableOverloads<{ (all: object[]): 1; (all: Iterable<string>[]): 2 }>, []>();
  same<UnreachableOverloads<{ (bag: Record<string, number>): 1; (bag: { x: number }): 2 }>, []>();
});

test('generic overloads, where that is certain [generics]', () => {
  same<UnreachableOverloads<{ <T>(all: T[]): T; (all: string[]): 2 }>, [(all: string[]) => 2]>();
  same<UnreachableOverloads<{ <T extends object>(a: T): 1; (a: Date): 2; (a: string): 3 }>, [(a: Date) => 2]>();
  same<UnreachableOverloads<{ <T>(a: T[]): 1; <T>(a: T[]): 2 }>, [(a: unknown[]) => 2]>();
  same<UnreachableOverloads<{ <T>(a: [T, T]): 1; (a: [unknown, unknown]): 2 }>, []>();
});

test('a fresh literal inside an array reaches a later overload', () => {
  const mark = a<{ (points: { x: 1 }[]): 'plain'; (points: { x: 1; label?: string }[]): 'labelled' }>();
  typeOf(mark([{ x: 1, label: '' }])).is<'labelled'>();
  same<UnreachableOverloads<typeof mark>, []>();
});

test("so Node's second timer overload is reached, before the one of lib.dom", () => {
  typeOf(setTimeout(a<(value: void) => void>(), 1)).is<NodeJS.Timeout>();
  same<UnreachableOverloads<typeof setTimeout>, []>();
  same<UnreachableOverloads<typeof setInterval>, []>();

  // The same callback, typed more widely, goes on to lib.dom.
  typeOf(setTimeout(a<TimerHandler>(), 1)).is<number>();
  same<ReturnType<AmbiguousOverloads<typeof setTimeout>[0][0]>, NodeJS.Timeout>();
  same<ReturnType<AmbiguousOverloads<typeof setTimeout>[0][1]>, number>();
});

test('what an index signature or a rest element holds may get past', () => {
  same<UnreachableOverloads<{ (all: Record<string, object>): 1; (all: Record<string, Date>): 2 }>['length'], 1>();
  same<UnreachableOverloads<{ (all: Record<string, object>): 1; (all: Record<string, Iterable<string>>): 2 }>, []>();
  same<UnreachableOverloads<{ (...all: object[]): 1; (one: Date): 2 }>['length'], 1>();
  same<UnreachableOverloads<{ (...all: object[]): 1; (one: Iterable<string>): 2 }>, []>();
});

test('a conditional parameter lets calls past, though it erases to any', () => {
  interface Put {
    <T extends object, K extends PropertyKey>(into: T, key: K, value: K extends keyof T ? T[K] : any): 'typed';
    (into: object, key: PropertyKey, value: any): 'loose';
  }
  typeOf(a<Put>()({ id: 1 }, 'id', '')).is<'loose'>();
  same<UnreachableOverloads<Put>, []>();
});

test('a generic overload hides a later one where only some of its parameters are type parameters [generics]', () => {
  same<
    UnreachableOverloads<{ <T>(at: Date, item: T): 1; (at: Date, item: RegExp): 2 }>,
    [(at: Date, item: RegExp) => 2]
  >();
});

test('a callback that requires an optional parameter gets past', () => {
  type Each = { (visit: (item?: Date) => void): 1; (visit: (item: Date) => void): 2 };
  same<UnreachableOverloads<Each>, []>();
  type Map = { (visit: (...items: never[]) => void): 1; (visit: (item: Date) => void): 2 };
  same<UnreachableOverloads<Map>['length'], 1>();
});

test('a string gets past inside a property, where it fits the later type alone', () => {
  type Load<Later> = UnreachableOverloads<{ (from: { rows: object }): 1; (from: { rows: Later }): 2 }>['length'];
  same<Load<Iterable<string>>, 0>();
  same<Load<Date>, 1>();
});

test('each argument is compared with its own parameter', () => {
  type Both = { (first: unknown, second: object): 1; (first: unknown, second: Iterable<string>): 2 };
  same<UnreachableOverloads<Both>, []>();
  type Hidden = { (first: Iterable<string>, second: object): 1; (first: Iterable<string>, second: Date): 2 };
  same<UnreachableOverloads<Hidden>['length'], 1>();
});

test('an option that the earlier overload does not know gets past, also inside a property or a list', () => {
  type Count<Earlier, Later> = UnreachableOverloads<{ (options: Earlier): 1; (options: Later): 2 }>['length'];
  same<Count<{ tls: { key: 1 } }, { tls: { key: 1; cert?: 1 } }>, 0>();
  same<Count<{ key: 1 }[], { key: 1; cert?: 1 }[]>, 0>();
  same<Count<{ key: 1 }[], { key: 1; cert: 1 }[]>, 1>();
});

test('an overload that takes any receiver hides one that takes some', () => {
  same<UnreachableOverloads<{ (this: void, id: number): 1; (this: Date, id: number): 2 }>['length'], 1>();
});

test('a literal before a rest element is taken to be in a tuple, if the next overload needs one', () => {
  type Tuples = { (...args: ['run', ...unknown[]]): 1; (...args: ['run', ...Date[], 1]): 2 };
  same<UnreachableOverloads<Tuples>, []>();
  type Fixed = { (tag: 'run', size: number): 1; (...args: ['run', 1] | ['run', 2]): 2 };
  same<UnreachableOverloads<Fixed>['length'], 1>();
  type Plain = { (...args: unknown[]): 1; (...args: [...Date[], 1]): 2 };
  same<UnreachableOverloads<Plain>['length'], 1>();
});
