import type fc from 'fast-check';
import type ts from 'typescript';
import { expect, test } from 'vitest';
import { CompiledOn7 } from '../support/compile-on-7.js';
import { Compiled } from '../support/compile.js';
import { compareCalls, routes, Tally } from '../support/wrappers.js';
import {
  cornerOverloads,
  genericOverload,
  mixedOverloads,
  unusualOverloads,
  wildOverloads,
  type GenericOverload,
} from './generic-functions.js';
import { writeGenericScenarios } from './generic-scenarios.js';
import { functionCount, isPinnedSample, seed } from './seed.js';
import type { Subject } from '../support/subject.js';

type Functions = fc.Arbitrary<GenericOverload[]>;

/** The verdicts on the valid calls through each route, and each call on which a route is at fault. */
function compareRandomCalls(title: string, functions: Functions, count: number, options?: ts.CompilerOptions) {
  const { scenarios, source } = writeGenericScenarios(functions, functionCount(count), seed);
  const compiled = new Compiled(source, { types: [], ...options });
  const subject: Subject<unknown> = process.env.ON_5 ? compiled : new CompiledOn7(source, compiled.program);
  const compare = compareCalls(subject);

  const results = routes.map((route) => {
    const [accepted, refused, faults] = [new Tally(), new Tally(), [] as string[]];
    for (const [index, { declaration, overloads, calls }] of scenarios.entries()) {
      // The limits of docs/limits.md: a loosened overload takes more calls, also those of a later one. And
      // without `strictFunctionTypes`, the check of a constraint takes more than a call does.
      const isLoosened = options?.strict === false || subject.print(subject.type(`Loosened${index}`)) !== '0';

      const isUnderLimit = overloads.some(
        (one) =>
          (route === 'Bind' && one.isBoundTooSoon) ||
          one.hidesConstraint ||
          one.mapsPrimitive ||
          (overloads.length > 1 && one.hasInvariantCallback),
      );
      for (const call of calls) {
        const { isAccepted, isTaken, verdict, describe } = compare(call);
        const note = (): string => `${declaration} (${call.args.join(', ')}) ${describe(route)}`;
        (isAccepted ? accepted : refused).add(verdict(route), note);
        const isAtFault = !isAccepted
          ? isTaken(route) && !isLoosened
          : !isTaken(route) || (verdict(route) === 'wrong' && !(isLoosened && overloads.length > 1));
        if (isAtFault && !isUnderLimit) faults.push(note());
      }
    }
    accepted.report(`${title}, ${route}`);
    refused.report(`${title}, refused calls, ${route}`);
    return { route, accepted, refused, faults };
  });
  subject.close();
  return results;
}

const lone = genericOverload.map((one) => [one]);

/** For the pinned sample: the least share of exact results, the most that are wrong, and the most mistakes taken. */
type Pins = [exact: number, wrong: number, taken: number];

test.each<[string, Functions, number, Pins?, ts.CompilerOptions?]>([
  ['a lone generic signature', lone, 200, [0.99, 0.01, 0]],
  ['generic overloads among others', mixedOverloads, 120, [0.97, 0.01, 3]],
  ['generic overloads without strict', mixedOverloads, 40, [0.97, 0.01, 3], { strict: false }],
  ['void, never and one literal', cornerOverloads, 80],
  ['unusual type parameters', unusualOverloads, 80],
  ['invariant and mapped parameters', wildOverloads, 60],
])(
  'with %s, no result is wrong, no mistake is taken and no valid call is refused',
  (title, functions, count, pins, options) => {
    for (const { route, accepted, refused, faults } of compareRandomCalls(title, functions, count, options)) {
      expect.soft(accepted.total, route).toBeGreaterThan(functionCount(count));
      expect.soft(faults.length, faults.map((fault) => `\nfault: ${fault}`).join('')).toBe(0);
      if (!isPinnedSample || !pins) continue;
      expect.soft(accepted.exact, route).toBeGreaterThanOrEqual(pins[0]);
      expect.soft(accepted.wrong, route).toBeLessThanOrEqual(pins[1]);
      expect.soft(refused.total, route).toBeGreaterThan(0);
      expect.soft(refused.notes.wider.length, route).toBeLessThanOrEqual(pins[2]);
    }
  },
);
