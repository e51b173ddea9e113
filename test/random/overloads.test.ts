import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Compiled } from '../../support/compile.js';
import { differences } from '../../support/signatures.js';
import { functionCount, seed } from '../../support/random/seed.js';

// Few distinct values, so that signatures repeat side by side and far apart.
const signature = fc
  .tuple(
    fc.constantFrom(
      '(): #',
      '(): void',
      '(tag: #, options?: { size: number }): Date',
      '(this: Date, tag: #): void',
      '(...all: #[]): any',
      '(...all: readonly #[]): never',
      '(first: string, ...more: #[]): boolean',
      '(...args: [key: string, ...patterns: string[], order: #]): string',
      '<T>(item: T, tag: #): T[]',
      '<T extends string, K extends keyof T>(item: T, key?: K): #',
      '(input: unknown, tag: #): input is string',
      '<T>(input?: unknown, tag?: #): input is T[]',
      '(input: unknown, tag: #): asserts input is number',
      '(input: unknown, tag: #, why?: string): asserts input',
      '(input: unknown, tag: #): void',
      '(tag: #, input: unknown): input is Date',
      '(tag: #, a: 1, b: 2, input?: unknown): asserts input is Date',
      '(tag: #, ok: boolean): asserts ok',
      '(tag: #, done: (...args: [] | [why: any, from: string]) => void): 1',
      '(tag: #, done: (...args: any[]) => void): 1',
    ),
    fc.constantFrom("'a'", "'b'", '3'),
  )
  .map(([template, literal]) => template.replace('#', literal));

/** Runs of one signature, some longer than a window. */
const listOf = (length: number): fc.Arbitrary<string[]> =>
  fc
    .array(fc.tuple(signature, fc.constantFrom(1, 1, 1, 1, 2, 3, 9)), { minLength: length, maxLength: length })
    .map((runs) => runs.flatMap(([text, count]) => Array<string>(count).fill(text)).slice(0, length));

const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, index) => from + index);

// Every length up to four windows, and both sides of each later window's edge.
const lengths = [
  ...range(1, 33),
  ...range(5, 32).flatMap((windows) => range(windows * 8 - 1, Math.min(windows * 8 + 1, 256))),
];

test('OverloadsOf is exact on generated lists', () => {
  const lists = lengths.flatMap((length) =>
    fc.sample(listOf(length), { seed: seed - 1 + length, numRuns: length <= 33 ? 5 : 1 }),
  );
  const declarations = lists.map(
    (list, index) => `interface F${index} { ${list.join('; ')} }\ntype List${index} = OverloadsOf<F${index}>;`,
  );
  const compiled = new Compiled(["import type { OverloadsOf } from 'ts-overloads';", ...declarations].join('\n'), {
    types: [],
  });

  expect(compiled.errors()).toEqual([]);
  lists.forEach((list, index) =>
    expect(differences(compiled, `F${index}`, `List${index}`), list.join('; ')).toEqual([]),
  );
});

test('Overloaded<OverloadsOf<F>> has every distinct signature of F', () => {
  const plain = fc
    .integer({ min: 1, max: 20 })
    .chain(listOf)
    .map((list) => list.filter((text) => !text.startsWith('<')))
    .filter((list) => list.length > 0);
  fc.assert(
    fc.property(plain, (list) => {
      const source = `import type { Overloaded, OverloadsOf } from 'ts-overloads';
        interface F { ${list.join('; ')} }
        type Before = OverloadsOf<F>;
        type After = OverloadsOf<Overloaded<Before>>;`;
      const compiled = new Compiled(source, { types: [], lib: ['lib.es2022.d.ts'] });
      const distinct = (name: string): string[] => [
        ...new Set(compiled.elements(compiled.type(name)).map((type) => compiled.print(type))),
      ];
      expect(distinct('After')).toEqual(distinct('Before'));
    }),
    { seed, numRuns: functionCount(40) },
  );
});

test('the comparison notices a wrong list', () => {
  const compiled = new Compiled(`
    interface F { (this: Date, a: 1, b?: 2): a is 1; (): void }
    type Short = [() => void];
    type Wrong = [(x: 1, b: 3) => string, () => void];`);
  expect(differences(compiled, 'F', 'Short')).toEqual(['1 overloads, not 2']);
  expect(differences(compiled, 'F', 'Wrong')).toHaveLength(7);
});
