// Compiled without `strict` too, as a library's users may. Nothing here depends on null checks or on variance.

import { test } from 'vitest';
import type {
  AmbiguousOverloads,
  Asyncify,
  Bind,
  BindRight,
  Curry,
  EventMapOf,
  Invoker,
  IsCallableWith,
  MergeOverloads,
  OptionArgs,
  OptionMap,
  OverloadsOf,
  ParametersByTag,
  PossibleReturnTypes,
  Promisify,
  ReturnTypeFor,
  StrictTags,
  TagsOf,
  UnreachableOverloads,
} from 'ts-overloads';
import { a, same, typeOf } from '../support/same.js';
import type { Convert, Hook, IsKind, Job, Load, Messages, Pad, Send } from '../support/fixtures.js';

test('reading', () => {
  same<
    OverloadsOf<Hook>,
    [(name: string) => 'other', (name: 'start') => 'start', (name: 'stop' | 'pause') => 'halt']
  >();
  same<OverloadsOf<IsKind>[0], (value: unknown, kind: 'text') => value is string>();
  same<OverloadsOf<{ (a: 1): void; (a: 2): boolean }>, [(a: 1) => void, (a: 2) => boolean]>();
});

test('resolving', () => {
  typeOf(a<Hook>()('start')).is<ReturnTypeFor<Hook, ['start']>>();
  same<IsCallableWith<Pad, [boolean]>, false>();
  same<ReturnTypeFor<<T>(value: T) => Set<T>, [Date]>, Set<Date>>();
  same<ReturnTypeFor<<T, U = never>(value: T) => [T, U], [Date]>, [Date, never]>();
  typeOf(document.createElement('a')).is<ReturnTypeFor<Document['createElement'], ['a']>>();
  same<IsCallableWith<<T extends string>(value: T) => T, [string | number]>, false>();
  same<PossibleReturnTypes<Hook, [string]>, 'start' | 'other'>();
  typeOf(a<Invoker>()(a<Convert>(), [1], (n) => n.toFixed())).is<string[]>();
});

test('binding and rewriting', () => {
  same<Bind<(name: string, count: number) => 's', ['a']>, (count: number) => 's'>();
  same<Bind<Convert, [Date[]]>, <U>(by: (row: Date) => U) => U[]>();
  same<BindRight<(name: string, count: number) => 's', [1]>, (name: string) => 's'>();
  same<Asyncify<(name: string) => 's'>, (name: string) => Promise<'s'>>();
  same<Asyncify<<T>(value: T) => T[]>, <T>(value: T) => Promise<T[]>>();
  same<Promisify<(id: 1, done: (error: Error | null, value: Date) => void) => void>, (id: 1) => Promise<Date>>();
  same<Curry<(a: 1, b: 2, c?: 3) => 4>, (a: 1) => (b: 2, c?: 3) => 4>();
  same<MergeOverloads<Load>, (path: string, as?: 'text') => Uint8Array | string>();
});

test('tags and maps', () => {
  same<TagsOf<{ (tag: 1): 1; (tag: number): 2 }>, 1>();
  same<EventMapOf<{ on(name: 'row', listener: (text: string) => void): void }>['row'], [text: string]>();
  same<EventMapOf<Job>['done'], [code: number]>();
  same<EventMapOf<HTMLElement>['keyup'][0], KeyboardEvent>();
  same<ParametersByTag<Send, 'move'>, [tag: 'move', x: number, y: number]>();
  same<OptionMap<{ item: { id: number }; home: undefined }>, { item: [payload: { id: number }]; home: [] }>();
  same<OptionArgs<Messages, 'total'>, [count: number]>();
  typeOf(a<StrictTags<Send>>()('jump')).is<'other'>();
  // @ts-expect-error 'say' needs its text.
  a<StrictTags<Send>>()('say');
});

test('checks', () => {
  same<UnreachableOverloads<{ (value: object): 1; (value: Date): 2 }>, [(value: Date) => 2]>();
  same<UnreachableOverloads<{ (value: Date): 2; (value: object): 1 }>, []>();
  same<AmbiguousOverloads<{ (a: string): 1; (a: unknown): 2 }>['length'], 1>();
});
