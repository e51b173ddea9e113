import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judge, writeCall, type Call } from './support/calls.js';
import { Compiled } from './support/compile.js';

const value = fc.constantFrom(
  "'a'",
  'string',
  'number',
  'boolean',
  'Date',
  'string | null',
  'any',
  'unknown',
  'any[]',
  'Date[]',
  '{ id: 1 }',
);

/** A type with a gap, for a type parameter in the signature and for a value in the call. */
const parameter = fc.constantFrom('#', '#', '(#)[]', 'Promise<#>', '{ value: # }', '() => #', 'Set<#>', 'Date[]');
const result = fc.constantFrom(
  'A',
  'B',
  'A[]',
  'B[]',
  'A | undefined',
  'A | B',
  '[A, B]',
  'Promise<B>',
  '{ a: A; b: B[] }',
  'Map<A, B>',
  'Set<A>',
  '() => A',
  'string',
);

// A type parameter may stand in no parameter, and then nothing decides it. docs/limits.md has the one such case that
// is left out here.
const scenario = fc
  .tuple(fc.array(fc.tuple(parameter, fc.constantFrom('A', 'B'), value), { minLength: 1, maxLength: 2 }), result)
  .filter(([parameters, returned]) => {
    const decided = new Set(parameters.filter(([template]) => template.includes('#')).map(([, name]) => name));
    return returned !== 'A | B' || decided.size !== 1;
  });

test('a lone generic signature gives the real result or a wider one', () => {
  const scenarios = fc
    .sample(scenario, { seed: 1, numRuns: 600, unbiased: true })
    .map(([parameters, returned], index) => {
      const list = parameters.map(([template, name], position) => `p${position}: ${template.replace('#', name)}`);
      const args = parameters.map(([template, , given]) => template.replace('#', given));
      const call: Call = { id: `call${index}`, callee: `F${index}`, args, bound: 1 };
      return { call, declaration: `type F${index} = <A, B>(${list.join(', ')}) => ${returned};` };
    });
  const source = scenarios.flatMap(({ declaration, call }) => [declaration, writeCall(call)]);
  const outcomeOf = judge(
    new Compiled(["import type * as T from 'ts-overloads';", ...source].join('\n'), { types: [] }),
  );
  const results = scenarios.map((one) => ({ ...one, outcome: outcomeOf(one.call) }));

  const guesses = results.filter(({ outcome }) => !outcome.resolveCovers);
  expect(
    guesses.map(({ declaration, call, outcome }) => `${declaration} (${call.args.join(', ')}): ${outcome.summary}`),
  ).toEqual([]);
  const exact = results.filter(({ outcome }) => outcome.resolveAgrees).length;
  console.log(`${exact} of ${results.length} calls of a lone generic signature are exact`);
  expect(exact / results.length).toBeGreaterThan(0.99);
});
