import type { Redis } from 'ioredis';
import type { OverloadParameters, OverloadsOf, SetReturnType } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { Split } from '../support/fixtures.js';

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
