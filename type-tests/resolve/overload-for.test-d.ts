import type { OverloadFor } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { IsKind, Lookup, Read } from '../support/fixtures.js';

test('gives the overload that a call picks', () => {
  same<OverloadFor<Read, [string, 'utf8']>, (path: string, encoding: 'utf8') => string>();
  same<OverloadFor<Read, [boolean]>, never>();
  same<OverloadFor<IsKind, [1, 'text']>, (value: unknown, kind: 'text') => value is string>();
  same<ThisParameterType<OverloadFor<Lookup, [1, 2]>>, Date>();
});

test('applies a lone generic signature [generics]', () => {
  same<OverloadFor<<T>(value: T) => T[], [Date]>, (value: Date) => Date[]>();
});
