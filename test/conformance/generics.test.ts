import { expect, test } from 'vitest';
import { routes } from '../support/wrappers.js';
import { compareGenericCalls, findGenericCorpus, isLodash } from './generic-calls.js';

const corpus = findGenericCorpus();

test('calls of real generic overloads agree with the compiler', () => {
  const tallies = compareGenericCalls(
    { ...corpus, entries: corpus.entries.filter((entry) => !isLodash(entry)) },
    'Generic',
  );
  expect(tallies.ReturnTypeFor.total).toBeGreaterThan(500);
  for (const route of [...routes, 'Instantiate'] as const) {
    expect.soft(tallies[route].exact, route).toBeGreaterThanOrEqual(route === 'Bind' ? 0.94 : 0.97);
    expect.soft(tallies[route].wrong, route).toBeLessThanOrEqual(route === 'Bind' ? 0.02 : 0.01);
  }
  for (const route of routes) {
    expect.soft(tallies.refused[route].total, route).toBeGreaterThan(400);
    expect.soft(tallies.refused[route].notes.wider, route).toEqual([]);
  }
});
