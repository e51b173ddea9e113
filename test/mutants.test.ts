import { expect, test } from 'vitest';
import { mutantsIn } from '../scripts/mutants/find.js';

test('a mutant keeps the test, and has one branch twice', () => {
  expect(mutantsIn('a.ts', 'type A<T> = T extends 1 ? 2 : 3;').map(({ text }) => text)).toEqual([
    'type A<T> = T extends 1 ? 2 : (2);',
    'type A<T> = T extends 1 ? (3) : 3;',
  ]);
});

test('a mutant is known again after an edit elsewhere', () => {
  const idsIn = (text: string) => mutantsIn('a.ts', text).map(({ id }) => id);
  const type = 'type A<T> = T extends 1 ? 2 : 3;';
  expect(idsIn(`type B = 0;\n${type}`)).toEqual(idsIn(type));
  expect(new Set(idsIn(type)).size).toBe(2);
});
