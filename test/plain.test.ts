import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { isInPlain, publicTypes } from '../scripts/public-types.js';
import { assertUniqueNames } from '../scripts/unique-names.js';
import { Compiled, plainEntry } from '../support/compile.js';
import { plainTypeTests, unmarkedErrors } from '../support/plain-type-tests.js';
import { Project } from '../support/project.js';
import { root } from '../support/root.js';
import { compilerPath, run, versions } from '../support/run.js';
import { isThorough } from '../support/extent.js';

const project = new Project();
afterAll(() => project.remove());

const files = plainTypeTests().map((name) => resolve(name));

test.each(isThorough ? versions : (['7.1'] as const))(
  'the type tests hold for it on TypeScript %s, but for those marked [generics]',
  async (version) => {
    const compilerOptions = { typeRoots: [join(root, 'node_modules/@types')], ...plainEntry };
    project.write({ 'tsconfig.json': { extends: join(root, 'tsconfig.json'), compilerOptions, files, include: [] } });
    const { output } = await run('node', [compilerPath(version), '-p', project.path]);
    expect(unmarkedErrors(output, root)).toEqual([]);
    // With the main entry in its place, there would be none.
    expect(output.split('error TS').length).toBeGreaterThan(100);
  },
);

test.each([
  ['ReturnTypeFor<<Item extends object>(item: Item) => Item[], [Date]>', 'object[]'],
  ['Asyncify<<Item extends object>(item: Item) => Item[]>', '(item: object) => Promise<object[]>'],
  ['Bind<<Item>(item: Item, times: number) => Item[], [Date]>', '(times: number) => unknown[]'],
  ["ParametersByTag<<Key extends 'a' | 'b'>(key: Key, again: Key) => void, 'a'>", "[key: 'a', again: 'a' | 'b']"],
])('in %s, a type parameter reads as its constraint', (type, shown) => {
  const source = `import type * as T from 'ts-overloads'; declare const value: T.${type};`;
  expect(new Compiled(source, { types: [], ...plainEntry }).hover('value')).toBe(shown);
});

test('it leaves out only these', () => {
  const leftOut = publicTypes()
    .map(({ name }) => name)
    .filter((name) => !isInPlain(name));
  expect(leftOut.sort()).toEqual([
    'DeclaredOverload',
    'DeclaredOverloadsOf',
    'Instantiate',
    'Invoker',
    'LoosenedOverloads',
    'PartialApplier',
  ]);
});

test('the build refuses a name that two files declare', () => {
  project.write({ 'src/one.ts': 'type Found = 1;', 'src/two/other.ts': 'export interface Found {}' });
  expect(() => assertUniqueNames(join(project.path, 'src'))).toThrow('Found is declared in both');
});
