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
