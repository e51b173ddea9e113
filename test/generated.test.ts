import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generatedFiles } from '../scripts/generated-files.js';
import { catalog } from '../catalog/public-types.js';
import { publicTypes } from '../scripts/public-types.js';

test.each(await generatedFiles())('%s is what `npm run generate` writes', (path, text) => {
  expect(readFileSync(path, 'utf8')).toBe(text);
});

test('the catalog has a row for each export, and no other', () => {
  expect(Object.keys(catalog).sort()).toEqual(
    publicTypes()
      .map(({ name }) => name)
      .sort(),
  );
});
