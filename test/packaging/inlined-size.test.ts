import { statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Project } from '../../support/project.js';
import { inline, installPacked } from './published.js';

let library: Project;
beforeAll(async () => {
  library = await installPacked();
});
afterAll(() => library.remove());

const [main, plain] = ['ts-overloads', 'ts-overloads/plain'] as const;

test.each([
  // Listing needs no engine.
  ['OverloadsOf', main, 27],
  ['OverloadParameters', main, 12],
  ['OptionArgs', plain, 8],
  ['ParametersByTag', plain, 28],
  ['EventMapOf', plain, 30],
  ['ReturnTypeFor', plain, 35],
  ['Asyncify', plain, 53],
  ['Bind', plain, 60],
])('%s from %s adds at most %i KB', async (name, entry, kilobytes) => {
  library.write({
    // A package among the dependencies is not inlined.
    'package.json': { type: 'module' },
    'src/index.ts': `export type { ${name} } from '${entry}';`,
    'tsconfig.json': { compilerOptions: { strict: true, module: 'node16', lib: ['es2022'], types: [], noCheck: true } },
    'tsup.config.json': {
      entry: ['src/index.ts'],
      format: 'esm',
      dts: { only: true, resolve: [entry] },
    },
  });
  await inline(library);
  const { size } = statSync(join(library.path, 'dist/index.d.ts'));
  console.log(`${name}: ${size} bytes`);
  // An import that was left in place would be small too.
  expect(size).toBeGreaterThan(2000);
  expect(size).toBeLessThanOrEqual(1000 * kilobytes);
});
