import type { OverloadParameters } from 'ts-overloads';
import { test } from 'vitest';
import { a, same } from '../support/same.js';
import type { Callable, Lookup, Pad } from '../support/fixtures.js';

test('gives a union of lists', () => {
  same<OverloadParameters<Lookup>, [id: number] | [email: string, exact?: boolean | undefined] | number[]>();
  same<OverloadParameters<(...values: readonly string[]) => void>[number], string>();
  same<
    OverloadParameters<{ (e: 'a'): void; (e: 'b'): void; (e: 'b'): void; (e: 'c'): void; (e: 'c'): void }>[0],
    'a' | 'b' | 'c'
  >();
  same<OverloadParameters<never>, never>();
  same<OverloadParameters<any>, any[]>();
});

test('is a rest parameter in a generic signature', () => {
  const call = {} as <F extends Callable>(fn: F, ...args: OverloadParameters<F>) => void;
  call({} as Pad, 'text', 'left', 2);
  // @ts-expect-error No overload takes a boolean.
  call({} as Pad, true);
});

test('a list that it constrains can be spread', () => {
  type Fn = (...args: any[]) => any;
  function relay<M extends Record<string, Fn>, K extends keyof M, Args extends OverloadParameters<M[K]>>(
    name: K,
    ...args: Args
  ) {
    a<Fn>()(...args);
    // @ts-expect-error Nothing says that it is one date.
    a<(day: Date) => void>()(...args);
  }
});
