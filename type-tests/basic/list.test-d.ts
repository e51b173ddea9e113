import { same } from '../support/same.js';
import { test } from 'vitest';

import type {
  Arities,
  AsList,
  Head,
  IndexOrAny,
  LastAsList,
  OneName,
  RestElement,
  Tail,
  Take,
} from '../../src/basic/list.js';

test('a list has an arity for each optional element, also before a rest element', () => {
  same<Arities<[1, 2?, 3?]>, [1] | [1, 2 | undefined] | [1, 2 | undefined, 3 | undefined]>();
  same<Arities<[1, 2?, ...3[]]>, [1] | [1, 2 | undefined, ...3[]]>();
  same<Arities<[1, ...3[]]>, [1, ...3[]]>();
});

test('the ends of a list', () => {
  same<[Head<[1, 2]>, Tail<[1, 2]>, LastAsList<[1, 2]>], [[1], [2], [2]]>();
  same<Tail<1[]>, 1[]>();
  same<LastAsList<1[]>, never>();
  same<RestElement<[...1[], 2, 3]>, 1>();
  same<Take<[1, ...2[]], [0, 0]>, [1]>();
});

test('what is no list or no index', () => {
  same<AsList<Date>, never>();
  same<[IndexOrAny<'2'>, IndexOrAny<number>], [2, number]>();
});

test('one name stays, and several give way to none of them', () => {
  type Named = [id: 0];
  same<OneName<Named> | Named, Named>();
  same<OneName<Named | [name: 0]>, [value: 0]>();
});
