import { CompiledOn7 } from '../compile-on-7.js';
import { Compiled } from '../compile.js';
import { entries, onEntry, type EntryName, type Paths } from '../entries.js';
import { isThorough } from '../extent.js';
import { seed } from '../random/seed.js';
import { tooDeep } from '../refused-lines.js';
import { outcomeOf, type Outcome, type Suite } from '../verdicts/outcome.js';
import { chainsFor, faultsAllowed, type Chain } from './chains.js';
import { writeProgram } from './program.js';
import { sources, type Source } from './sources.js';

// A function goes through up to three of our types and is then called. It must take, refuse and give what it did before.

/** How many chains of one, two and three types each source goes through. */
const counts = isThorough ? [Infinity, 300, 60] : [Infinity, 25, 15];
/** A checker forgets nothing, so each gets only this many chains. */
const BATCH = 80;

function compareChains(source: Source, chains: Chain[], paths: Paths): Outcome[] {
  const { text, lines } = writeProgram(source, chains);
  const subject = new CompiledOn7(text, new Compiled('', { types: [], lib: ['lib.es2022.d.ts'], paths }).program);
  const problems = subject.problems();
  const refused = new Set(problems.map(({ line }) => line));
  const crashed = new Set(problems.filter(({ code }) => tooDeep.includes(code)).map(({ line }) => line));
  if (refused.has(0) || new Set(source.calls.map((_, index) => refused.has(index + 1))).size < 2)
    throw new Error(`${source.name} needs sound declarations, valid calls and mistakes.`);

  const outcomes = [...lines].map(([line, { chain, args, oracle }]): Outcome => {
    const name = `${source.name} > ${chain.join(' > ')} (${args.join(', ')})`;
    const real = refused.has(oracle) ? undefined : subject.type(`Expected${line}`);
    const ours = refused.has(line) ? undefined : subject.returned(`call${line}`);
    const outcome = crashed.has(line)
      ? { name, verdict: 'too deep' as const, detail: '' }
      : outcomeOf(subject, name, real, ours);
    return { ...outcome, allowed: faultsAllowed(source, chain, args) };
  });
  subject.close();
  return outcomes;
}

function compareOn(entry: EntryName, paths: Paths): Outcome[] {
  return sources
    .filter(({ isGeneric }) => entry === 'main' || !isGeneric)
    .flatMap((source) => {
      const chains = counts.flatMap((most, index) => chainsFor(source, entry, index + 1, most, seed));
      return Array.from({ length: Math.ceil(chains.length / BATCH) }, (_, index) =>
        compareChains(source, chains.slice(BATCH * index, BATCH * (index + 1)), onEntry(paths, entry)),
      ).flat();
    });
}

export const compositionSuites: Suite[] = entries.map((entry) => ({
  name: `compositions on ${entry}`,
  isRandom: true,
  run: (paths) => compareOn(entry, paths),
}));
