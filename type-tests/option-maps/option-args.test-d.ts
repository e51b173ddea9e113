import { expectTypeOf } from 'expect-type';
import type { OptionArgs } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { Messages } from '../support/fixtures.js';

test('gives the arguments of a tag', () => {
  same<OptionArgs<Messages, 'unread'>, [count: number, format?: 'short' | 'long']>();
  same<OptionArgs<Messages, 'other'>, never>();
  same<OptionArgs<Messages, 'other', [values?: object]>, [values?: object]>();
  same<OptionArgs<Messages, never>, never>();
  same<OptionArgs<{ a?: [1] }, 'a'>, [1]>();
  same<OptionArgs<{ a: [1]; [tag: string]: number[] }, 'b'>, number[]>();
  // @ts-expect-error Payloads are not lists. `OptionMap` makes them so.
  expectTypeOf<OptionArgs<{ a: string }, 'a'>>();
});

test('a union needs arguments that suit every member', () => {
  expectTypeOf<[1]>().toExtend<OptionArgs<Messages, 'unread' | 'total'>>();
  expectTypeOf<[1, 'short']>().not.toExtend<OptionArgs<Messages, 'unread' | 'total'>>();
});

test('in a generic signature', () => {
  const emit = {} as <Map extends Record<keyof Map, unknown[]>, Tag extends keyof Map>(
    map: Map,
    tag: Tag,
    ...args: OptionArgs<Map, Tag>
  ) => void;
  emit({} as Messages, 'total', 1);
  // @ts-expect-error 'total' needs its count.
  emit({} as Messages, 'total');
});

test('a generic class passes the arguments on', () => {
  class Bus<Map extends Record<keyof Map, unknown[]>> {
    listeners: { [Tag in keyof Map]?: (...args: Map[Tag]) => void } = {};
    emit<Tag extends keyof Map>(tag: Tag, ...args: OptionArgs<Map, Tag>): void {
      this.listeners[tag]?.(...args);
    }
    replay<Tag extends keyof Map>(tag: Tag, args: Map[Tag]): void {
      this.emit(tag, ...args);
    }
  }
});
