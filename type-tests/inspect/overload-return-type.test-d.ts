import type { OverloadReturnType } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { IsKind, Lookup } from '../support/fixtures.js';

test('gives a union of results', () => {
  same<OverloadReturnType<Lookup>, 'by id' | 'by email' | 'by age'>();
  same<OverloadReturnType<(...args: never) => 'done'>, 'done'>();
  same<OverloadReturnType<IsKind>, boolean | void>();
  same<OverloadReturnType<never>, never>();
  same<OverloadReturnType<any>, any>();
});
