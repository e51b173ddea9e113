import { describe, expect, test } from 'vitest';
import { Compiled } from '../support/compile.js';
import { editor } from '../support/editor.js';

const declarations = `
  import type { Invoker, PartialApplier, StrictTags, TaggedFunction } from 'ts-overloads';
  import type { Messages, Pad, Send } from './type-tests/support/fixtures.js';
  declare const t: TaggedFunction<Messages, string>;
  declare const open: TaggedFunction<Messages, string, [values?: object]>;
  declare const indexed: TaggedFunction<{ total: [count: number]; goodbye: []; [tag: string]: unknown[] }>;
  declare const send: StrictTags<Send>;
  declare const partial: PartialApplier, call: Invoker, pad: Pad;
  declare function read(as: 'text' | 'bytes', limit: number): void;
  declare function get<T, K extends keyof T>(from: T, key: K): T[K];
`;

describe('an editor completes the known tags', () => {
  test.each([
    ['t', ['goodbye', 'greeting', 'total', 'unread']],
    ['open', ['goodbye', 'greeting', 'total', 'unread']],
    ['indexed', ['goodbye', 'total']],
    ['send', ['move', 'say', 'shout', 'wait']],
  ])('of %s', (callee, tags) => {
    expect(editor.complete(`${declarations}${callee}('‸')`).names).toEqual(tags);
  });
});

test.each(["call(create, '‸')", "partial(create, '‸')", "create.call(null, '‸')", "create.bind(null, '‸')"])(
  'a catch-all hides no tag in %s',
  (call) => {
    const source = `import type {} from 'ts-overloads/strict-bind'; import type {} from 'ts-overloads/strict-call';
    ${declarations} declare const create: { <K extends 'a' | 'b'>(tag: K): K; (tag: 'c'): 1; (tag: string): 0 }; ${call}`;
    expect(editor.complete(source).names).toEqual(['a', 'b', 'c']);
  },
);

describe('an error points at the mistake', () => {
  const errorsIn = (call: string): string[] => new Compiled(declarations + call, { types: [] }).errors();

  test.each([
    ["t('greeting')", 't: Expected 2 arguments, but got 1.'],
    ["open('greeting')", 'open: Expected 2 arguments, but got 1.'],
    ["t('goodbye', 1)", '1: Expected 1 arguments, but got 2.'],
    ["t('total', 'three')", "'three': Argument of type 'string' is not assignable to parameter of type 'number'."],
    [
      "t('greting', { name: 'Ada' })",
      `'greting': Argument of type '"greting"' is not assignable to parameter of type 'keyof Messages'.`,
    ],
    ["t('godbye')", `'godbye': Argument of type '"godbye"' is not assignable to parameter of type 'keyof Messages'.`],
  ])('in %s', (call, error) => {
    expect(errorsIn(call)).toEqual([error]);
  });

  test('in a call of StrictTags', () => {
    expect(errorsIn("send('say')").join()).toContain(
      `Type '["say"]' is not assignable to type '[tag: "say", text: string]'.`,
    );
  });

  test.each([
    [
      "call(read, 'txt', 1)",
      `'txt': Argument of type '"txt"' is not assignable to parameter of type '"text" | "bytes"'.`,
    ],
    [
      "partial(read, 'txt')",
      `'txt': Argument of type '"txt"' is not assignable to parameter of type '"text" | "bytes"'.`,
    ],
    ["call(read, 'text')", 'call: Expected 3 arguments, but got 2.'],
    ['call(pad, true)', "true: Argument of type 'boolean' is not assignable to parameter of type 'number'."],
    ['partial(pad, 8, 9)', "9: Argument of type 'number' is not assignable to parameter of type 'string'."],
    ["call(get, { id: 1 }, 'age')", `'age': Argument of type '"age"' is not assignable to parameter of type '"id"'.`],
  ])('in %s', (call, error) => {
    expect(errorsIn(call)).toEqual([error]);
  });
});

test.each([
  ["call(pad, 'x', ‸'left', 1)", 'arg1: "left" | "right"'],
  ["partial(read, ‸'text')", 'arg0: "text" | "bytes"'],
  ["call(read, 'text', ‸1)", 'limit: number'],
])('signature help in %s shows the parameter of the callee', (call, shown) => {
  expect(editor.parameterHelp(declarations + call)).toBe(shown);
});

describe('TaggedMethods', () => {
  const client = `import type { TaggedMethods } from 'ts-overloads';
    interface Files { read(path: string): 1; read(path: string, as: 'text'): 2; size(id: number): 3; root: string }
    declare const invoke: TaggedMethods<Files>;`;

  test('an editor completes the names of the methods', () => {
    expect(editor.complete(`${client} invoke('‸')`).names).toEqual(['read', 'size']);
  });

  test('an error is about the method that was named', () => {
    expect(new Compiled(`${client} invoke('read', 1);`, { types: [] }).errors()).toEqual([
      "1: Argument of type 'number' is not assignable to parameter of type 'string'.",
    ]);
  });
});

test('a payload in the place of a list is explained', () => {
  const errors = new Compiled(`${declarations} type Emit = TaggedFunction<{ login: { id: number } }>;`, {
    types: [],
  }).errors();
  expect(errors.join()).toContain('each entry is a list of arguments; for payloads, use OptionMap');
  expect(errors.join()).not.toContain('TooManyOverloads');
});

test('a failed assertion of the type tests prints both types', () => {
  const source = "import { same } from './type-tests/support/same.js'; same<Date, RegExp>();";
  expect(new Compiled(source, { types: [] }).errors().join()).toContain('{ actual: Date; expected: RegExp; }');
});

test('a misspelt option of a Wrapper is the only thing that is blamed', () => {
  const source = `import type { OverloadMapper, Wrapper } from 'ts-overloads';
    interface Same extends OverloadMapper { result: (...args: this['parameters']) => this['returnType'] }
    declare const retry: Wrapper<Same, [options: { times: number }]>;
    retry((id: number) => id, { tims: 1 });`;
  expect(new Compiled(source, { types: [] }).errors()).toEqual([
    expect.stringMatching(/^tims: Object literal may only/),
  ]);
});
