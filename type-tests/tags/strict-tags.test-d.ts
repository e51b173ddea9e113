import type { Readable } from 'node:stream';
import { expectTypeOf } from 'expect-type';
import type { Asyncify, Bind, OverloadsOf, StrictTags } from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';
import type { Job, Run, Send, Split, Style } from '../support/fixtures.js';

declare const send: StrictTags<Send>;

test('right calls keep their results', () => {
  expectTypeOf(send('move', 1, 2)).toEqualTypeOf<'moved'>();
  expectTypeOf(send('wait')).toEqualTypeOf<'waited'>();
  expectTypeOf(send('jump')).toEqualTypeOf<'other'>();
  expectTypeOf(send(String(1), 2)).toEqualTypeOf<'other'>();
});

test('a known tag does not reach the catch-all', () => {
  // @ts-expect-error 'say' needs its text.
  send('say');
  // @ts-expect-error 'say' takes a string.
  send('say', 1);
  // @ts-expect-error A pattern is a known tag too.
  send('set:theme');
});

test('a union of tags needs arguments that suit every member', () => {
  expectTypeOf(send('say' as 'say' | 'set:theme' | 'jump', 'text')).toEqualTypeOf<'said' | 'set' | 'other'>();
  // @ts-expect-error 'wait' takes no string.
  send('say' as 'say' | 'wait', 'text');
  // @ts-expect-error 'say' takes no number, though the catch-all does.
  send('say' as 'say' | 'jump', 1);
});

test('without a catch-all, another tag stays refused', () => {
  // @ts-expect-error Not a tag.
  a<StrictTags<{ (tag: 'a'): 1; (tag: 'b'): 2 }>>()('c');
  // @ts-expect-error Nor is this.
  a<StrictTags<(tag: 'a') => 1>>()('c');
});

test('at another position', () => {
  const style = {} as StrictTags<Style, 1>;
  expectTypeOf(style({}, 'color', 1)).toEqualTypeOf<'other'>();
  // @ts-expect-error 'opacity' takes a number.
  style(new Date(), 'opacity', 'half');
  // @ts-expect-error The argument before the tag is checked too.
  style({}, 'opacity', 1);
});

test('a real emitter', () => {
  const on = {} as StrictTags<Readable['on']>;
  on('error', (error) => expectTypeOf(error).toEqualTypeOf<Error>());
  on(Symbol(), () => {});
  // @ts-expect-error The listener is given an Error.
  on('error', (code: number) => code);
});

test('an overload that takes no tag stays as it is', () => {
  type Open = StrictTags<{ (mode: 'read'): 1; (options: { mode: string }): 2; (): 3 }>;
  same<OverloadsOf<Open>[1], (options: { mode: string }) => 2>();
  same<OverloadsOf<Open>[2], () => 3>();
});

test('a lone generic signature [generics]', () => {
  const run = {} as StrictTags<Run>;
  run('scale' as 'scale' | 'retry', 1);
  // @ts-expect-error 'rename' takes no number.
  run('scale' as 'scale' | 'rename', 1);
});

test('keeps properties, this, and a function without tags', () => {
  interface Log {
    (this: Date, level: 'warn', text: string): 1;
    (this: Date, level: string): 2;
    name: 'log';
  }
  const log = {} as StrictTags<Log>;
  expectTypeOf(log.name).toEqualTypeOf<'log'>();
  // @ts-expect-error It needs its receiver.
  log('warn', 'text');
  same<StrictTags<Split>, Split>();
});

test('a catch-all of any arguments', () => {
  const loose = a<StrictTags<{ (tag: 'a', count: number): 1; (...args: any[]): 2 }>>();
  typeOf(loose()).is<2>();
  typeOf(loose(1, 2)).is<2>();
  // @ts-expect-error 'a' takes a number.
  loose('a', 'wrong');
});

test('a catch-all keeps its guard and its check for excess properties', () => {
  const input = a<unknown>();
  if (a<StrictTags<{ (tag: 'a', count: number): boolean; (value: unknown): value is Date }>>()(input)) input.getTime();

  const open = a<StrictTags<{ (tag: 'a', count: number): 1; (target: string | { path: string }): 2 }>>();
  typeOf(open({ path: 'b' })).is<2>();
  // @ts-expect-error There is no such option.
  open({ path: 'b', extra: 1 });
});

