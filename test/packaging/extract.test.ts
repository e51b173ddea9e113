import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from 'prettier';
import { afterAll, expect, test } from 'vitest';
import { Project } from '../../support/project.js';
import { run, tsc } from '../../support/run.js';
import { consumerOptions } from './published.js';

const project = new Project().write({ 'package.json': { type: 'module' } });
afterAll(() => project.remove());

const extract = (entry: string, file: string, ...names: string[]) =>
  run('npm', ['run', '--silent', 'extract', '--', '--entry', entry, '--out', join(project.path, file), ...names]);

async function compile(source: string): Promise<void> {
  const compilerOptions = { ...consumerOptions, declaration: true, emitDeclarationOnly: true, outDir: 'out' };
  project.write({ 'use.ts': source, 'tsconfig.json': { compilerOptions, files: ['use.ts'] } });
  for (const version of ['5.4', '7.1'] as const) expect(await tsc(version, ['-p', '.'], project.path)).toBe('');
}

test('the listing types are one small file that can be read', async () => {
  await extract('plain', 'lists.d.ts', 'OverloadParameters', 'OverloadReturnType');
  const text = readFileSync(join(project.path, 'lists.d.ts'), 'utf8');
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(25_000);
  expect(text).toMatch(
    /^\/\*!\n \* Part of ts-overloads \d.*\n.*--entry plain --out lists.d.ts OverloadParameters Overload/,
  );
  expect(text).toContain('Permission is hereby granted');
  expect(text).toContain('/** The call signatures of `F` in declaration order.');
  expect(await check(text, { parser: 'typescript', printWidth: 120, singleQuote: true })).toBe(true);

  await compile(`
    import type { OverloadParameters, OverloadReturnType } from './lists.js';
    // @ts-expect-error A helper is not exported.
    import type { SignaturesOf } from './lists.js';
    interface Find { (id: number): Date; (name: string): Date[] }
    export const args: OverloadParameters<Find>[] = [[1], ['a']];
    // @ts-expect-error No overload gives a number.
    export const found: OverloadReturnType<Find> = 1;`);
});

test('the main entry keeps generics, and exports the names that a declaration file needs', async () => {
  await extract('main', 'remote.d.ts', 'Asyncify', 'TaggedFunction');
  await compile(`
    import type { Asyncify, TaggedFunction } from './remote.js';
    declare function remote<F extends (...args: never) => unknown>(fn: F): Asyncify<F>;
    export const load = remote(<Data = Date>(url: string) => url as Data);
    export const emit = remote(null! as TaggedFunction<{ move: [x: number]; stop: [] }>);
    load('/') satisfies Promise<Date>;
    // @ts-expect-error It needs its number.
    emit('move');`);
});

test('an unknown name is an error, and writes nothing', async () => {
  const { succeeded, output } = await extract('plain', 'none.d.ts', 'Bind', 'Invoker');
  expect([succeeded, output]).toEqual([false, expect.stringMatching(/^The plain entry has no type Invoker\. It has /)]);
  expect(existsSync(join(project.path, 'none.d.ts'))).toBe(false);
});
