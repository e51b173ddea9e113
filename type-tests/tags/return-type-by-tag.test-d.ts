import { expectTypeOf } from 'expect-type';
import type { ReturnTypeByTag, TagsOf } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { Send, Style } from '../support/fixtures.js';

declare enum Op {
  Add,
  Neg,
}

test('gives the results for a tag [generics]', () => {
  same<ReturnTypeByTag<Send, 'wait'>, 'waited' | 'slept'>();
  same<ReturnTypeByTag<Send, 'set:theme'>, 'set'>();
  same<ReturnTypeByTag<Send, 'move' | 'jump'>, 'moved' | 'other'>();
  same<ReturnTypeByTag<Style, 'display', 1>, 'display'>();
  same<ReturnTypeByTag<{ (sync: true): 1; (sync: boolean): 2 }, false>, 2>();
  same<ReturnTypeByTag<<K extends 'id' | 'name'>(key: K) => { id: number; name: string }[K], 'id'>, number>();
});

test('a plain number is not an enum member', () => {
  interface Apply {
    (op: Op.Add, a: 1): 'sum';
    (op: Op.Neg): 'negated';
    (op: number): 'other';
  }
  same<ReturnTypeByTag<Apply, Op.Neg>, 'negated'>();
  same<ReturnTypeByTag<Apply, number>, 'other'>();
});

test('in a generic signature', () => {
  const queue = {} as <Tag extends TagsOf<Send>>(tag: Tag) => ReturnTypeByTag<Send, Tag>;
  expectTypeOf(queue('move')).toEqualTypeOf<'moved'>();
});

test('a generic overload among others [generics]', () => {
  same<ReturnTypeByTag<Document['createElement'], 'a' | 'my-tag'>, HTMLAnchorElement | HTMLElement>();
});
