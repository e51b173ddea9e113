import { expect, test } from 'vitest';
import { isInThisRun, isThorough } from '../support/extent.js';
import { tsc, versions, type Version } from '../support/run.js';

const strictest = ['--exactOptionalPropertyTypes', '--noUncheckedIndexedAccess'];

interface Run {
  project: string;
  flags: string[];
  on: readonly Version[];
}

const runs: Run[] = [
  // In a full run, vitest itself compiles type-tests on 5.9.
  { project: 'type-tests', flags: [], on: versions.filter((version) => version !== '5.9') },
  { project: 'type-tests/global', flags: [], on: versions },
  { project: 'type-tests', flags: strictest, on: isThorough ? versions : ['7.1'] },
  { project: 'type-tests/global', flags: strictest, on: isThorough ? versions : ['7.1'] },
  { project: 'type-tests/loose', flags: ['--strict', 'false'], on: versions },
  { project: 'type-tests/loose', flags: ['--strictNullChecks', 'false'], on: ['7.1'] },
  { project: 'type-tests/loose', flags: ['--strictFunctionTypes', 'false'], on: ['7.1'] },
];

for (const { project, flags, on } of runs) {
  for (const version of on.filter((version) => isInThisRun(version === '7.1' && flags !== strictest))) {
    test([project, 'compile on TypeScript', version, ...flags].join(' '), async () => {
      expect(await tsc(version, ['-p', project, ...flags])).toBe('');
    });
  }
}
