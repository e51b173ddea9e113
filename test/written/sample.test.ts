import { expect, test } from 'vitest';
import { isPinnedSample, seed } from '../random/seed.js';
import { shippedSources } from './code-base.js';
import { findCalls } from './find-calls.js';
import { describe, repeatCalls, shareOf } from './repeat-calls.js';
import { routes } from './routes.js';
import { makeMistakes } from './mistakes.js';
import { isFull } from '../support/extent.js';

// `npm run bench` makes all of these calls.
const PER_PACKAGE = isFull ? 40 : 10;

const found = Object.values(shippedSources)
  .slice(isFull ? 0 : -1)
  .map((folder) => findCalls(folder, seed, PER_PACKAGE));

test.each(routes)('calls in real source, made again through %s', (route) => {
  const all = found.flatMap((calls) => repeatCalls(calls[route]));
  const outside = all.filter(({ call }) => !call.isInGenericCode);
  const inside = all.filter(({ call }) => call.isInGenericCode);
  const report = all
    .filter(({ verdict }) => verdict !== 'exact')
    .map(describe)
    .join('\n');

  expect(shareOf(all, 'exact'), report).toBeGreaterThan(0.5);
  expect(shareOf(all, 'crashed'), report).toBe(0);
  if (!isPinnedSample) return;
  expect(outside.length).toBeGreaterThan(PER_PACKAGE);
  expect(inside.length).toBeGreaterThan(0);
  expect(shareOf(outside, 'exact'), report).toBeGreaterThanOrEqual(0.97);
  expect(shareOf(outside, 'wrong', 'refused'), report).toBeLessThanOrEqual(0.015);
  expect(shareOf(inside, 'refused'), report).toBeLessThanOrEqual(0.1);
  if (route === 'ReturnTypeFor') expect(shareOf(inside, 'exact'), report).toBeGreaterThanOrEqual(0.9);
});

test.runIf(isPinnedSample).each(routes)('mistakes in those calls are refused through %s', (route) => {
  const all = found.flatMap((calls) => makeMistakes(calls[route].slice(0, 10), route));
  const taken = all.filter(({ isRefused }) => !isRefused).map(({ description }) => description);
  expect(all.length).toBeGreaterThan(PER_PACKAGE);
  expect(taken.length / all.length, taken.join('\n')).toBeLessThanOrEqual(0.005);
});
