import { describe, expect, test } from 'vitest';
import { allEvents, emitter, emitterOfListeners, genericCases } from '../support/cost/generic-cases.js';
import { measure, measureDeclared } from '../support/cost/instantiations.js';
import { held, varianceCost } from '../support/cost/variance.js';
import { costs, declareFunction, maximumGrowth, uses } from '../support/cost/subjects.js';
import { readers, readingCost } from '../support/cost/large-maps.js';

// Counts of instantiations, which are deterministic. The budget of each public type is in the catalog.

describe('the common sizes', () => {
  test.each([
    ['OverloadsOf', 1, 190],
    ['OverloadsOf', 2, 260],
    ['OverloadsOf', 5, 450],
    ['Bind', 1, 320],
    ['Bind', 2, 940],
    ['Bind', 5, 1915],
  ] as const)('%s at %i overloads takes at most %i', (name, overloads, budget) => {
    expect(measure(uses[name]!, overloads).further).toBeLessThanOrEqual(budget);
  });
});

test('OverloadsOf stays cheap where each overload might assert its first parameter', () => {
  expect(measure(uses.OverloadsOf!, 5, 'unknown first').further).toBeLessThanOrEqual(2448);
});

test.each(Object.entries(costs))('%s stays within its budget, and grows linearly', (_, cost) => {
  const { use, budget, shape = 'void', isPairwise } = cost;
  const small = measure(use, 14, shape).further;
  expect(small).toBeLessThanOrEqual(budget);
  expect(budget, 'A budget is at most a tenth above the count.').toBeLessThanOrEqual(1.1 * small);
  if (!isPairwise) expect(measure(use, 144, shape).further / small).toBeLessThanOrEqual(maximumGrowth);
});

test('Curry grows linearly where each overload has a step of its own', () => {
  const [small, large] = [14, 144].map((overloads) => measure(uses.Curry!, overloads, 'callback').further);
  expect(large! / small!).toBeLessThanOrEqual(maximumGrowth);
});

test.each(Object.entries(genericCases))('%s meets its target', (_, [declare, use, target]) => {
  const count = measureDeclared(declare, use).further;
  expect(count).toBeLessThanOrEqual(target);
  expect(target, 'A target is at most a tenth above the count.').toBeLessThanOrEqual(1.1 * count);
});

test.each(Object.entries({ emitter, emitterOfListeners }))('the events of a generic %s grow linearly', (_, declare) => {
  const [few, many] = [50, 200].map((events) => measureDeclared(declare(events), allEvents).further);
  expect(many! / few!).toBeLessThanOrEqual(4);
});

test.each(['Asyncify', 'Bind', 'MapOverloads', 'ReturnTypeFor', 'SetReturnType'] as const)(
  '%s of one plain signature takes at most 300',
  (name) => {
    expect(measure((F) => uses[name]!(F).replace('t1', 't0'), 1).further).toBeLessThanOrEqual(300);
  },
);

test.each(Object.entries(held))('the variance of a holder of %s takes at most 10,000', (_, use) => {
  expect(varianceCost(use)).toBeLessThanOrEqual(10_000);
});

test.each(Object.keys(readers))('%s of a TaggedFunction grows linearly with its tags', (name) => {
  expect(readingCost(name, 200) / readingCost(name, 50)).toBeLessThanOrEqual(4);
});

test('a call of TaggedMethods does not work out the other methods', () => {
  const [few, many] = [2, 30].map(
    (overloads) =>
      measureDeclared(
        (name) => `${declareFunction(name, overloads, 'generic')}
        function use${name}(call: T.TaggedMethods<{ run(id: number): 1; other: ${name} }>) { return call('run', 1); }`,
        (name) => `ReturnType<typeof use${name}>`,
      ).further,
  );
  expect(many).toBeLessThanOrEqual(few! + 30);
});
