import { expectTypeOf } from 'expect-type';
import type { PerTag, TaggedFunction } from 'ts-overloads';
import { test } from 'vitest';
import { a, typeOf } from '../support/same.js';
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

test('a result that is a type parameter may turn out to be a PerTag', () => {
  interface Jobs {
    resize: [width: number];
    say: [text: string];
    flush: [];
  }

  const flushOf = <Returns>(fn: TaggedFunction<Jobs, Returns>) => fn('flush');
  typeOf(flushOf(a<TaggedFunction<Jobs, PerTag<{ flush: boolean }>>>())).is<boolean>();
});

test('functions with different results do not fit each other', () => {
  // @ts-expect-error A mistake.
  const other: TaggedFunction<{ get: [] }, PerTag<{ get: number }>> = a<
    TaggedFunction<{ get: [] }, PerTag<{ get: string }>>
  >();
});

test('a type parameter for the results may turn out to be a PerTag', () => {
  const make = <Returns>() => a<TaggedFunction<{ size: []; name: [] }, Returns>>();
  const ask = make<PerTag<{ size: number }, string>>();
  typeOf(ask('size')).is<number>();
  typeOf(ask('name')).is<string>();
  typeOf(make<Date>()('size')).is<Date>();
  typeOf(make<unknown>()('size')).is<unknown>();

  const sizeOf = <Returns>(ask: TaggedFunction<{ size: []; name: [] }, Returns>, _results: Returns) => ({
    size: ask('size'),
    name: ask('name'),
  });
  typeOf(sizeOf(ask, a<PerTag<{ size: number }, string>>())).is<{ size: number; name: string }>();
  typeOf(sizeOf(make<Date>(), new Date())).is<{ size: Date; name: Date }>();
  typeOf(sizeOf(make<unknown>(), a<unknown>())).is<{ size: unknown; name: unknown }>();
});
