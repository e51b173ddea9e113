import { describe, expect, test } from 'vitest';
import { measure } from '../bench/instantiations.js';
import { maximumGrowth, pairwise, uses, type Shape } from '../bench/subjects.js';

// Counts of instantiations, which are deterministic. Each budget is about a tenth above the measured count.

describe('the common sizes', () => {
  test.each([
    ['OverloadsOf', 1, 180],
    ['OverloadsOf', 2, 255],
    ['OverloadsOf', 5, 480],
    ['Bind', 1, 410],
    ['Bind', 2, 1035],
    ['Bind', 5, 2340],
  ] as const)('%s at %i overloads takes at most %i', (name, overloads, budget) => {
    expect(measure(uses[name], overloads).further).toBeLessThanOrEqual(budget);
  });
});

/** For 14 overloads that return `void`, where guards have to be looked for. */
const budgets: Record<keyof typeof uses, number> = {
  OverloadsOf: 2650,
  OverloadParameters: 800,
  OverloadReturnType: 800,
  ConstructorOverloadsOf: 850,
  ConstructorOverloadParameters: 550,
  Overloaded: 4600,
  ImplementationOf: 850,
  OverloadFor: 4500,
  ReturnTypeFor: 4300,
  IsCallableWith: 4300,
  PossibleReturnTypes: 9450,
  Bind: 6450,
  BindRight: 15450,
  BindMethods: 6500,
  TagsOf: 1750,
  ParametersByTag: 3700,
  ReturnTypeByTag: 3700,
  StrictTags: 8650,
  OptionMapOf: 6350,
  EventMapOf: 5000,
  MapOverloads: 8500,
  SetReturnType: 8250,
  Asyncify: 8500,
  Promisify: 8850,
  PickOverloads: 7550,
  OmitOverloads: 7450,
  StrictMethods: 7250,
  UnreachableOverloads: 10150,
  AmbiguousOverloads: 19150,
};

const shapeFor = (name: string): Shape =>
  name === 'Promisify' ? 'callback' : name === 'AmbiguousOverloads' ? 'object' : 'void';

test.each(Object.entries(uses))('%s stays within its budget, and grows linearly', (name, use) => {
  const small = measure(use, 14, shapeFor(name)).further;
  expect(small).toBeLessThanOrEqual(budgets[name as keyof typeof uses]);
  if (!pairwise.includes(name))
    expect(measure(use, 144, shapeFor(name)).further / small).toBeLessThanOrEqual(maximumGrowth);
});
