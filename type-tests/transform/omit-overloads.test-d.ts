import type { Redis } from 'ioredis';
import type { OmitOverloads, OverloadsOf } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { Async, Callable, Split } from '../support/fixtures.js';

test('drops the overloads that fit the pattern', () => {
  same<OverloadsOf<OmitOverloads<Split, Async>>, [(word: string) => string[]]>();
  same<OverloadsOf<OmitOverloads<Redis['sort'], () => 1>>['length'], 144>();
  same<OmitOverloads<Split, Callable>, never>();
});

test('a generic overload stays generic [generics]', () => {
  same<OmitOverloads<{ (): 'none'; <T>(value: T): [T] }, () => 'none'>, <T>(value: T) => [T]>();
});
