import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { Compiled } from '../support/compile.js';
import { editor } from '../support/editor.js';
import { catalog } from '../catalog/public-types.js';
import type { Callable } from '../catalog/row.js';

// Every public type that gives a callable, in the two places where a batch compile does not look: an editor's
// completions, and the declaration file for an inferred export.

const MOST_INSTANTIATIONS = 200_000;
const MOST_EMITTED = 2_000;

const declarations = `
  import type * as T from 'ts-overloads';
  declare function a<Value>(): Value;
  declare const call: T.Invoker, partial: T.PartialApplier, rows: { id: string }[];
  export type As = 'text' | 'bytes';
  export interface Keyed { id: string }
  export type Done = (error: Error | null, count: number) => void;
  export interface Plain { (rows: Keyed[], as: As, done: Done): void }
  export interface Generic { <Row extends Keyed, Form extends As>(rows: Row[], as: Form, done: Done): [Row, Form] }
  export interface Overloaded {
    <Row extends Keyed>(rows: Row[], as: 'text', done: Done): Row;
    <Row extends Keyed>(rows: Row[], as: 'bytes', done: Done): Row[];
  }
  interface TypeArguments { Plain: []; Generic: [Keyed, As]; Overloaded: [Keyed] }
  interface OrNull extends T.OverloadMapper { result: (...args: this['parameters']) => this['returnType'] | null }`;

const usual = "(rows, '‸', () => {})";

const callables: Record<string, Callable> = {
  ...Object.fromEntries(
    Object.entries(catalog).flatMap(([name, { callable }]) => (callable ? [[name, callable]] : [])),
  ),
  'the result of a PartialApplier': ['partial(a<F>(), rows)', "('‸', () => {})"],
};

const natives = ["call(null, rows, '‸', () => {})", "apply(null, [rows, '‸', () => {}])", "bind(null, rows, '‸')"];
const entries = "import type {} from 'ts-overloads/strict-bind'; import type {} from 'ts-overloads/strict-call';";

function expectCompletions(source: string): void {
  const { names, instantiations } = editor.complete(source);
  expect(names).toEqual(['bytes', 'text']);
  expect(instantiations).toBeLessThanOrEqual(MOST_INSTANTIATIONS);
}

/** The declaration of `value`, which must be free of errors. */
function emitted(value: string): string {
  const options = { types: [], noEmit: false, declaration: true, emitDeclarationOnly: true };
  const compiled = new Compiled(`${declarations}\nexport const value = [${value}] as const;`, options);
  let text = '';
  const { diagnostics } = compiled.program.emit(compiled.file, (_, written) => (text = written));
  const errors = [...compiled.diagnostics(), ...diagnostics];
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([]);
  expect(text).toContain('declare const value');
  // A helper that is reached by its path has no name in the published package.
  expect(text).not.toContain('import(');
  return text.slice(text.indexOf('declare const value'));
}

describe.each(['Plain', 'Generic', 'Overloaded'])('on a function that is %s', (input) => {
  const onInput = (text: string): string => text.replaceAll(/\bF\b/g, input);

  describe.each(Object.entries(callables))('%s', (name, [value, call = usual]) => {
    test('completes what the direct call does', () => {
      expectCompletions(
        `${declarations}\n${name === 'ConstructorOf' ? 'new ' : ''}(${onInput(value)})${onInput(call)}`,
      );
    });

    test('has a short declaration', () => {
      expect(emitted(onInput(value)).length).toBeLessThanOrEqual(MOST_EMITTED);
    });
  });

  test.each(natives)('%s completes what the direct call does', (call) => {
    expectCompletions(`${entries}${declarations}\na<${input}>().${call}`);
  });
});

test.each([
  "a<T.Curry<number[]['reduce']>>()",
  'a<T.Curry<Overloaded & (<Row extends Keyed>(rows: Row[], at: 0) => Row)>>()',
  'a<T.Asyncify<T.Invoker>>()',
  'a<T.Asyncify<T.PartialApplier>>()',
])('%s has a short declaration', (value) => {
  expect(emitted(value).length).toBeLessThanOrEqual(2 * MOST_EMITTED);
});
