import { expect, test } from 'vitest';
import { lossesBetween, objectionsTo } from '../support/verdicts/losses.js';
import { run } from '../support/run.js';
import type { Outcome, Verdict } from '../support/verdicts/outcome.js';

const outcome = (verdict: Verdict, detail = ''): Outcome[] => [{ name: 'f(1)', verdict, detail }];

test.each<[Outcome[], Outcome[], number]>([
  [outcome('exact'), outcome('wider'), 1],
  [outcome('wider'), outcome('refused'), 1],
  [outcome('refused'), outcome('wrong'), 1],
  [outcome('wider', 'ours 1 | 2'), outcome('wider', 'ours unknown'), 1],
  [outcome('exact'), [], 1],
  [outcome('wider', 'ours 1 | 2'), outcome('wider', 'ours 2 | 1'), 0],
  [outcome('wrong'), outcome('wider'), 0],
])('from %j to %j there are %i losses', (before, after, count) => {
  expect(lossesBetween(before, after)).toHaveLength(count);
});

test('a loss passes only as an accepted kind that the changelog names', () => {
  const losses = lossesBetween(outcome('exact'), outcome('wider'));
  const kind = { changelog: 'is wider', cases: /^wider: f/ };
  expect(objectionsTo(losses, [kind], 'It is wider.')).toEqual([]);
  expect(objectionsTo(losses, [kind], 'Nothing.')).toEqual([expect.stringContaining('does not say "is wider"')]);
  expect(objectionsTo(losses, [], '')).toEqual(['wider: f(1)\n  was exact']);
});

test('a commit that the clone lacks is explained', async () => {
  const missing = 'f'.repeat(40);
  const { succeeded, output } = await run('npx', ['tsx', 'bench/compare/run.ts', '--from', missing, '--to', missing]);
  expect([succeeded, output]).toEqual([false, expect.stringContaining('git fetch --unshallow')]);
});
