import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judge, writeCall, type Call } from './support/calls.js';
import { Compiled } from './support/compile.js';

const seed = Number(process.env.SEED ?? 1);
const functionCount = Number(process.env.FUNCTIONS ?? 400);

const type = fc.constantFrom(
  ...["'a'", "'b'", '1', 'true', 'null', 'undefined', 'string', 'number', 'boolean', 'any', 'unknown', 'void'],
  ...["'a' | 'b'", 'string | number', 'string | undefined', 'string | null', 'object', '{}'],
  ...['string[]', 'any[]', 'unknown[]', 'readonly string[]', '[string]'],
  ...['{ x: number }', '{ x?: number }', '{ x: number; y?: string }', '{ x: number; y: string }', '{ x: any }'],
  ...['() => void', '(n: number) => void', '(n?: number) => string', '(...args: any[]) => any'],
);

const overload = fc.record({
  required: fc.array(type, { maxLength: 2 }),
  optional: fc.array(type, { maxLength: 1 }),
  rest: fc.option(type, { freq: 4 }).chain((rest) => fc.constantFrom(rest, null, null)),
});
type Overload = typeof overload extends fc.Arbitrary<infer Value> ? Value : never;

// Wholly random arguments are nearly always refused, so most are taken from an overload.
function argumentsFor(overloads: Overload[]): fc.Arbitrary<string[]> {
  const vary = (own: string): fc.Arbitrary<string> =>
    fc.oneof({ arbitrary: fc.constant(own), weight: 4 }, { arbitrary: type, weight: 2 }, fc.constant('any'));
  return fc.tuple(fc.constantFrom(...overloads), fc.nat(3)).chain(([{ required, optional, rest }, leftOut]) => {
    const all = [...required, ...optional, ...(rest ? [rest, rest] : [])];
    return fc.tuple(
      ...all.slice(0, Math.max(all.length - leftOut, required.length - (leftOut === 3 ? 1 : 0))).map(vary),
    );
  });
}

const scenario = fc.array(overload, { minLength: 2, maxLength: 6 }).chain((overloads) => {
  const call = fc.record({ args: argumentsFor(overloads), bound: fc.integer({ min: 1, max: 2 }) });
  return fc.record({ overloads: fc.constant(overloads), calls: fc.array(call, { minLength: 10, maxLength: 10 }) });
});

function writeOverload({ required, optional, rest }: Overload, index: number): string {
  const parameters = [
    ...required.map((type, position) => `r${position}: ${type}`),
    ...optional.map((type, position) => `o${position}?: ${type}`),
    ...(rest ? [`...rest: (${rest})[]`] : []),
  ];
  return `(${parameters.join(', ')}): ${index};`;
}

test('random calls resolve as the compiler resolves them', () => {
  const scenarios = fc
    .sample(scenario, { seed, numRuns: functionCount, unbiased: true })
    .map(({ overloads, calls }, index) => ({
      declaration: `interface F${index} { ${overloads.map(writeOverload).join(' ')} }`,
      calls: calls.map((call, number): Call => ({ ...call, id: `call${index}_${number}`, callee: `F${index}` })),
    }));
  const source = scenarios.flatMap(({ declaration, calls }) => [declaration, ...calls.map(writeCall)]);
  const outcomeOf = judge(
    new Compiled(["import type * as T from 'ts-overloads';", ...source].join('\n'), { types: [] }),
  );

  const results = scenarios.flatMap(({ declaration, calls }) =>
    calls.map((call) => ({ declaration, call, outcome: outcomeOf(call) })),
  );
  const describe = ({ declaration, call, outcome }: (typeof results)[number]): string =>
    `${declaration} with (${call.args.join(', ')}), ${call.bound} bound: ${outcome.summary}`;
  const resolveMisses = results.filter(({ outcome }) => !outcome.resolveAgrees).map(describe);
  const bindMisses = results.filter(({ outcome }) => !outcome.bindAgrees).map(describe);
  const accepted = results.filter(({ outcome }) => outcome.signature).length;
  console.log(
    `${results.length} calls, ${accepted} accepted; misses: resolve ${resolveMisses.length}, Bind ${bindMisses.length}`,
  );

  expect(accepted / results.length).toBeGreaterThan(0.5);
  expect(resolveMisses).toEqual([]);
  // A call of the result cannot know that a bound argument was only assignable, and may prefer another overload.
  // It must still accept and refuse the same calls.
  expect(bindMisses.filter((miss) => miss.includes('refused'))).toEqual([]);
  expect(1 - bindMisses.length / results.length).toBeGreaterThanOrEqual(0.993);
});
