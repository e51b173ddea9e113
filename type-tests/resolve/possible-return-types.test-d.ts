import type { PossibleReturnTypes } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { Hook } from '../support/fixtures.js';

interface Size {
  (text: string): 'chars';
  (bytes: Uint8Array): 'bytes';
  (value: unknown): 'other';
}
interface Describe {
  (values: number[]): 'numbers';
  (values: boolean[]): 'flags';
  (values: unknown[]): 'mixed';
  (value: string): 'text';
}

test('each member of a union goes its own way', () => {
  same<PossibleReturnTypes<Size, [string | Uint8Array]>, 'chars' | 'bytes'>();
  same<PossibleReturnTypes<Size, [string | null]>, 'chars' | 'other'>();
  same<
    PossibleReturnTypes<
      { (a: 1, b: 1): 1; (a: 2, b: 1 | 2): 2; (a: 1, b: 2): 3; (a: number, b: number): 4 },
      [1 | 2, 1 | 2]
    >,
    1 | 2 | 3
  >();
});

test('a wide value may fit a narrower overload', () => {
  same<PossibleReturnTypes<Describe, [unknown[]]>, 'numbers' | 'flags' | 'mixed'>();
  same<PossibleReturnTypes<Describe, [any[]]>, 'numbers' | 'flags' | 'mixed'>();
  same<PossibleReturnTypes<Size, [any]>, 'chars' | 'bytes' | 'other'>();
  same<PossibleReturnTypes<Hook, [string]>, 'start' | 'other'>();
  same<PossibleReturnTypes<{ (o: { kind: 'a' | 'b' }): 1; (o: object): 2 }, [{ kind: 'b' | 'c' }]>, 1 | 2>();
});

test('what cannot be reached is left out', () => {
  same<PossibleReturnTypes<Describe, [number[]]>, 'numbers'>();
  same<PossibleReturnTypes<Describe, [boolean[]]>, 'flags'>();
  same<PossibleReturnTypes<Describe, [symbol]>, never>();
  same<PossibleReturnTypes<{ (o: { kind: 'a' }): 1; (o: { kind: 'b' }): 2 }, [{ kind: 'b' }]>, 2>();
  same<PossibleReturnTypes<{ (at: Date): 1; (pattern: RegExp): 2 }, [RegExp]>, 2>();
  same<PossibleReturnTypes<{ (all: Set<string>): 1; (all: Set<unknown>): 2 }, [Set<number>]>, 2>();
});

test('optional and spread arguments', () => {
  interface Count {
    (a: string): 1;
    (a: string, b: string): 2;
    (n: number): 3;
  }
  same<PossibleReturnTypes<Count, [string, string?]>, 1 | 2>();
  same<PossibleReturnTypes<Count, string[]>, 1 | 2>();
});

test('a lone generic signature is applied [generics]', () => {
  same<PossibleReturnTypes<<T>(value: T) => T[], [Date]>, Date[]>();
});

test('a generic overload takes the members that it can [generics]', () => {
  type Names = { <T extends object>(record: T): (keyof T)[]; (text: string): number[] };
  same<PossibleReturnTypes<Names, [{ x: 1 } | string]>, 'x'[] | number[]>();
  same<PossibleReturnTypes<Names, [string]>, number[]>();
});

test('an option bag may have a callback', () => {
  interface WithCallback {
    id: string;
    onDone(): void;
  }
  type Run = { (options: WithCallback): 'callback'; (options: { id: string; tag: string }): 'plain' };
  same<PossibleReturnTypes<Run, [{ id: string; tag: string }]>, 'callback' | 'plain'>();
});

test('a value may fit two object types that neither contains', () => {
  type Reaches<Earlier, Given> = PossibleReturnTypes<
    { (value: Earlier): 'earlier'; (value: unknown): 'later' },
    [Given]
  >;
  type Both = 'earlier' | 'later';

  same<Reaches<(id: number) => void, (name: string) => void>, Both>();
  same<Reaches<Promise<1 | 2>, Promise<2 | 3>>, Both>();
  same<Reaches<Promise<1>, Promise<2>>, 'later'>();
  same<Reaches<[1 | 2, 'a'], [2 | 3, 'a']>, Both>();
  same<Reaches<[1, 2], [2, 1]>, 'later'>();
  same<Reaches<[1], [1, 1]>, 'later'>();
  same<Reaches<{ id: 1 | 2 }, Record<string, 2 | 3>>, Both>();
  same<Reaches<Record<string, 1>, Record<string, 2>>, Both>();
  same<Reaches<WeakRef<{ id: 1 | 2 }>, WeakRef<{ id: 2 | 3 }>>, Both>();
});

test('a class with private members is apart from a plain object', () => {
  class Account {
    private readonly secret = 0;
    id = this.secret;
  }
  type Open = { (account: Account): 'account'; (other: unknown): 'other' };
  same<PossibleReturnTypes<Open, [{ name: string }]>, 'other'>();
  same<PossibleReturnTypes<Open, [{ id: number }]>, 'account' | 'other'>();
});

test('types that differ only very deep inside are taken to meet', () => {
  type Deep<T> = { a: { b: { c: { d: { e: T } } } } };
  same<PossibleReturnTypes<{ (value: Deep<1>): 1; (value: unknown): 2 }, [Deep<2>]>, 1 | 2>();
  same<PossibleReturnTypes<{ (value: { a: 1 }): 1; (value: unknown): 2 }, [{ a: 2 }]>, 2>();
});

test('a union of lists that takes only some of the values lets the others past', () => {
  type Move = { (...args: [1, 'a'] | [2, 'b']): 'paired'; (x: number, y: string): 'loose' };
  same<PossibleReturnTypes<Move, [1 | 2, 'a' | 'b']>, 'paired' | 'loose'>();
  same<PossibleReturnTypes<Move, [1, 'a']>, 'paired'>();
});

test('a generic overload that may take a wide value has its result, and one that cannot has none [generics]', () => {
  type Parse = { <T extends Date>(value: T): T[]; (value: unknown): null };
  same<PossibleReturnTypes<Parse, [unknown]>, Date[] | null>();
  same<PossibleReturnTypes<Parse, [string]>, null>();
});

test('a spread that an overload takes in part gets past it whole', () => {
  type Sum = { (...sizes: number[]): 'sum'; (...items: unknown[]): 'list' };
  same<PossibleReturnTypes<Sum, (number | string)[]>, 'sum' | 'list'>();
  same<PossibleReturnTypes<Sum, number[]>, 'sum'>();
});
