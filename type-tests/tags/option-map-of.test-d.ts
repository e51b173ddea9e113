import type { OptionMapOf, TaggedFunction } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { Callable, Job, JobEvents, Run, Send, SortBy, Style } from '../support/fixtures.js';

test('maps each tag to what follows it [generics]', () => {
  same<
    OptionMapOf<{ (tag: 'a', size: number): 1; (tag: 'b'): 2; (tag: string, rest?: unknown): 3 }>,
    { a: [size: number]; b: [] }
  >();
  same<OptionMapOf<Send>['wait'], [] | [ms: number]>();
  same<OptionMapOf<Send>['set:theme'], [value: unknown]>();
  same<OptionMapOf<Style, 1>, { display: [value: 'block' | 'none']; opacity: [value: number] }>();
  same<OptionMapOf<{ (sync: true, a: 1): 1; (code: 404): 2 }>, { true: [a: 1]; 404: [] }>();
  same<OptionMapOf<Run>['resize'], [width: number, height: number]>();
});

test('in a generic signature', () => {
  const closed = {} as <F extends Callable>(fn: F) => TaggedFunction<OptionMapOf<F>>;
  closed({} as Send)('move', 1, 2);
  // @ts-expect-error The catch-all is gone.
  closed({} as Send)('jump');
});

test('from a generic overload among others [generics]', () => {
  same<OptionMapOf<Job['emit']>['fail'], JobEvents['fail']>();
  same<OptionMapOf<Job['emit']>['idle'], []>();
  same<OptionMapOf<SortBy>['posts'], [column: 'slug']>();
});
