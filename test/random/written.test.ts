import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CompiledOn7 } from '../../support/compile-on-7.js';
import { Compiled } from '../../support/compile.js';
import { refusedLines } from '../../support/refused-lines.js';
import {
  mixedOverloads,
  unusualOverloads,
  wildDeclarations,
  wildOverloads,
} from '../../support/random/generic-functions.js';
import { functionCount, seed } from '../../support/random/seed.js';

// What the types of the arguments do not say: explicit type arguments, and callees and literals that are written in place.

/** A real call, and the same through our types. */
type Calls = [real: string, ...ours: string[]];

const withTypeArguments = fc
  .tuple(fc.oneof(mixedOverloads, unusualOverloads, wildOverloads), fc.nat())
  // Stated limits of an erased overload.
  .filter(
    ([overloads]) =>
      !overloads.some(({ limitsFor, args }) =>
        limitsFor(args).some((limit) => limit === 'invariant callback' || limit === 'mapped primitive'),
      ),
  )
  .map(([overloads, chosen]): Calls => {
    const { args, typeArguments } = overloads[chosen % overloads.length]!;
    const callee = `{ ${overloads.map(({ text }) => text).join(' ')} }`;
    const call = `${typeArguments ? `<${typeArguments}>` : ''}(${args.map((type) => `a<${type}>()`)})`;
    return [`a<${callee}>()${call}`, `a<T.Asyncify<${callee}>>()${call}`];
  });

const callee = fc.constantFrom(
  '((first) => first)',
  '(function (first) { return [first]; })',
  '(function* (first) { yield first; })',
  '(async (first, ...more) => more)',
  '(<V>(first: V, second?: V) => first)',
  '(<V extends object>(first: V, second?: V) => [first])',
  'a<<H extends (row: Date) => unknown>(options: { run: H }, second?: unknown) => H>()',
  'a<{ (): 0; <V>(first: { items: V }, second?: V): V }>()',
);
const literal = fc.constantFrom(
  '1',
  '{ id: 1 }',
  "{ id: 1, name: 'a' }",
  '{ items: ROLES }',
  '{ items: [1], roles: ROLES }',
  '[ROLES]',
  '[{ id: 1 }]',
  '{ run: (row) => row.getTime() }',
);
const inPlace = fc
  .tuple(callee, fc.array(literal, { minLength: 1, maxLength: 2 }))
  .map(([fn, args]): Calls => [`${fn}(${args})`, `call(${fn}, ${args})`, `partial(${fn}, ${args})()`]);

test.each([
  ['explicit type arguments', withTypeArguments],
  ['callees and literals in place', inPlace],
])('with %s, no valid call is refused', (_, arbitrary) => {
  const calls = fc.sample(arbitrary, { seed, numRuns: functionCount(150), unbiased: true });
  const head = `import type * as T from 'ts-overloads'; ${wildDeclarations} declare function a<Value>(): Value; declare const call: T.Invoker, partial: T.PartialApplier, ROLES: readonly ['a', 'b'];`;
  const source = [head, ...calls.flat().map((call) => `void ${call};`)].join('\n');
  const subject = new CompiledOn7(source, new Compiled('', { types: [] }).program);
  const refused = refusedLines(subject, (line) => line === head);
  subject.close();

  let line = 1;
  const valid = calls
    .map((group) => group.map((text) => ({ text, isRefused: refused.has(line++) })))
    .filter(([real]) => !real!.isRefused);
  expect(valid.length).toBeGreaterThan(calls.length / 3);
  expect(
    valid
      .flat()
      .filter(({ isRefused }) => isRefused)
      .map(({ text }) => text),
  ).toEqual([]);
});
