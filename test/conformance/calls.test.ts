import { expectRecorded } from '../../support/verdicts/recorded.js';
import { expect, test } from 'vitest';
import { judge, writeCall } from '../../support/calls.js';
import type { Subject } from '../../support/subject.js';
import { isThorough } from '../../support/extent.js';
import { inBatches, quickly, quicklyOnPlain, type Compile } from '../../support/conformance/batches.js';
import { callsOf, isMerged } from '../../support/conformance/calls-of.js';
import { findCorpus, type Corpus, type Entry } from '../../support/conformance/corpus.js';

// The written calls cover much of the same ground, so a quarter of the functions is enough as a rule.
const step = isThorough ? 1 : 4;
const whole = findCorpus();
const corpus = { ...whole, entries: whole.entries.filter((_, index) => index % step === 0) };

/** Which of the limits in docs/limits.md, if any, can apply to a function. */
function kindOf(entry: Entry): 'plain' | 'merged' | 'generic' {
  if (entry.overloads.some(({ signature }) => signature.typeParameters)) return 'generic';
  return isMerged(entry) ? 'merged' : 'plain';
}

function compareCalls(corpus: Corpus, compile: Compile<Subject<unknown>>) {
  const write = (name: string, entry: Entry): string =>
    [`type ${name}List = T.OverloadsOf<${name}>;`, ...callsOf(name, entry).map(writeCall)].join('\n');
  const newTally = () => ({ calls: 0, misses: [] as string[], faults: [] as string[] });
  const tally = { plain: newTally(), merged: newTally(), generic: newTally() };

  for (const { compiled, entries } of inBatches(corpus, compile, write)) {
    const outcomeOf = judge(compiled);
    for (const [name, entry] of entries) {
      const own = tally[kindOf(entry)];
      for (const call of callsOf(name, entry)) {
        const outcome = outcomeOf(call);
        own.calls++;
        if (!outcome.acceptsAlike) own.faults.push(`${entry.type} ${call.id}: ${outcome.summary}`);
        if (!outcome.resolveAgrees || !outcome.bindAgrees)
          own.misses.push(`${entry.type} ${call.id}: ${outcome.summary}`);
      }
    }
  }
  for (const [kind, { calls, misses }] of Object.entries(tally))
    console.log(`${kind}: ${calls} calls, ${misses.length} differ`);
  return tally;
}

test('calls built from real overloads resolve as the compiler resolves them', async () => {
  const tally = compareCalls(corpus, quickly);
  expect(tally.plain.calls).toBeGreaterThan(10_000 / step);
  expect(tally.plain.misses).toEqual([]);
  // Under those limits a result may differ, but not whether the call is accepted.
  expect([...tally.merged.faults, ...tally.generic.faults]).toEqual([]);
  const misses = [...tally.merged.misses, ...tally.generic.misses];
  if (!isThorough) await expectRecorded('declared overloads', [`${misses.length} differ`, ...misses, ''].join('\n'));
  expect(tally.merged.misses.length).toBeLessThanOrEqual(4);
  expect(tally.generic.misses.length, tally.generic.misses.join('\n')).toBeLessThanOrEqual(5);
});

test('so do those of plain overloads through ts-overloads/plain', () => {
  const { plain } = compareCalls(
    { ...corpus, entries: corpus.entries.filter((entry) => kindOf(entry) === 'plain') },
    quicklyOnPlain,
  );
  expect(plain.calls).toBeGreaterThan(10_000 / step);
  expect(plain.misses).toEqual([]);
});
