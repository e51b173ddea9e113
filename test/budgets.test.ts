import { describe, expect, test } from 'vitest';
import { genericCases } from '../bench/generics.js';
import { measure, measureDeclared } from '../bench/instantiations.js';
import { held, varianceCost } from '../bench/variance.js';
import { maximumGrowth, pairwise, uses, type Shape } from '../bench/subjects.js';

// Counts of instantiations, which are deterministic. Each budget is at most about a tenth above the measured count.

describe('the common sizes', () => {
  test.each([
    ['OverloadsOf', 1, 170],
    ['OverloadsOf', 2, 242],
    ['OverloadsOf', 5, 450],
    ['Bind', 1, 335],
    ['Bind', 2, 830],
    ['Bind', 5, 1915],
  ] as const)('%s at %i overloads takes at most %i', (name, overloads, budget) => {
    expect(measure(uses[name], overloads).further).toBeLessThanOrEqual(budget);
  });
});

test('OverloadsOf stays cheap where each overload might assert its first parameter', () => {
  expect(measure(uses.OverloadsOf, 5, 'unknown first').further).toBeLessThanOrEqual(2448);
});

/** For 14 overloads that return `void`, where guards have to be looked for. */
const budgets: Record<keyof typeof uses, number> = {
  OverloadsOf: 2000,
  OverloadParameters: 750,
  OverloadReturnType: 750,
  DeclaredOverloadsOf: 3000,
  ConstructorOverloadsOf: 800,
  ConstructorOverloadParameters: 550,
  Overloaded: 4550,
  ImplementationOf: 800,
  OverloadFor: 2200,
  ReturnTypeFor: 1900,
  IsCallableWith: 1850,
  Instantiate: 6450,
  PossibleReturnTypes: 13100,
  Bind: 6100,
  BindRight: 12100,
  BindMethods: 6100,
  Invoker: 2200,
  FactoryOf: 4050,
  ConstructorOf: 4600,
  TagsOf: 1550,
  ParametersByTag: 2650,
  ReturnTypeByTag: 2650,
  StrictTags: 8300,
  OptionMapOf: 6400,
  EventMapOf: 4950,
  MapOverloads: 8050,
  SetReturnType: 7150,
  SetParameterType: 9250,
  MergeOverloads: 5600,
  Curry: 13800,
  Asyncify: 7400,
  Pipe: 8800,
  Promisify: 9900,
  PickOverloads: 6800,
  OmitOverloads: 6650,
  OmitProperties: 5950,
  StrictMethods: 6300,
  UnreachableOverloads: 6200,
  AmbiguousOverloads: 15300,
};

const shapeFor = (name: string): Shape =>
  name === 'Promisify' ? 'callback' : name === 'AmbiguousOverloads' ? 'object' : 'void';

test.each(Object.entries(uses))('%s stays within its budget, and grows linearly', (name, use) => {
  const small = measure(use, 14, shapeFor(name)).further;
  expect(small).toBeLessThanOrEqual(budgets[name as keyof typeof uses]);
  if (!pairwise.includes(name))
    expect(measure(use, 144, shapeFor(name)).further / small).toBeLessThanOrEqual(maximumGrowth);
});

test('Curry grows linearly where each overload has a step of its own', () => {
  const [small, large] = [14, 144].map((overloads) => measure(uses.Curry, overloads, 'callback').further);
  expect(large! / small!).toBeLessThanOrEqual(maximumGrowth);
});

test.each(Object.entries(genericCases))('%s meets its target', (_, [declare, use, target]) => {
  expect(measureDeclared(declare, use).further).toBeLessThanOrEqual(target);
});

test.each(['Asyncify', 'Bind', 'MapOverloads', 'ReturnTypeFor', 'SetReturnType'] as const)(
  '%s of one plain signature takes at most 300',
  (name) => {
    expect(measure((F) => uses[name](F).replace('t1', 't0'), 1).further).toBeLessThanOrEqual(300);
  },
);

test.each(Object.entries(held))('the variance of a holder of %s takes at most 10,000', (_, use) => {
  expect(varianceCost(use)).toBeLessThanOrEqual(10_000);
});
