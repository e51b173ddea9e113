import { describe, expect, test } from 'vitest';
import { seed } from '../random/seed.js';
import { CompiledOn7 } from '../support/compile-on-7.js';
import { Compiled } from '../support/compile.js';
import { entries, sourcePaths, type EntryName } from '../support/entries.js';
import { tooDeep } from '../support/refused-lines.js';
import { isFull, isThorough } from '../support/extent.js';
import { chainsFor, mayRefuse, type Chain } from './chains.js';
import { writeProgram } from './program.js';
import { sources, type Source } from './sources.js';

// A function goes through up to three of our types and is then called. It must take and refuse what it did before.

/** How many chains of one, two and three types each source goes through. */
const counts = isThorough ? [Infinity, 300, 60] : isFull ? [Infinity, 25, 15] : [8, 3, 2];

const { program } = new Compiled('', { types: [], lib: ['lib.es2022.d.ts'] });

function disagreements(source: Source, chains: Chain[], entry: EntryName): string[] {
  const { text, lines } = writeProgram(source, chains);
  const subject = new CompiledOn7(text, program, { paths: sourcePaths(entry) });
  const problems = subject.problems();
  subject.close();
  const refused = new Map(problems.map((problem) => [problem.line, problem]));
  const crashed = new Set(problems.filter(({ code }) => tooDeep.includes(code)).map(({ line }) => line));
  expect(refused.get(0)).toBeUndefined();
  // The source has both valid calls and mistakes.
  expect(new Set(source.calls.map((_, index) => refused.has(index + 1))).size).toBe(2);

  return [...lines].flatMap(([line, { chain, args, oracle, mayGoEitherWay }]) => {
    const call = `${chain.join(' > ')} (${args.join(', ')})`;
    if (refused.has(line) && mayRefuse(source, chain, args)) return [];
    if (crashed.has(line)) return [`too deep: ${call}`];
    if (mayGoEitherWay || refused.has(line) === refused.has(oracle)) return [];
    return [refused.has(line) ? `refuses ${call}: ${refused.get(line)!.message.slice(0, 150)}` : `takes ${call}`];
  });
}

describe.each(entries)('on the %s entry', (entry) => {
  const chosen = sources.filter(({ isGeneric }) => entry === 'main' || !isGeneric);
  test.each(chosen)('$name', (source) => {
    const chains = counts.flatMap((most, index) => chainsFor(source, entry, index + 1, most, seed));
    expect(chains.length).toBeGreaterThan(10);
    // In batches, since a checker forgets nothing.
    const batches = Array.from({ length: Math.ceil(chains.length / 80) }, (_, index) =>
      chains.slice(80 * index, 80 * (index + 1)),
    );
    const found = batches.flatMap((batch) => disagreements(source, batch, entry));
    expect(found.length, found.join('\n')).toBe(0);
  });
});
