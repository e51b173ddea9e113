import { expectTypeOf } from 'expect-type';
import type { JoinedOverloads, OverloadsOf } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { Sort } from '../support/fixtures.js';

type Up = OverloadsOf<Sort>[0];
type Down = OverloadsOf<Sort>[1];

test('keeps what an intersection drops, and generics', () => {
  same<OverloadsOf<JoinedOverloads<Up, Down>>, [Up, Down]>();
  const echo = {} as JoinedOverloads<Up, <T>(value: T[]) => T>;
  expectTypeOf(echo([new Date()])).toEqualTypeOf<Date>();
});

test('is compared by its overloads', () => {
  expectTypeOf<JoinedOverloads<Up, Down>>().toExtend<Sort>();
  expectTypeOf<JoinedOverloads<Up, Up>>().not.toExtend<JoinedOverloads<Up, Down>>();
});
