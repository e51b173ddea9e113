import type { OverloadParameters } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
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
