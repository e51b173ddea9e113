import { expectRecorded } from '../../support/verdicts/recorded.js';
import fc from 'fast-check';
import type ts from 'typescript';
import { expect, test } from 'vitest';
import { judge, writeCall, type Call } from '../../support/calls.js';
import { Compiled } from '../../support/compile.js';
import {
  argumentsFor,
  overload,
  overloadWithArrays,
  overloadWithLists,
  type,
  writeFunction,
  type Overload,
} from '../../support/random/plain-functions.js';
import { functionCount, isPinnedSample, seed } from '../../support/random/seed.js';

const noSpread = fc.constant(undefined);
const spreads = fc
  .tuple(type, type, fc.nat(2))
  .map(([a, b, form]) => [`(${a})[]`, `[(${a})?]`, `[${a}, ...(${b})[]]`][form]);

interface Variety {
  overloads?: fc.Arbitrary<Overload>;
  spread?: fc.Arbitrary<string | undefined>;
  options?: ts.CompilerOptions;
  /** A stated limit: for a union of arrays, one `any` hides the other arguments from the compiler, and not from `Bind`. */
  leavesOutAny?: true;
}

function compareCalls(
  count: number,
  { overloads: each = overload, spread = noSpread, options, leavesOutAny }: Variety,
) {
  const scenario = fc.array(each, { minLength: 2, maxLength: 6 }).chain((overloads) => {
    const call = fc.record({
      args: argumentsFor(overloads).filter((args) => !(leavesOutAny && args.includes('any'))),
      bound: fc.integer({ min: 1, max: 2 }),
      spread,
    });
    return fc.record({ overloads: fc.constant(overloads), calls: fc.array(call, { minLength: 10, maxLength: 10 }) });
  });
  const scenarios = fc
    .sample(scenario, { seed, numRuns: functionCount(count), unbiased: true })
    .map(({ overloads, calls }, index) => ({
      declaration: writeFunction(`F${index}`, overloads),
      calls: calls.map((call, number): Call => ({
        ...call,
        args: call.spread ? call.args.slice(0, -1) : call.args,
        id: `call${index}_${number}`,
        callee: `F${index}`,
      })),
    }));
  const source = scenarios.flatMap(({ declaration, calls }) => [declaration, ...calls.map(writeCall)]);
  const outcomeOf = judge(
    new Compiled(["import type * as T from 'ts-overloads';", ...source].join('\n'), { types: [], ...options }),
  );

  const results = scenarios.flatMap(({ declaration, calls }) =>
    calls.map((call) => ({ declaration, call, outcome: outcomeOf(call) })),
  );
  const describe = ({ declaration, call, outcome }: (typeof results)[number]): string =>
    `${declaration} with (${call.args.join(', ')}${call.spread ? `, ...${call.spread}` : ''}), ${call.bound} bound: ${outcome.summary}`;
  const resolveMisses = results.filter(({ outcome }) => !outcome.resolveAgrees).map(describe);
  const bindMisses = results.filter(({ outcome }) => !outcome.bindAgrees).map(describe);
  const accepted = results.filter(({ outcome }) => outcome.isAccepted).length;
  console.log(
    `${results.length} calls, ${accepted} accepted; misses: resolve ${resolveMisses.length}, Bind ${bindMisses.length}`,
  );
  return {
    resolveMisses,
    bindFaults: results.filter(({ outcome }) => !outcome.acceptsAlike).map(describe),
    accepted: accepted / results.length,
    bindMisses,
  };
}

test.each<[string, number, Variety]>([
  ['plain calls', 400, {}],
  ['calls without strictNullChecks', 60, { options: { strictNullChecks: false } }],
  ['calls without strictFunctionTypes', 60, { options: { strictFunctionTypes: false } }],
  ['calls without strict', 60, { options: { strict: false } }],
  ['calls with a union of lists', 60, { overloads: fc.oneof(overload, overloadWithLists) }],
  ['calls with a union of arrays', 40, { overloads: fc.oneof(overload, overloadWithArrays), leavesOutAny: true }],
  ['calls with a spread or an optional argument', 100, { spread: spreads }],
])('%s resolve as the compiler resolves them', async (title, count, variety) => {
  const { resolveMisses, bindFaults, accepted, bindMisses } = compareCalls(count, variety);
  expect(accepted).toBeGreaterThan(isPinnedSample ? (variety.spread ? 0.15 : 0.5) : 0);
  expect(resolveMisses).toEqual([]);
  // A call of the result cannot know that a bound argument was only assignable, and may prefer another overload.
  // It must still accept and refuse the same calls.
  expect(bindFaults).toEqual([]);
  if (isPinnedSample)
    await expectRecorded(`Bind of random ${title}`, [`${bindMisses.length} differ`, ...bindMisses, ''].join('\n'));
});

test('a union of functions takes a call only if both members do, but for what only the longer has a place for', () => {
  const member = fc.array(overload, { minLength: 1, maxLength: 3 });
  const scenarios = fc.sample(
    fc.tuple(member, member).chain((members) => fc.tuple(fc.constant(members), argumentsFor(members.flat()))),
    { seed, numRuns: functionCount(200), unbiased: true },
  );
  const placesIn = (overloads: Overload[]): number =>
    Math.max(...overloads.map(({ required, optional, rest }) => (rest ? Infinity : required.length + optional.length)));
  const callsOf = (index: number): Call[] => {
    const [members, args] = scenarios[index]!;
    const isTooLong = args.length > placesIn(members.flat());
    return ['A', 'B'].map((name, own) => ({
      id: `call${name}${index}`,
      callee: `${name}${index}`,
      args: isTooLong ? args : args.slice(0, placesIn(members[own]!)),
      bound: 0,
    }));
  };
  const source = scenarios.flatMap(([[a, b], args], index) => [
    writeFunction(`A${index}`, a),
    writeFunction(`B${index}`, b),
    ...callsOf(index).map(writeCall),
    `type Both${index} = T.ReturnTypeFor<A${index} | B${index}, [${args}]>;`,
    `type Callable${index} = T.IsCallableWith<A${index} | B${index}, [${args}]>;`,
  ]);
  const compiled = new Compiled(["import type * as T from 'ts-overloads';", ...source].join('\n'), { types: [] });
  const outcomeOf = judge(compiled);

  const accepted = scenarios.map((_, index) => callsOf(index).map((call) => outcomeOf(call).isAccepted));
  expect(new Set(accepted.map(String)).size).toBeGreaterThanOrEqual(isPinnedSample ? 4 : 2);
  accepted.forEach(([a, b], index) => {
    expect(compiled.hover(`Callable${index}`)).toBe(String(a && b));
    expect(compiled.hover(`Both${index}`) !== 'never').toBe(a && b);
  });
});
