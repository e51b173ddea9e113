import type ts from 'typescript';
import { expect, test } from 'vitest';
import { judge, writeCall } from '../../support/calls.js';
import { inBatches, quickly, withWholeApi } from '../../support/conformance/batches.js';
import { callsOf, isMerged } from '../../support/conformance/calls-of.js';
import { findCorpus, type Entry } from '../../support/conformance/corpus.js';
import { isLodash } from '../../support/conformance/generic-calls.js';

// Nearly all of lodash is generic, and takes minutes. It is compiled on TypeScript 7 instead.
const whole = findCorpus();
const corpus = { ...whole, entries: whole.entries.filter((entry) => !isLodash(entry)) };

const check = (name: string): string =>
  `type ${name}Unreachable = T.UnreachableOverloads<${name}>;\ntype ${name}Ambiguous = T.AmbiguousOverloads<${name}>;`;

/** Each function with an unreachable overload, and how many it has. */
const unreachable = new Map<Entry, number>();
const ambiguous = new Map<Entry, number>();

const total = (found: Map<Entry, number>): [functions: number, findings: number] => [
  found.size,
  [...found.values()].reduce((a, b) => a + b, 0),
];

test('what the safety checks report on real declarations', () => {
  for (const { compiled, entries } of inBatches(corpus, quickly, check)) {
    expect(compiled.problems()).toEqual([]);
    for (const [name, entry] of entries) {
      for (const [found, suffix] of [
        [unreachable, 'Unreachable'],
        [ambiguous, 'Ambiguous'],
      ] as const) {
        const count = compiled.elements(compiled.type(name + suffix)).length;
        if (count > 0) found.set(entry, count);
      }
    }
  }
  expect({ unreachable: total(unreachable), ambiguous: total(ambiguous) }).toEqual({
    unreachable: [71, 112],
    ambiguous: [11, 151],
  });
});

test('no real call reaches an overload that is reported as unreachable', () => {
  const reported = { ...corpus, entries: [...unreachable.keys()].filter((entry) => !isMerged(entry)) };
  const write = (name: string, entry: Entry): string =>
    [`type ${name}List = T.OverloadsOf<${name}>;`, check(name), ...callsOf(name, entry).map(writeCall)].join('\n');
  const falseAlarms: string[] = [];

  for (const { compiled, entries } of inBatches(reported, withWholeApi, write)) {
    const outcomeOf = judge(compiled);
    for (const [name, entry] of entries) {
      const declared = compiled.type(name).getCallSignatures();
      const listed = compiled.elements(compiled.type(`${name}List`));
      const chosen = new Set(
        callsOf(name, entry)
          .filter((call) => outcomeOf(call).isAccepted)
          .map(({ id }) => compiled.returnedExpression(`${id}Real`) as ts.CallExpression)
          .map((call) => compiled.checker.getResolvedSignature(call)),
      );
      for (const overload of compiled.elements(compiled.type(`${name}Unreachable`))) {
        // Repeated signatures can be one type, and then one of them is reached.
        const isReached = listed.every((type, index) => type !== overload || chosen.has(declared[index]));
        if (isReached) falseAlarms.push(`${entry.type}: ${compiled.print(overload)}`);
      }
    }
  }
  expect(reported.entries.length).toBeGreaterThan(0);
  expect(falseAlarms).toEqual([]);
});
