import fc from 'fast-check';
import { callPreamble, writeGenericCall } from '../support/wrappers.js';
import { argumentsAmong, wildDeclarations, type GenericOverload } from './generic-functions.js';

/** That many random functions with three calls each, and the program that makes them for real and through our types. */
export function writeGenericScenarios(functions: fc.Arbitrary<GenericOverload[]>, count: number, seed: number) {
  const scenario = functions.chain((overloads) =>
    fc.tuple(fc.constant(overloads), fc.array(argumentsAmong(overloads), { minLength: 3, maxLength: 3 })),
  );
  const scenarios = fc.sample(scenario, { seed, numRuns: count, unbiased: true }).map(([overloads, lists], index) => ({
    declaration: `interface F${index} { ${overloads.map(({ text }) => text).join(' ')} }`,
    overloads,
    calls: lists.map((args, number) => ({ id: `call${index}_${number}`, callee: `F${index}`, args })),
  }));
  const lines = scenarios.flatMap(({ declaration, calls }, index) => [
    declaration,
    `type Loosened${index} = T.LoosenedOverloads<F${index}>['length'];`,
    ...calls.map(writeGenericCall),
  ]);
  const source = ["import type * as T from 'ts-overloads';", callPreamble, wildDeclarations, ...lines].join('\n');
  return { scenarios, source };
}
