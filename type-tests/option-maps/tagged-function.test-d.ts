import { expectTypeOf } from 'expect-type';
import type { OptionArgs, TaggedFunction } from 'ts-overloads';
import { test } from 'vitest';
import { a } from '../support/same.js';
import type { Messages } from '../support/fixtures.js';

test('a closed function takes only the tags of the map', () => {
  const t: TaggedFunction<Messages, string> = (tag, ...args) => `${tag} ${args.length}`;
  expectTypeOf(t('greeting', { name: 'Ada' })).toEqualTypeOf<string>();
  t('unread', 3);
  t('goodbye');
  // @ts-expect-error 'greeting' needs its values.
  t('greeting');
  // @ts-expect-error 'goodbye' takes nothing.
  t('goodbye', 1);
  // @ts-expect-error Not a tag.
  t('greting', { name: 'Ada' });
});

test('a union tag needs arguments that suit every member', () => {
  const t = {} as TaggedFunction<Messages, string>;
  t('unread' as 'unread' | 'total', 3);
  // @ts-expect-error 'greeting' takes no number.
  t('unread' as 'greeting' | 'unread', 3);
});

test('other tags take the fallback', () => {
  const open = {} as TaggedFunction<Messages, string, [values?: unknown]>;
  open('anything');
  open('anything', 42);
  open(String(1));
  // @ts-expect-error 'greeting' needs its values.
  open('greeting');
});

test('an index signature is a fallback too', () => {
  const open = {} as TaggedFunction<{ total: [count: number]; [tag: string]: unknown[] }>;
  open('anything', 1, 2);
  // @ts-expect-error 'total' needs its count.
  open('total');
});

test('tags of other kinds', () => {
  const stop: unique symbol = Symbol();
  const send = {} as TaggedFunction<{ 404: [path: string]; [stop]: []; [tag: `set:${string}`]: [value: 1] }>;
  send(404, '/');
  send(stop);
  send('set:theme', 1);
  // @ts-expect-error The pattern takes a value.
  send('set:theme');
});

test('passes its arguments on while the map is a type parameter', <M extends Record<keyof M, unknown[]>, Tag extends
  keyof M>() => {
  a<TaggedFunction<M>>()(a<Tag>(), ...a<OptionArgs<M, Tag>>());
});

test('fits the overloads that it stands for', () => {
  type Moves = { step: [by: number]; stop: [] };
  a<TaggedFunction<Moves>>() satisfies { (tag: 'step', by: number): void; (tag: 'stop'): void };
});

test('a wrapper that infers the whole list carries the signature over', () => {
  const wrap =
    <Args extends unknown[]>(fn: (...args: Args) => unknown) =>
    (...args: Args) =>
      fn(...args);
  const closed = wrap(a<TaggedFunction<{ step: [by: number]; say: [text: string] }>>());
  closed('step', 1);
  // @ts-expect-error A step takes a number.
  closed('step', 'far');
  const open = wrap(a<TaggedFunction<{ step: [by: number]; stop: [] }, void, [flag: boolean]>>());
  open('other', true);
  // @ts-expect-error The fallback takes a flag.
  open('other', 1);
});
