import { test } from 'vitest';
import { same } from './same.js';
import { a, typeOf } from './same.js';

test('it refuses what a looser check lets through', () => {
  same<[1], [1]>();
  // @ts-expect-error `any` is equal to nothing else.
  same<any, string>();
  // @ts-expect-error Nor is `never`.
  same<never, string>();
  // @ts-expect-error The element after the rest differs.
  same<[...string[], 'ASC'], [...string[], 'DESC']>();
});

test('typeOf lets neither any nor never through', () => {
  typeOf(a<1>()).is<1>();
  // @ts-expect-error Not the same.
  typeOf(a<any>()).is<1>();
  // @ts-expect-error Not the same.
  typeOf(a<never>()).is<1>();
});