test('generic overloads stay generic [generics]', () => {
  a<StrictTags<Job['on']>>()('done', (code) => typeOf(code).is<number>());
  a<StrictTags<Job['emit']>>()('other', 1);
  // @ts-expect-error 'done' takes a number.
  a<StrictTags<Job['emit']>>()('done', new Error());
  // @ts-expect-error 'fail' takes no number.
  a<StrictTags<Job['emit']>>()(a<'done' | 'fail'>(), 1);
  typeOf(a<StrictTags<Document['createElement']>>()('a')).is<HTMLAnchorElement>();

  const send = a<StrictTags<{ (tag: 'a', count: number): null; <T>(tag: string, value: T): T[] }>>();
  typeOf(send('b', new Date())).is<Date[]>();
  typeOf(send<Date>('b', new Date())).is<Date[]>();
  // @ts-expect-error 'a' takes a number.
  send('a', new Date());
});

test('a rewrite of it takes a union of tags', () => {
  a<Asyncify<StrictTags<Run>>>()(a<'scale' | 'retry'>(), 1);
});

test('a StrictTags is never looser than its function', () => {
  interface Send {
    (tag: 'move', x: number, y: number): number;
    (tag: 'say', text: string): boolean;
    (tag: 'stop'): void;
  }

  // @ts-expect-error A mistake.
  const onDay: (day: Date) => void = a<StrictTags<Send>>();
  // @ts-expect-error A mistake.
  a<Asyncify<StrictTags<Send>>>()('say', 123);
  // @ts-expect-error A mistake.
  a<Bind<Asyncify<StrictTags<Send>>, ['say']>>()(123);
});

test('StrictTags refuses only what it is for', () => {
  interface Open {
    (tag: 'say', text: string): boolean;
    (tag: string, payload?: unknown): null;
  }
  interface Commands {
    (command: 'event', name: 'login', params: object): void;
    (command: string, name: string): void;
  }

  const other = <Tag extends 'jump' | 'duck'>(tag: Tag) => a<StrictTags<Open>>()(tag, 1);
  const body: StrictTags<{ (tag: 'say', text: string): void; (tag: string): void }> = (...args: unknown[]) => {};
  a<StrictTags<Commands, 1>>()('config', 'login');
  // @ts-expect-error A mistake.
  a<StrictTags<Commands, 1>>()('event', 'login');
});

test('a tag that is a type parameter is checked for each member of its constraint', <Tag extends 'say' | 'jump'>() => {
  interface Open {
    (tag: 'say', text: string): boolean;
    (tag: string, payload?: unknown): null;
  }
  interface Commands {
    (command: 'event', name: 'login', params: object): void;
    (command: string, name: string): void;
  }

  a<StrictTags<Open>>()(a<Tag>(), 'text');
  // @ts-expect-error 'say' takes a string.
  a<StrictTags<Open>>()(a<Tag>(), 1);
  // @ts-expect-error Either command may be meant.
  a<StrictTags<Commands, 1>>()(a<'event' | 'config'>(), 'login');
});

test('a union of tags whose arguments are a type parameter', <Value>() => {
  const send = a<StrictTags<{ (tag: 'save', value: Value): void; (tag: 'send', value: Value): void }>>();
  send(a<'save' | 'send'>(), a<Value>());
  // @ts-expect-error A date is no `Value`.
  send(a<'save' | 'send'>(), new Date());
});

test('a tag that is a type parameter is refused if a known tag could fall through to the catch-all', () => {
  const send = a<StrictTags<{ (tag: 'move', x: number): 1; (tag: string, ...args: unknown[]): 2 }>>();
  void (<Tag extends 'other'>(tag: Tag) => send(tag, 'text'));
  // @ts-expect-error It may be a move, which takes a number.
  void (<Tag extends 'move' | 'other'>(tag: Tag) => send(tag, 'text'));
});

test('the check is on the tag alone', () => {
  const send = a<StrictTags<{ (at: Date, tag: 'move', x: number): 1; (at: Date, tag: string): 2 }, 1>>();
  typeOf(send(new Date(), 'other')).is<2>();
  // @ts-expect-error A move needs its number.
  send(new Date(), 'move');
});
