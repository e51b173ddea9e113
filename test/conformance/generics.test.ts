import { expect, test } from 'vitest';
import { routes } from '../support/wrappers.js';
import { compareGenericCalls, findGenericCorpus, isLodash } from './generic-calls.js';
import { isFull } from '../support/extent.js';

const corpus = findGenericCorpus();

test('calls of real generic overloads agree with the compiler', () => {
  const tallies = compareGenericCalls(
    {
      ...corpus,
      entries: corpus.entries.filter((entry) => !isLodash(entry)).filter((_, index) => isFull || index % 12 === 0),
    },
    'Generic',
  );
  expect(tallies.ReturnTypeFor.total).toBeGreaterThan(isFull ? 500 : 20);
  // The shares are pinned for the whole corpus.
  for (const route of isFull ? [...routes, 'Instantiate' as const] : []) {
    expect.soft(tallies[route].exact, route).toBeGreaterThanOrEqual(route === 'Bind' ? 0.94 : 0.97);
    expect.soft(tallies[route].wrong, route).toBeLessThanOrEqual(route === 'Bind' ? 0.02 : 0.01);
  }
  for (const route of routes) {
    expect.soft(tallies.refused[route].total, route).toBeGreaterThan(isFull ? 400 : 15);
    expect.soft(tallies.refused[route].notes.wider, route).toEqual([]);
  }
});
