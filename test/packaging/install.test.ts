import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root } from '../../support/root.js';
import { Project } from '../../support/project.js';
import { outputOf, run, tsc } from '../../support/run.js';
import { consumerOptions, copyRepository, install, pack } from './published.js';

const usage = `
  import { type Bind, type OverloadsOf, type ReturnTypeFor } from 'ts-overloads';
  import type {} from 'ts-overloads/strict-bind';
  import type {} from 'ts-overloads/strict-call';
  import type * as Plain from 'ts-overloads/plain';
  interface Find { (id: number): Date; (name: string): Date[] }
  null! as Plain.ReturnTypeFor<Find, [number]> satisfies Date;
  declare const find: Find;
  const count: OverloadsOf<Find>['length'] = 2;
  const byId: Bind<Find, [number]> = find.bind(null, 1);
  const found: Date = find.call(null, 1);
  const applied: ReturnTypeFor<{ (): 1; <T>(a: T[]): T; <T>(a: Set<T>): T[] }, [Set<1>]> = [1];
  applied satisfies 1[];
  // @ts-expect-error Types that had decayed to any would let this through.
  const wrong: Date[] = byId();`;

const alone = (entry: string, use: string): string => `
  import type {} from 'ts-overloads/${entry}';
  declare const find: { (id: number): Date; (name: string): Date[] };
  ${use} satisfies Date;`;

const checkedJavaScript = `
  /** @typedef {{ (id: number): Date; (name: string): Date[] }} Find */
  /** @type {import('ts-overloads').ReturnTypeFor<Find, [number]>} */
  export const found = new Date();
  /** @type {import('ts-overloads').ReturnTypeFor<Find, [string]>} */
  // @ts-expect-error That overload returns an array.
  export const wrong = new Date();`;

const setups = {
  'ESM, node16': { file: 'usage.mts', options: { verbatimModuleSyntax: true } },
  'CommonJS, node16': { file: 'usage.cts', options: { isolatedModules: true } },
  'ESM, bundler': {
    file: 'usage.mts',
    options: { module: 'esnext', moduleResolution: 'bundler', verbatimModuleSyntax: true },
  },
  'CommonJS, bundler': { file: 'usage.cts', options: { module: 'preserve', moduleResolution: 'bundler' } },
  'the strictest flags, ES2015': {
    file: 'usage.mts',
    options: { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true, lib: ['es2015'] },
  },
  'strict-bind alone': { file: 'bind.mts', options: {} },
  'strict-call alone': { file: 'call.cts', options: {} },
  JSDoc: { file: 'checked.js', options: { allowJs: true, checkJs: true } },
};

const scratch = new Project();
let tarball: string;
beforeAll(async () => {
  tarball = await pack(root, scratch);
});
afterAll(() => scratch.remove());

