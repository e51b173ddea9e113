import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { Compiled, defaultOptions } from './support/compile.js';
import { subjectPath } from './support/in-memory.js';
import { root } from './support/root.js';

const declarations = `
  import type { Invoker, PartialApplier, StrictTags, TaggedFunction } from 'ts-overloads';
  import type { Messages, Pad, Send } from './type-tests/support/fixtures.js';
  declare const t: TaggedFunction<Messages, string>;
  declare const open: TaggedFunction<Messages, string, [values?: object]>;
  declare const indexed: TaggedFunction<{ total: [count: number]; goodbye: []; [tag: string]: unknown[] }>;
  declare const send: StrictTags<Send>;
  declare const partial: PartialApplier, call: Invoker, pad: Pad;
`;

function completionsIn(callee: string): string[] {
  const source = `${declarations}${callee}('')`;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ ...defaultOptions, types: [] }),
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [subjectPath],
    getScriptVersion: () => '0',
    getScriptSnapshot: (path) =>
      ts.ScriptSnapshot.fromString(resolve(path) === subjectPath ? source : readFileSync(path, 'utf8')),
  });
  const completions = service.getCompletionsAtPosition(subjectPath, source.length - 2, {});
  // Where any string is allowed, the service also offers the empty one that is being typed.
  return (completions?.entries ?? [])
    .map(({ name }) => name)
    .filter(Boolean)
    .sort();
}

describe('an editor completes the known tags', () => {
  test.each([
    ['t', ['goodbye', 'greeting', 'total', 'unread']],
    ['open', ['goodbye', 'greeting', 'total', 'unread']],
    ['indexed', ['goodbye', 'total']],
    ['send', ['move', 'say', 'shout', 'wait']],
  ])('of %s', (callee, tags) => {
    expect(completionsIn(callee)).toEqual(tags);
  });
});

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
      `Type '["say"]' is not assignable to type '[tag: unknown, text: string]'.`,
    );
  });

  test('in a call of an Invoker', () => {
    expect(errorsIn('call(pad, true)')).toEqual([
      [
        `true: Argument of type '[true]' is not assignable to parameter of type '[true] & "No overload takes these arguments"'.`,
        `  Type '[true]' is not assignable to type '"No overload takes these arguments"'.`,
      ].join('\n'),
    ]);
  });

  test('in a call of a PartialApplier', () => {
    expect(errorsIn('partial(pad, true)').join()).toContain('No overload takes these arguments');
  });
});
