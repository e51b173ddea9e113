import type { IsCallableWith } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { Read, Run } from '../support/fixtures.js';

test('counts arguments as the compiler does', () => {
  same<IsCallableWith<Read, []>, false>();
  same<IsCallableWith<Read, [string, 'utf8', 1]>, false>();
  same<IsCallableWith<Read, [string, undefined]>, true>();
  same<IsCallableWith<() => never, []>, true>();
  same<IsCallableWith<(name: string, payload: void) => 1, [string]>, true>();
  same<IsCallableWith<(name: string, payload: undefined) => 1, [string]>, false>();
  same<IsCallableWith<(name: string) => 1, string[]>, false>();
});

test('a union argument must fit one overload', () => {
  same<IsCallableWith<Read, [string | number]>, false>();
  same<IsCallableWith<Read, [string] | []>, boolean>();
});

test('a lone generic signature', () => {
  same<IsCallableWith<Run, ['scale', 2]>, true>();
  same<IsCallableWith<Run, ['flush']>, true>();
  same<
    IsCallableWith<Run, ['scale']> | IsCallableWith<Run, ['scale', 2, 2]> | IsCallableWith<Run, ['scale', 'x']>,
    false
  >();
  same<IsCallableWith<<T>(value: T) => T, [1, 2]>, false>();
});
