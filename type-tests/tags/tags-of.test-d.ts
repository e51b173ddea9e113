import type { TagsOf } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { Jobs, Run, Send, Style } from '../support/fixtures.js';

declare enum Op {
  Add,
  Neg,
}
declare const stop: unique symbol;

test('names the tags and not the catch-all', () => {
  same<TagsOf<Send>, 'move' | 'say' | 'shout' | 'wait' | `set:${string}`>();
  same<TagsOf<Style, 1>, 'display' | 'opacity'>();
  same<TagsOf<Style, 5>, never>();
  same<TagsOf<Run>, keyof Jobs>();
  same<TagsOf<any>, never>();
});

test('every kind of tag', () => {
  same<TagsOf<{ (code: 200): 1; (code: 404): 2; (code: number): 3 }>, 200 | 404>();
  same<TagsOf<{ (sync: true): 1; (sync: boolean): 2 }>, true>();
  same<TagsOf<{ (op: Op.Add): 1; (op: number): 2 }>, Op.Add>();
  same<TagsOf<{ (event: typeof stop): 1; (event: symbol): 2 }>, typeof stop>();
  same<TagsOf<(key: `${number}` | Uppercase<'a'>) => 1>, `${number}` | 'A'>();
});

test('a wide member hides no tag beside it', () => {
  same<
    TagsOf<{ (key?: 'a' | (string & {}) | number | null): 1; (key: string & { brand: 1 }): 2; (key: any): 3 }>,
    'a'
  >();
});

test("the tags beside a type parameter, as in Node's emit [generics]", () => {
  interface Row {
    id: number;
    name: string;
  }
  interface Events {
    saved: [row: Row];
    count: [total: number];
  }
  type NodeEmit = <Name>(
    name: Name | keyof Events,
    ...args: Name extends keyof Events ? Events[Name] : never
  ) => boolean;

  same<TagsOf<NodeEmit>, keyof Events>();
});

test('a brand, unknown and the wide primitives are no tags', () => {
  same<TagsOf<{ (tag: 'a'): 1; (tag: 'b' & { brand: 1 }): 2; (tag: unknown): 3 }>, 'a'>();
  same<TagsOf<{ (tag: 1n): 1; (tag: bigint): 2; (tag: symbol): 3; (tag: number): 4; (tag: Date): 5 }>, 1n>();
});

test('an overload that ends before the position has no tag', () => {
  same<TagsOf<{ (first: 'x'): 1; (first: 'x', tag: 'a'): 2 }, 1>, 'a'>();
  same<TagsOf<(...tags: 'a'[]) => void, 1>, 'a'>();
});

test('a brand is no tag, and unknown or any has none', () => {
  same<TagsOf<{ (id: 'a' & { brand: 1 }): 1; (tag: 'b'): 2 }>, 'b'>();
  same<TagsOf<{ (value: any): 1; (value: unknown): 2; (tag: 'b'): 3 }>, 'b'>();
});

test('a position past the last parameter has no tags', () => {
  same<TagsOf<(tag: 'a') => void, 1>, never>();
  same<TagsOf<(...tags: ('a' | 'b')[]) => void, 1>, 'a' | 'b'>();
});
