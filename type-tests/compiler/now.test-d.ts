import { a, same } from '../support/same.js';
import { test } from 'vitest';

import type { DropNow, OrWide, TakeNow } from '../../src/compiler/now.js';

test('the start and the rest of a list that is known', () => {
  same<TakeNow<[1, ...2[]], [0, 0], 0>, [1, 2?]>();
  same<DropNow<[1, ...2[], 3], [0], 0>, [...2[], 3]>();
  same<DropNow<[1, 'a'] | [2, 'b'], [0], 0>, ['a'] | ['b']>();
});

test('the start and the rest of a list that ends in a type parameter', () => {
  void (<Rest extends unknown[]>() => {
    same<TakeNow<[1, 2, ...Rest], [0], 0>, [1]>();
    a<DropNow<[1, 2, ...Rest], [0], 0>>() satisfies [2, ...Rest];
    a<DropNow<[1, 'a', ...Rest] | [2, 'b', ...Rest], [0], 0>>() satisfies ['a' | 'b', ...unknown[]];
  });
});

test('an answer that waits gives way to the wide one', () => {
  same<OrWide<1, 'wide', 0>, 1>();
  same<OrWide<never, 'wide', 0>, 'wide'>();
  void (<T>() => a<OrWide<T, 'wide', 0>>() satisfies 'wide');
});
