import { same } from '../support/same.js';
import { test } from 'vitest';

import type { Overlaps } from '../../src/basic/overlap.js';

test('a type meets what contains it, either way round', () => {
  same<Overlaps<'a', {}> | Overlaps<{}, 'a'> | Overlaps<never, unknown> | Overlaps<any, never>, true>();
});

test('a primitive meets no object type that it does not fit', () => {
  same<Overlaps<string, { id?: number }> | Overlaps<{ id?: number }, undefined> | Overlaps<null, {}>, false>();
});

test('two patterns or brands may meet', () => {
  same<Overlaps<`a${string}`, `${string}z`> | Overlaps<string & { a: 1 }, string & { b: 1 }>, true>();
  same<Overlaps<`a${string}`, number>, false>();
});

test('two functions meet, whatever their properties', () => {
  same<Overlaps<{ (id: number): 1; a: 1 }, { (name: string): 2; b: 1 }>, true>();
});

test('two instances of one class meet where their members do', () => {
  class Cell<T> {
    private readonly id = 0;
    constructor(public value: T) {}
  }
  same<Overlaps<Cell<1 | 2>, Cell<2 | 3>>, true>();
  same<Overlaps<Cell<1>, Cell<2>>, false>();
});
