import type fc from 'fast-check';
import type ts from 'typescript';
import { expect, test } from 'vitest';
import { Compiled } from '../support/compile.js';
import { compareCalls, routes, Tally, type Route } from '../support/wrappers.js';
import {
  genericOverload,
  mixedOverloads,
  unusualOverloads,
  wildOverloads,
  type GenericOverload,
} from './generic-functions.js';
import { writeGenericScenarios } from './generic-scenarios.js';
import { functionCount, seed } from './plain-functions.js';

function compareRandomCalls(
  title: string,
  functions: fc.Arbitrary<GenericOverload[]>,
  count: number,
  options?: ts.CompilerOptions,
) {
  const { scenarios, source } = writeGenericScenarios(functions, functionCount(count), seed);
  const compare = compareCalls(new Compiled(source, { types: [], ...options }));

  const tally = (route: Route, isAccepted: boolean): Tally => {
    const found = new Tally();
    for (const { declaration, calls } of scenarios) {
      for (const call of calls) {
        const comparison = compare(call);
        if (comparison.isAccepted === isAccepted)
          found.add(
            comparison.verdict(route),
            () => `${declaration} (${call.args.join(', ')}) ${comparison.describe(route)}`,
          );
      }
    }
    found.report(`${title}, ${isAccepted ? '' : 'refused calls, '}${route}`);
    return found;
  };
  return routes.map((route) => ({ route, accepted: tally(route, true), refused: tally(route, false) }));
}

/**
 * The calls whose real result is not assignable to ours, or that we refuse. `Bind` may refuse one in which a later
 * argument widens the type parameter that the first has decided: see docs/limits.md.
 */
const unexplained = (route: Route, { notes }: Tally): string[] =>
  notes.wrong.filter(
    (note) => route !== 'Bind' || !/p0\??: [^,]*\b([AB])\b[^;]*, (\.\.\.)?p\d\??: [^;]*\b\1\b[^;]*\):/.test(note),
  );

const lone = genericOverload.map((one) => [one]);

test.each<[string, fc.Arbitrary<GenericOverload[]>, number, ts.CompilerOptions?]>([
  ['a lone generic signature', lone, 200],
  ['generic overloads among others', mixedOverloads, 120],
  ['generic overloads without strict', mixedOverloads, 40, { strict: false }],
])('calls of %s agree with the real ones', (title, functions, count, options) => {
  for (const { route, accepted, refused } of compareRandomCalls(title, functions, count, options)) {
    expect.soft(accepted.exact, route).toBeGreaterThanOrEqual(functions === lone ? 0.99 : 0.97);
    expect.soft(accepted.wrong, route).toBeLessThanOrEqual(0.01);
    expect.soft(unexplained(route, accepted), route).toEqual([]);
    expect.soft(refused.total, route).toBeGreaterThan(0);
    // Among others a few overloads cannot be taken out, and an erased one takes more than it should.
    expect.soft(refused.notes.wider.length, route).toBeLessThanOrEqual(functions === lone ? 0 : 3);
  }
});

test('with unusual defaults and constraints, no result is narrower and no valid call is refused', () => {
  for (const { route, accepted } of compareRandomCalls('unusual type parameters', unusualOverloads, 80)) {
    expect.soft(accepted.total, route).toBeGreaterThan(100);
    expect.soft(unexplained(route, accepted), route).toEqual([]);
  }
});

test('with invariant and mapped parameters, no valid call is refused', () => {
  for (const { route, accepted } of compareRandomCalls('invariant and mapped parameters', wildOverloads, 60)) {
    const faults = unexplained(route, accepted);
    expect.soft(accepted.total, route).toBeGreaterThan(75);
    expect
      .soft(
        faults.filter((note) => note.endsWith('refused')),
        route,
      )
      .toEqual([]);
    // An overload with a default that is not guessed can take the call of a later one: see docs/limits.md.
    expect.soft(faults.length, faults.join('\n')).toBeLessThanOrEqual(1);
  }
});
