import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { sourcePaths } from '../entries.js';
import { isInThisRun } from '../extent.js';
import { isPinnedSample } from '../random/seed.js';
import { root } from '../root.js';
import { faultsIn, recordOf, type Suite } from './outcome.js';

/** Compares a text with test/verdicts/<name>.txt, which `npm run record` writes. */
export const expectRecorded = (name: string, text: string): Promise<void> =>
  expect(text).toMatchFileSnapshot(resolve(root, 'test/verdicts', `${name.replace(/\W+/g, '-')}.txt`));

/** A test for each suite. Random inputs may fail only under a stated limit, whatever the seed. */
export function testSuites(suites: Suite[]): void {
  for (const { name, run, isRandom } of suites.filter(({ isQuick }) => isInThisRun(isQuick))) {
    test(name, async () => {
      const outcomes = run(sourcePaths());
      expect(outcomes.filter(({ verdict }) => verdict === 'exact').length).toBeGreaterThan(0);
      if (!isRandom || isPinnedSample) await expectRecorded(name, recordOf(outcomes));
      if (isRandom) expect(faultsIn(outcomes).join('\n')).toBe('');
    });
  }
}
