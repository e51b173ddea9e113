import type { Redis } from 'ioredis';
import type { OverloadParameters, OverloadsOf, SetReturnType } from 'ts-overloads';
import { test } from 'vitest';
import { a, same } from '../support/same.js';
import type { Form, Split } from '../support/fixtures.js';

test('sets every return type', () => {
  same<OverloadsOf<SetReturnType<Split, void>>, [(word: string) => void, (count: number, step?: number) => void]>();
  same<SetReturnType<(value: unknown) => value is string, 1>, (value: unknown) => 1>();
  same<OverloadsOf<SetReturnType<{ (a: 1): 1; (b: 1): 2 }, 3>>, [(a: 1) => 3]>();
  same<SetReturnType<any, 1>, (...args: any[]) => 1>();
});

test('loses nothing of ioredis', () => {
  same<OverloadsOf<SetReturnType<Redis['sort'], void>>['length'], 144>();
  same<OverloadParameters<SetReturnType<Redis['xclaim'], void>>, OverloadParameters<Redis['xclaim']>>();
});

test('a generic overload keeps the link between its parameters [generics]', () => {
  const debounced = a<SetReturnType<<K extends keyof Form>(key: K, value: Form[K]) => Form[K], void>>();
  debounced('age', 3);
  // @ts-expect-error An age is a number.
  debounced('age', 'Oslo');
});
