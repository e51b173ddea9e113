import type * as net from 'node:net';
import type { Readable } from 'node:stream';
import type { Redis } from 'ioredis';
import { expectTypeOf } from 'expect-type';
import type { OverloadsOf, StrictMethods } from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';
import type { Hook, IsKind, Split } from '../support/fixtures.js';

interface Bag<T> {
  put(item: T): void;
  put(kind: 'many', items: T[]): void;
  all(): T[];
  readonly size: number;
  close?(reason: string): void;
}
declare const numbers: Bag<number>;
declare const strictNumbers: StrictMethods<Bag<number>>;

test('compares methods strictly', () => {
  numbers satisfies Bag<number | string>;
  numbers satisfies StrictMethods<Bag<number>>;
  // @ts-expect-error A bag of numbers cannot take strings.
  numbers satisfies StrictMethods<Bag<number | string>>;
  // @ts-expect-error Nor when both sides are strict.
  strictNumbers satisfies StrictMethods<Bag<number | string>>;
  // @ts-expect-error Nor can an optional method be narrower.
  ({ close: (reason: 'done') => reason }) satisfies StrictMethods<Pick<Bag<1>, 'close'>>;
});

test('keeps overloads and modifiers', () => {
  strictNumbers.put(1);
  strictNumbers.put('many', [1]);
  strictNumbers.close?.('done');
  // @ts-expect-error It is readonly.
  strictNumbers.size = 1;
  expectTypeOf(({} as StrictMethods<{ hook: Hook }>).hook('start')).toEqualTypeOf<'start'>();
  same<OverloadsOf<StrictMethods<{ is: IsKind }>['is']>, OverloadsOf<IsKind>>();
  same<OverloadsOf<StrictMethods<Redis>['sort']>['length'], 144>();
});

test('inference is not widened by extra overloads', () => {
  type LazyBag<T> = Bag<T> & {
    put(kind: 'one later', make: () => T): void;
    put(kind: 'many later', make: () => T[]): void;
  };
  type ItemOf<B> = B extends StrictMethods<Bag<infer T>> ? T : never;
  same<ItemOf<LazyBag<number>>, number>();
});

test('works inside generic code', <Item>() => {
  const bag = {} as StrictMethods<Bag<Item>>;
  bag.put('many', bag.all());
});

test('an array', () => {
  const strict: StrictMethods<number[]> = [1];
  strict satisfies number[];
  expectTypeOf(strict.map(String)).toEqualTypeOf<string[]>();
  expectTypeOf(strict.reduce((text, n) => text + n, '')).toEqualTypeOf<string>();
  // @ts-expect-error Strings could be pushed.
  [1] as number[] satisfies StrictMethods<(number | string)[]>;
});

test('a map and a stream', () => {
  new Map<string, number>() satisfies StrictMethods<Map<string, number>> satisfies Map<string, number>;
  // @ts-expect-error Any value could be set.
  new Map<string, number>() satisfies StrictMethods<Map<string, unknown>>;

  const stream: StrictMethods<Readable> = {} as Readable;
  stream satisfies Readable;
  stream.on('error', (error) => expectTypeOf(error).toEqualTypeOf<Error>());
  expectTypeOf(stream.pipe({} as net.Socket)).toEqualTypeOf<net.Socket>();
});

test('leaves the rest as it is', () => {
  same<StrictMethods<string | null>, string | null>();
  same<StrictMethods<unknown>, unknown>();
  same<StrictMethods<{ a: any; b: typeof Date }>, { a: any; b: typeof Date }>();
  expectTypeOf(({} as StrictMethods<Split>)('word')).toEqualTypeOf<string[]>();
});

test('a generic method stays generic, and becomes strict [generics]', () => {
  interface Noted<Item> {
    put<Note>(item: Item, note: Note): Note;
  }
  typeOf(a<StrictMethods<Noted<number>>>().put(1, a<Date>())).is<Date>();
  // @ts-expect-error A bag of numbers cannot take strings.
  a<Noted<number>>() satisfies StrictMethods<Noted<number | string>>;
});

test('a generic method inside generic code', <Item>() => {
  typeOf(a<StrictMethods<Item[]>>().map((item) => ({ item }))).is<{ item: Item }[]>();
});

test('a member of type any stays as it is', () => {
  typeOf(a<StrictMethods<{ loose: any }>>().loose).is<any>();
});
