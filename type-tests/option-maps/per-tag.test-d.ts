import { expectTypeOf } from 'expect-type';
import type { PerTag, TaggedFunction } from 'ts-overloads';
import { test } from 'vitest';
import type { Messages } from '../support/fixtures.js';

test('gives each tag its return type', () => {
  const t = {} as TaggedFunction<Messages, PerTag<{ total: number; unread: string }, null>, []>;
  expectTypeOf(t('total', 1)).toEqualTypeOf<number>();
  expectTypeOf(t('total' as 'total' | 'unread', 1)).toEqualTypeOf<number | string>();
  expectTypeOf(t('goodbye')).toEqualTypeOf<null>();
  expectTypeOf(t('anything')).toEqualTypeOf<null>();
});

test('any other type is the return type of every tag', <Result>() => {
  expectTypeOf(({} as TaggedFunction<Messages, { total: number }>)('total', 1)).toEqualTypeOf<{ total: number }>();
  expectTypeOf(({} as TaggedFunction<Messages, any>)('total', 1)).toBeAny();
  (({}) as TaggedFunction<Messages, Result[]>)('total', 1) satisfies Result[];
});