describe('installed from the tarball', () => {
  let project: Project;
  beforeAll(async () => {
    project = (await install(tarball)).write({
      'usage.mts': usage,
      'usage.cts': usage,
      'checked.js': checkedJavaScript,
      'bind.mts': alone('strict-bind', 'find.bind(null, 1)()'),
      'call.cts': alone('strict-call', 'find.apply(null, [1])'),
    });
  });
  afterAll(() => project.remove());

  test('TypeScript 5.4 finds each entry under node10', async () => {
    const compilerOptions = {
      ...consumerOptions,
      noEmit: true,
      skipLibCheck: true,
      module: 'commonjs',
      moduleResolution: 'node10',
    };
    project.write({ 'tsconfig.json': { compilerOptions, files: ['usage.cts'] } });
    expect(await tsc('5.4', ['-p', '.'], project.path)).toBe('');
  });

  describe.each(['5.4', '7.1'] as const)('TypeScript %s', (version) => {
    test.each(Object.entries(setups))('%s', async (setup, { file, options }) => {
      // The declarations are the same for every setup, and 5.4 takes seconds to check them.
      const skipLibCheck = version === '5.4' && !setup.includes('strictest');
      project.write({
        'tsconfig.json': {
          compilerOptions: { ...consumerOptions, noEmit: true, skipLibCheck, ...options },
          files: [file],
        },
      });
      expect(await tsc(version, ['-p', '.'], project.path)).toBe('');
    });
  });

  test('holds only what users need, with no dependency and no runtime code', () => {
    const installed = join(project.path, 'node_modules/ts-overloads');
    const built = ['index', 'plain', 'strict-bind', 'strict-call'].flatMap((entry) =>
      ['d.ts', 'js'].map((ending) => `${entry}.${ending}`),
    );
    expect(readdirSync(installed).sort()).toEqual([
      'CHANGELOG.md',
      'LICENSE',
      'README.md',
      'dist',
      'docs',
      'package.json',
      'plain',
    ]);
    expect(readdirSync(join(installed, 'dist')).sort()).toEqual([...built, 'package.json', 'unsupported.cts'].sort());
    expect(readdirSync(join(project.path, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      'ts-overloads',
    ]);
    for (const script of built.filter((name) => name.endsWith('js'))) {
      expect(
        readFileSync(join(installed, 'dist', script), 'utf8')
          .replace("'use strict';", '')
          .trim(),
      ).toBe('');
    }
  });

  test('all declarations together stay under 600 KB', () => {
    const folder = join(project.path, 'node_modules/ts-overloads/dist');
    const sizes = readdirSync(folder).map((name) => statSync(join(folder, name)).size);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(600_000);
  });

  test.each([
    ['node16', 'node16', true],
    ['esnext', 'bundler', false],
    ['commonjs', 'node10', true],
  ])(
    'TypeScript 5.3 with %s and %s gives one error, which names the version',
    async (module, moduleResolution, skipLibCheck) => {
      project.write({
        'old.ts': `import type { Asyncify } from 'ts-overloads'; import type { Bind } from 'ts-overloads/plain';
        import type {} from 'ts-overloads/strict-bind';
        export type Later = Asyncify<Bind<typeof parseInt, ['1']>>;`,
        'tsconfig.json': {
          compilerOptions: { ...consumerOptions, noEmit: true, module, moduleResolution, skipLibCheck },
          files: ['old.ts'],
        },
      });
      const { output } = await run('node', [join(root, 'node_modules/typescript-unsupported/bin/tsc')], project.path);
      expect(output.trim().split('\n')).toEqual([
        expect.stringContaining('ts-overloads needs TypeScript 5.4 or later'),
      ]);
    },
  );

  test('an import that the compiler leaves in place loads', async () => {
    const script =
      "import {} from 'ts-overloads'; import 'ts-overloads/strict-bind'; import 'ts-overloads/strict-call'; console.log('loaded')";
    expect(await outputOf('node', ['--input-type=module', '--eval', script], project.path)).toBe('loaded\n');
  });

  test('a git URL installs the same files, and nothing else', async () => {
    const repository = await copyRepository();
    const fromGit = await install(`git+${pathToFileURL(repository.path).href}`).finally(() => repository.remove());
    const contentsOf = (from: Project): Record<string, string> => {
      const folder = join(from.path, 'node_modules');
      const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(
        (name) => !name.startsWith('.') && statSync(join(folder, name)).isFile(),
      );
      return Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
    };
    try {
      expect(contentsOf(fromGit)).toEqual(contentsOf(project));
    } finally {
      fromGit.remove();
    }
  });
});

test('pnpm installs the tarball, and it works', async () => {
  const project = new Project().write({
    'package.json': { name: 'consumer', private: true, type: 'module' },
    'usage.mts': usage,
    'tsconfig.json': { compilerOptions: { ...consumerOptions, noEmit: true }, files: ['usage.mts'] },
  });
  const pnpm = join(root, 'node_modules/pnpm/bin/pnpm.cjs');
  await outputOf('node', [pnpm, 'add', '--offline', '--store-dir', join(project.path, 'store'), tarball], project.path);
  expect(await tsc('7.1', ['-p', '.'], project.path).finally(() => project.remove())).toBe('');
});

test.each([
  ['publint', '--strict'],
  ['attw', '--no-color'],
])('%s is clean', async (tool, flag) => {
  const { succeeded, output } = await run(join(root, 'node_modules/.bin', tool), [tarball, flag]);
  expect(succeeded, output).toBe(true);
});
