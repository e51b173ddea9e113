import { test } from 'vitest';
import type { OverloadsOf, SetParameterType } from 'ts-overloads';
import { same } from '../support/same.js';
import type { Load, Split } from '../support/fixtures.js';

test('changes each overload that has a parameter there', () => {
  same<
    OverloadsOf<SetParameterType<Load, { 0: URL }>>,
    [(path: URL) => Uint8Array, (path: URL, as: 'text') => string]
  >();
  same<
    OverloadsOf<SetParameterType<Load, { 1: 1 }>>,
    [(path: string) => Uint8Array, (path: string, as: 1) => string]
  >();
  same<SetParameterType<(a: 1, b: 2) => 0, [3, 4]>, (a: 3, b: 4) => 0>();
});

test('optional and rest parameters', () => {
  same<SetParameterType<(a: 1, b?: 2) => 0, { 1: 3 }>, (a: 1, b?: 3) => 0>();
  same<SetParameterType<(a: 1, ...more: 2[]) => 0, { 1: 3 }>, (a: 1, ...more: 3[]) => 0>();
});

test('keeps generics, this and properties [generics]', () => {
  same<SetParameterType<<T>(path: string, value: T) => T[], { 0: URL }>, <T>(path: URL, value: T) => T[]>();
  same<ThisParameterType<SetParameterType<(this: Date, a: 1) => 0, { 0: 2 }>>, Date>();
  same<SetParameterType<Split, { 0: 1 }>['version'], string>();
});
