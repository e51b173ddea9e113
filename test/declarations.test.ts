import { resolve } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { needsCallers, preamble, uses, withCompanions } from '../support/cost/subjects.js';
import { Compiled } from '../support/compile.js';
import { builtPaths, entries } from '../support/entries.js';
import { isInPlain } from '../scripts/public-types.js';
import { root } from '../support/root.js';

// A generic function passes on what one of our types makes of a function that mentions its type parameter. The
// declaration file has to spell that result, and can name only what the built package exports.

const MOST_BYTES = 5000;

const outerMap = 'Outer extends Record<keyof Outer, unknown[]>';

/** A type parameter, and a function type that mentions it. */
const functions: [name: string, typeParameter: string, type: string][] = [
  ['a tag', 'Outer extends string', '(at: Date, tag: Outer, last?: Outer) => Outer'],
  ['overloads', 'Outer', "{ (at: Date, tag: 'Ft1', item: Outer): void; (at: Outer, tag: string, item?: 1): Outer[] }"],
  ['payloads', 'Outer', "{ (tag: 'a', item: Outer): void; (tag: 'b', take: (item: Outer) => void): Outer }"],
  ['a constraint', 'Outer', '<Key extends keyof Outer>(at: Date, key: Key, value: Outer[Key]) => void'],
  ['a rest parameter', 'Outer extends unknown[]', "(at: Date, tag: 'Ft1', ...rest: Outer) => boolean"],
  ['a map', outerMap, '<Tag extends keyof Outer>(tag: Tag, ...args: Outer[Tag]) => void'],
  ['a TaggedFunction', outerMap, 'T.TaggedFunction<Outer>'],
  ['a TaggedFunction under ListsByTag', 'Outer extends T.ListsByTag<Outer>', 'T.TaggedFunction<Outer>'],
];

const called: Record<string, string> = {
  Invoker: 'a<T.Invoker>()(fn, a<never>(), a<never>(), a<never>())',
  PartialApplier: 'a<T.PartialApplier>()(fn, a<never>())',
  TaggedMethods: "a<T.Bind<T.TaggedMethods<{ run: typeof fn }>, ['run']>>()",
  Wrapper: 'a<T.Wrapper<OrNull>>()(fn)',
};

function writeCase(name: string, typeParameter: string, type: string): string {
  const use = uses[name]!;
  if (needsCallers(use)) return `export const value = <${typeParameter}>(fn: ${type}) => ${called[name]};`;
  const result = withCompanions(use('F'));
  return `declare function use<F extends (...args: never) => unknown>(fn: F): ${result};
    export const value = <${typeParameter}>(fn: ${type}) => use(fn);`;
}

function faultOf(source: string, paths: ts.MapLike<string[]>): string | undefined {
  const options = {
    types: [],
    lib: ['lib.es2022.d.ts'],
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    paths,
  };
  const compiled = new Compiled(`${preamble} declare function a<Value>(): Value; ${source}`, options);
  let text = '';
  const { diagnostics } = compiled.program.emit(compiled.file, (_, written) => (text = written));
  // A call may be refused, but nothing may be too deep or unnamed.
  const [error] = [...compiled.diagnostics().filter(({ code }) => code === 2589), ...diagnostics];
  if (error) return ts.flattenDiagnosticMessageText(error.messageText, ' ').slice(0, 70);
  const { length } = text.slice(text.indexOf('declare const value'));
  if (!text.includes('declare const value') || text.includes('/*elided*/')) return 'cut short';
  return length > MOST_BYTES ? `${length} bytes` : undefined;
}

const objects = [
  'T.StrictMethods<{ value: Outer; put(item: Outer): void }>',
  'T.BindMethods<{ value: Outer; put(item: Outer): void }, [Outer]>',
  "T.OptionMapOf<{ (tag: 'a', item: Outer): void; (tag: 'b', ...items: Outer[]): void }>",
  "T.EventMapOf<{ on(name: 'a', listener: Outer): void; on(name: 'b', listener: (item: Outer) => void): void }>",
  'T.OptionMap<{ set: Outer }>',
  'ReturnType<T.TaggedFunction<{ get: [] }, Outer>>',
];

describe.each(entries)('on the %s entry', (entry) => {
  const paths = builtPaths(resolve(root, 'dist'), entry);
  const names = Object.keys(uses).filter((name) => entry === 'main' || isInPlain(name));

  test.each(objects)('%s can be exported', (type) => {
    expect(faultOf(`export const value = <Outer>() => [a<${type}>()];`, paths)).toBeUndefined();
  });

  test('a TaggedFunction can be exported from a wrapper that carries its signature over', () => {
    const source = `declare function wrap<Args extends unknown[]>(fn: (...args: Args) => void): (...args: Args) => null;
      export const value = wrap(a<T.TaggedFunction<{ get: []; set: [to: number] }>>());`;
    expect(faultOf(source, paths)).toBeUndefined();
  });

  test.each(functions)('every type can be exported for %s of an outer type parameter', (_, typeParameter, type) => {
    const faults = names.flatMap((name) => {
      const fault = faultOf(writeCase(name, typeParameter, type), paths);
      return fault ? [`${name}: ${fault}`] : [];
    });
    expect(faults.length, faults.join('\n')).toBe(0);
  });
});
