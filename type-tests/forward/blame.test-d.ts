import { same } from '../support/same.js';
import { test } from 'vitest';

import type { Aligned, Expected, Reported } from '../../src/forward/expected.js';
import type { Reading } from '../../src/order/reading.js';
import type { Written, WrittenList } from '../../src/signature/written.js';

// Which parameter each argument is checked against. That decides where an error stands, and what an editor completes.

type Typed<Types> = { [K in keyof Types]: Written<Types[K], 'typed'> };
type Callback = Written<never, 'pending'>;
type For<F, Args extends WrittenList> = Expected<F, Reading<F>['candidates'], Args, 'whole'>;
type Blamed<F, Args extends WrittenList> = Reported<
  F,
  Reading<F>['candidates'],
  Args,
  'whole'
>['signature']['returnType'];

test('a refused call is reported against the first overload that takes the most leading arguments', () => {
  interface Copy {
    (from: number, to: number, mode: Date): 'first';
    (from: string, to: number, mode: Date): 'second';
    (from: string, to: string, mode: Date): 'third';
    (from: string, to: string, mode: RegExp): 'fourth';
  }
  same<Blamed<Copy, Typed<[boolean, boolean, boolean]>>, 'first'>();
  same<Blamed<Copy, Typed<[string, boolean, Date]>>, 'second'>();
  same<Blamed<Copy, Typed<[string, string, boolean]>>, 'third'>();
});

test('a generic overload is applied to the arguments that it takes', () => {
  type Get = <T, K extends keyof T>(from: T, key: K) => T[K];
  same<For<Get, Typed<[{ id: 1 }, 'typo']>>, [{ id: 1 }, 'id']>();
});

test('a union of lists is narrowed to those that take the leading arguments', () => {
  type Send = { (...args: ['move', number] | ['say', string]): 1; (): 2 };
  same<For<Send, Typed<['say', Date]>>, ['say', string]>();
  same<For<Send, Typed<['typo', Date]>>, ['move' | 'say', number | string]>();
});

test('the last arguments are for the parameters after a rest element', () => {
  type Params = [...keys: string[], limit: number, done: () => void];
  same<Aligned<Params, Typed<['a', 1, () => void]>, 'whole'>, [string, number, () => void]>();
  same<Aligned<Params, Typed<['a', 1, () => void]>, 'start'>[0], string | number | (() => void)>();
  same<Aligned<[1, 2, 3], Typed<[1, 2]>, 'whole'>, [1, 2]>();
  same<Aligned<[1, ...2[]], Typed<[1, 2]>, 'whole'>, [1, 2]>();
});

test('what is pending may be a string or an object of any overload', () => {
  interface Open {
    (mode: (() => void) | 'read'): 1;
    (mode: 'write'): 2;
    (mode: { onOpen(): void }): 3;
    (mode: Date[] | number): 4;
  }
  same<For<Open, [Callback]>, [(() => void) | 'read' | 'write' | { onOpen(): void }]>();
});

test('beside string, the literals of other overloads stay for the editor', () => {
  type On = { (event: 'data', then: number): 1; (event: string, then: number): 2; (event: Date): 3 };
  same<For<On, [Callback, Written<1, 'typed'>]>[0], 'data' | (string & {})>();
});

test('an argument that is only assignable is offered as it is, so that no later signature takes the call', () => {
  type Find = { (by: { id?: number }): 1; (by: number): 2 };
  same<For<Find, Typed<[{ name: string; id: any }]>>, [{ id?: number } | { name: string; id: any }]>();
  same<For<Find, Typed<[1]>>, [number]>();
});
