import { expectTypeOf } from 'expect-type';
import type { TaggedArgs, TaggedFunction } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { Messages } from '../support/fixtures.js';

test('lists every call', () => {
  same<TaggedArgs<{ a: [size: number]; b: [] | [1] }>, [tag: 'a', size: number] | [tag: 'b'] | ['b', 1]>();
  same<TaggedArgs<{ a: [1]; [tag: string]: number[] }>, ['a', 1] | [string, ...number[]]>();
});

test('checking the tag narrows the arguments', () => {
  const render = (...args: TaggedArgs<Messages>): string => {
    if (args[0] === 'greeting') return args[1].name;
    if (args[0] === 'goodbye') return args[0];
    return args[1].toFixed();
  };
  expectTypeOf((render as TaggedFunction<Messages, string>)('goodbye')).toEqualTypeOf<string>();
});

test('a number index signature is a tag of its own, where the number that keyof adds to a string one is not', () => {
  same<TaggedArgs<{ [code: number]: [text: string] }>, [tag: number, text: string]>();
  same<TaggedArgs<{ [name: string]: [text: string] }>, [tag: string, text: string]>();
});
