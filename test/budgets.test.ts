import { describe, expect, test } from 'vitest';
import { genericCases } from '../bench/generics.js';
import { measure, measureDeclared } from '../bench/instantiations.js';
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

/** For 14 overloads that return `void`, where guards have to be looked for. */
const budgets: Record<keyof typeof uses, number> = {
  OverloadsOf: 2000,
  OverloadParameters: 800,
  OverloadReturnType: 800,
  DeclaredOverloadsOf: 3000,
  ConstructorOverloadsOf: 850,
  ConstructorOverloadParameters: 550,
  Overloaded: 4550,
  ImplementationOf: 850,
  OverloadFor: 2200,
  ReturnTypeFor: 1900,
  IsCallableWith: 1850,
  Instantiate: 6450,
  PossibleReturnTypes: 13100,
  Bind: 6100,
  BindRight: 15900,
  BindMethods: 6100,
  Invoker: 2100,
  FactoryOf: 4050,
  ConstructorOf: 4600,
  TagsOf: 1750,
  ParametersByTag: 3100,
  ReturnTypeByTag: 3050,
  StrictTags: 8450,
  OptionMapOf: 6550,
  EventMapOf: 5150,
  MapOverloads: 8050,
  SetReturnType: 7800,
  SetParameterType: 9250,
  MergeOverloads: 5600,
  Curry: 13800,
  Asyncify: 8050,
  Promisify: 9900,
  PickOverloads: 6800,
  OmitOverloads: 6650,
  StrictMethods: 6300,
  UnreachableOverloads: 10050,
  AmbiguousOverloads: 19100,
};

const shapeFor = (name: string): Shape =>
  name === 'Promisify' ? 'callback' : name === 'AmbiguousOverloads' ? 'object' : 'void';

test.each(Object.entries(uses))('%s stays within its budget, and grows linearly', (name, use) => {
  const small = measure(use, 14, shapeFor(name)).further;
  expect(small).toBeLessThanOrEqual(budgets[name as keyof typeof uses]);
  if (!pairwise.includes(name))
    expect(measure(use, 144, shapeFor(name)).further / small).toBeLessThanOrEqual(maximumGrowth);
});

test.each(Object.entries(genericCases))('%s meets its target', (_, [declare, use, target]) => {
  expect(measureDeclared(declare, use).further).toBeLessThanOrEqual(target);
});
