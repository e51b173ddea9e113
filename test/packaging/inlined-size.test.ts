import { statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Project } from '../support/project.js';
import { inline, installPacked } from './published.js';

let library: Project;
beforeAll(async () => {
  library = await installPacked();
});
afterAll(() => library.remove());

test.each([
  ['OptionArgs', 8],
  ['ParametersByTag', 28],
  ['EventMapOf', 30],
  ['ReturnTypeFor', 35],
  ['Asyncify', 53],
  ['Bind', 60],
])('%s from ts-overloads/plain adds at most %i KB', async (name, kilobytes) => {
  library.write({
    // A package among the dependencies is not inlined.
    'package.json': { type: 'module' },
    'src/index.ts': `export type { ${name} } from 'ts-overloads/plain';`,
    'tsconfig.json': { compilerOptions: { strict: true, module: 'node16', lib: ['es2022'], types: [], noCheck: true } },
    'tsup.config.json': {
      entry: ['src/index.ts'],
      format: 'esm',
      dts: { only: true, resolve: ['ts-overloads/plain'] },
    },
  });
  await inline(library);
  const { size } = statSync(join(library.path, 'dist/index.d.ts'));
  console.log(`${name}: ${size} bytes`);
  // An import that was left in place would be small too.
  expect(size).toBeGreaterThan(2000);
  expect(size).toBeLessThanOrEqual(1000 * kilobytes);
});
