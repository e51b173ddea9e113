import { describe, expect, test } from 'vitest';
import { tsc, versions } from './support/run.js';
import { isFull, isThorough } from './support/extent.js';

const strictest = ['--exactOptionalPropertyTypes', '--noUncheckedIndexedAccess'];

describe.each(['type-tests', 'type-tests/global'])('%s', (project) => {
  // In a full run, vitest itself compiles type-tests on 5.9.
  const others = versions.filter((version) =>
    isFull ? version !== '5.9' || project !== 'type-tests' : version === '7.1',
  );

  test.each(others)('compile on TypeScript %s', async (version) => {
    expect(await tsc(version, ['-p', project])).toBe('');
  });

  test.each(isThorough ? versions : (['7.1'] as const))(
    'compile with the strictest flags on TypeScript %s',
    async (version) => {
      expect(await tsc(version, ['-p', project, ...strictest])).toBe('');
    },
  );
});

describe.each([
  ['--strict', 'false'],
  ['--strictNullChecks', 'false'],
  ['--strictFunctionTypes', 'false'],
])('type-tests/loose with %s %s', (...flag) => {
  test.each(isFull && flag[0] === '--strict' ? versions : (['7.1'] as const))(
    'compile on TypeScript %s',
    async (version) => {
      expect(await tsc(version, ['-p', 'type-tests/loose', ...flag])).toBe('');
    },
  );
});
