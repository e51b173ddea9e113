import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, same } from '../support/same.js';

interface Lists {
  one: [n: number];
  other: [m: number];
  text: [text: string];
  maybe: [n?: number, more?: string];
  none: [];
  many: number[];
  more: (1 | 2)[];
  id: [{ id: 1 }];
  at: [{ at: Date }?];
  anything: [any];
  pairs: [1, 'a'] | [2, 'b'];
  loose: [number, string];
}
type For<Tag> = O.OptionArgs<Lists, Tag>;

test('the lists for a union of tags are real tuples', () => {
  same<For<'one' | 'other'>, [number]>();
  same<For<'one' | 'maybe'>, [number]>();
  same<For<'none' | 'maybe' | 'many'>, []>();
  same<For<'many' | 'more'>, (1 | 2)[]>();
  same<For<'id' | 'at'>, [{ id: 1 } & { at: Date }]>();
  same<For<'text' | 'anything'>, [string]>();
  same<For<'pairs' | 'loose'>, [1, 'a'] | [2, 'b']>();
});

test('a list that nothing fits stays so when it is spread', () => {
  // @ts-expect-error A mistake.
  [0, a<any>()] satisfies [0, ...For<'one' | 'none'>];
  // @ts-expect-error A mistake.
  [0] satisfies [0, ...For<'one' | 'text'>];
});

test('a place stays any if each tag takes anything there', () => {
  same<O.OptionArgs<{ save: [any]; send: [any] }, 'save' | 'send'>, [any]>();
  same<O.OptionArgs<{ save: [unknown]; send: [unknown] }, 'save' | 'send'>, [unknown]>();
});

test('a list with any does not pass for the lists of another tag', () => {
  type Pairs = { strict: ['a', boolean] | ['b']; loose: ['a', any] | ['c'] };
  ['a', true] satisfies O.OptionArgs<Pairs, keyof Pairs>;
  // @ts-expect-error The first tag takes a boolean.
  ['a', 1] satisfies O.OptionArgs<Pairs, keyof Pairs>;
});

test('unions of objects are not intersected, and keep the members that suit all', () => {
  type Map = { a: [Date | RegExp]; b: [Date | Error] };
  same<O.OptionArgs<Map, 'a' | 'b'>, [Date]>();
});

test('beside objects that are intersected, the primitives that suit all stay', () => {
  type Map = { a: [{ id: 1 } | null]; b: [{ id: 1; at: Date } | null] };
  same<O.OptionArgs<Map, 'a' | 'b'>, [({ id: 1 } & { id: 1; at: Date }) | null]>();
});

test('no tag has no arguments', () => {
  same<O.OptionArgs<{ a: [1] }, never>, never>();
});
