import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { needsCallers, preamble, uses, withCompanions } from '../../support/cost/subjects.js';
import { Compiled } from '../../support/compile.js';
import { builtPaths } from '../../support/entries.js';
import { root } from '../../support/root.js';

// A library that inlines a type has to export each name that its users' declaration files may need. This finds those
// names for every public type, and looks for them in the table of docs/publishing.md.

const namesIn = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, name]) => name!);

const table = readFileSync('docs/publishing.md', 'utf8')
  .split(/^\| If you use.*\n.*\n/m)[1]!
  .split('\n\n')[0]!
  .split('\n')
  .map((row) =>
    row
      .split('|')
      .slice(1, 3)
      .map((cell) => namesIn(cell, /`(\w+)`/g)),
  );

/** A row that names no type holds for all. */
const listedFor = (name: string): string[] =>
  table.flatMap(([types, also]) => (types!.length === 0 || types!.includes(name) ? also! : []));

/** Functions whose results need more than plain function types, and a type parameter. */
const functions = [
  "{ (at: Date, tag: 'Ft1', done: (error: Error | null, value: 1) => void): 1; (at: Date, tag: string, item?: Item): 2 }",
  "{ (...args: [at: Date, ...keys: string[], order: 'a']): 1; (...args: [at: Date, ...keys: string[], order: 'b']): 1 }",
  "{ (): 0; <Data = Date>(at: Date, tag: 'Ft1', item?: Data): Data }",
  '<Args extends unknown[]>(...args: Args) => Args',
  'Fn',
];

/** Values of the types that are called, in terms of a function `fn` and its type `F`. */
const called: Record<string, string[]> = {
  Invoker: ['a<T.Invoker>()', 'a<T.Invoker<OrNull>>()(a<F>(), ...a<any[]>())'],
  PartialApplier: ['a<T.PartialApplier>()', 'a<T.PartialApplier>()(a<F>(), a<any>())'],
  Wrapper: ['a<T.Wrapper<OrNull>>()(a<F>())'],
  TaggedMethods: ['a<T.TaggedMethods<{ run: F }>>()', "a<T.Bind<T.TaggedMethods<{ run: F }>, ['run']>>()"],
  TaggedFunction: [
    'a<T.Asyncify<T.TaggedFunction<{ a: [1]; b: [] }>>>()',
    "a<T.TaggedFunction<{ a: [] }, Item>>()('a')",
  ],
  StrictTags: ['a<T.Asyncify<T.StrictTags<F, 1>>>()'],
};

function namesNeededBy(name: string): string[] {
  const use = uses[name]!;
  const own = needsCallers(use) ? [] : [`a<${withCompanions(use('F'))}>()`];
  // The result of a call is spelt out as well.
  const values = [...own, ...own.map((value) => `${value}(...a<any[]>())`), ...(called[name] ?? [])];
  const lines = functions.flatMap((type, index) =>
    values.map(
      (value, number) =>
        `export const value${index}_${number} = <Item, Fn extends (...args: any[]) => any>() => ${value.replace(/\bF\b/g, `(${type})`)};`,
    ),
  );
  const options = { types: [], noEmit: false, declaration: true, emitDeclarationOnly: true };
  const compiled = new Compiled([preamble, 'declare function a<Value>(): Value;', ...lines].join('\n'), {
    ...options,
    paths: builtPaths(resolve(root, 'dist')),
  });
  let text = '';
  compiled.program.emit(compiled.file, (_, written) => (text = written));
  expect(text).toContain('declare const value');
  const written = namesIn(values.join(), /\bT\.(\w+)/g);
  return [...new Set(namesIn(text.slice(text.indexOf('declare const value')), /\bT\.(\w+)/g))].filter(
    (found) => !written.includes(found),
  );
}

test.each(Object.keys(uses))('the table has every name that %s needs', (name) => {
  expect(namesNeededBy(name).filter((needed) => !listedFor(name).includes(needed))).toEqual([]);
});

test.each(['OverloadsOf', 'OverloadParameters', 'ReturnTypeFor', 'ParametersByTag', 'EventMapOf', 'OptionArgs'])(
  '%s needs no other name',
  (name) => expect(namesNeededBy(name)).toEqual([]),
);
