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
const forFunctions = 'JoinedOverloads, OverloadParameters, OverloadReturnType';

test.each([
  // Listing needs no engine.
  ['OverloadsOf', main, 27],
  ['OverloadParameters', main, 12],
  ['OptionArgs', plain, 8.5],
  ['ParametersByTag', plain, 28],
  ['EventMapOf', plain, 30],
  ['ReturnTypeFor', plain, 35],
  ['Asyncify', plain, 50],
  ['Bind', plain, 60],
  // The other figures of docs/publishing.md, with the names that it asks for.
  ['TaggedFunction, OptionArgs, PerTag', plain, 13],
  [`FakeOf, ${forFunctions}`, plain, 21],
  [`Asyncify, ${forFunctions}`, plain, 47],
  [`Bind, ReturnTypeFor, ${forFunctions}`, plain, 62],
  ['TaggedFunction, OptionArgs, PerTag', main, 13],
  [`FakeOf, ${forFunctions}`, main, 158],
  ['EventMapOf', main, 186],
  ['ReturnTypeFor', main, 187],
  [`Asyncify, DeclaredOverload, ${forFunctions}`, main, 219],
  [`Bind, ReturnTypeFor, ${forFunctions}`, main, 220],
])('%s from %s adds at most %d KB', async (name, entry, kilobytes) => {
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
  console.log(`${name} from ${entry}: ${size} bytes`);
  // An import that was left in place would be small too.
  expect(size).toBeGreaterThan(2000);
  expect(size).toBeLessThanOrEqual(1000 * kilobytes);
});
