import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { needsCallers, preamble, uses } from '../../support/cost/subjects.js';
import { mixedOverloads } from '../../support/random/generic-functions.js';
import { overload, writeOverload } from '../../support/random/plain-functions.js';
import { functionCount, seed } from '../../support/random/seed.js';
import { Project } from '../../support/project.js';
import { root } from '../../support/root.js';
import { tsc } from '../../support/run.js';
import { isThorough } from '../../support/extent.js';
import { findCorpus } from '../../support/conformance/corpus.js';
import { isLodash } from '../../support/conformance/generic-calls.js';

// TypeScript 7 overflows its stack on some types that the others take, so every type has to compile there.

const everyUse = (name: string, isChosen: (index: number) => boolean = () => true): string =>
  [
    `type ${name}Class = T.ConstructorOf<${name}>; type ${name}Emitter = { on: ${name} }; type ${name}Map = { ${name}t1: [${name}] };`,
    ...Object.entries(uses)
      .filter(([, use], index) => !needsCallers(use) && isChosen(index))
      .map(([type, use]) => `type ${name}${type} = ${use(name)};`),
  ].join('\n');

async function compile(source: string, options: object = {}): Promise<string> {
  const project = new Project().writeSubject(source, options);
  symlinkSync(join(root, 'node_modules'), join(project.path, 'node_modules'), 'junction');
  return tsc('7.1', ['-p', '.', '--singleThreaded'], project.path).finally(() => project.remove());
}

test('every type compiles on the real declarations', async () => {
  const { imports, entries } = findCorpus();
  // lodash repeats each function for its wrappers. `Intl.PluralRules` is not callable in the library of 7.1.
  const chosen = entries.filter((entry) =>
    isLodash(entry) ? entry.type.includes('LoDashStatic') : !entry.type.includes('PluralRules'),
  );
  // All of it takes minutes. So as a rule the functions take turns at the types.
  const turns = isThorough ? 1 : 12;
  const functions = chosen.map(
    ({ type }, index) => `type F${index} = ${type};\n${everyUse(`F${index}`, (use) => (use + index) % turns === 0)}`,
  );
  const lib = ['esnext', 'dom', 'dom.iterable', 'dom.asynciterable', 'scripthost', 'webworker.importscripts'];
  // In batches, since a checker forgets nothing.
  for (let start = 0; start < functions.length; start += 100 * turns) {
    const source = [imports, preamble, ...functions.slice(start, start + 100 * turns)].join('\n');
    expect(await compile(source, { lib, types: ['node'] })).toBe('');
  }
});

const awkward = fc.constantFrom(
  ...[
    '(name: string): this;',
    '(other: this): void;',
    '(other: this, ok: unknown): asserts ok;',
    '<A>(value: A): [this, A];',
  ],
  ...[
    '(): #;',
    '(next: #): #[];',
    '<A>(this: #, value: A): #;',
    '(value: unknown): value is this;',
    '(at: Hidden): Hidden;',
  ],
  ...[
    'new (name: string): this;',
    'new <A>(value: A): #;',
    'size: number;',
    'self: this;',
    'chain(): this;',
    '[key: symbol]: 1;',
  ],
);

test('every type compiles on random declarations, and so do bind and call', async () => {
  const members = fc.tuple(
    fc.uniqueArray(awkward, { minLength: 1, maxLength: 4 }),
    fc.array(overload, { minLength: 1, maxLength: 2 }),
    fc.option(mixedOverloads, { freq: 2 }),
  );
  const functions = fc
    .sample(members, { seed, numRuns: functionCount(80), unbiased: true })
    .map(([odd, plain, generic], index) => {
      const body = [...odd, ...(generic ?? []).map(({ text }) => text), ...plain.map(writeOverload)].join(' ');
      return `interface Own${index} { ${body.replaceAll('#', `Own${index}`)} }
      type F${index} = Own${index}${index % 4 === 0 ? ' & { (name: string): Date }' : ''};
      ${everyUse(`F${index}`)}
      function use${index}(f: F${index}, call: T.Invoker, partial: T.PartialApplier) {
        // @ts-ignore Whether these are accepted is of no matter.
        return [f.bind(null, 'a'), f.call(null, 'a'), call(f, 'a'), partial(f, 'a')];
      }`;
    });
  const entries = "import type {} from 'ts-overloads/strict-bind'; import type {} from 'ts-overloads/strict-call';";
  expect(await compile([preamble, entries, 'declare class Hidden { private held: 1 }', ...functions].join('\n'))).toBe(
    '',
  );
});
