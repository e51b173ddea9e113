import fc from 'fast-check';
import { chainsFor } from '../../test/composition/chains.js';
import { writeProgram } from '../../test/composition/program.js';
import { sources } from '../../test/composition/sources.js';
import {
  cornerOverloads,
  mixedOverloads,
  unusualOverloads,
  wildOverloads,
} from '../../test/random/generic-functions.js';
import { writeGenericScenarios } from '../../test/random/generic-scenarios.js';
import { functionCount, seed } from '../../test/random/seed.js';
import { CompiledOn7 } from '../../test/support/compile-on-7.js';
import { Compiled } from '../../test/support/compile.js';
import type { Paths } from '../../test/support/entries.js';
import { anyCase, writeCases } from '../../test/swap/cases.js';
import type { Change } from './release.js';

/** The programs that the tests generate. */
function* programs(): Generator<string> {
  for (const source of sources) yield writeProgram(source, chainsFor(source, 'main', 1, Infinity, seed)).text;
  for (const functions of [mixedOverloads, cornerOverloads, unusualOverloads, wildOverloads])
    yield writeGenericScenarios(functions, functionCount(100), seed).source;
  yield writeCases(fc.sample(anyCase, { seed, numRuns: functionCount(2500), unbiased: true }), 'ours');
}

/** TypeScript's code for a name that the release does not export. */
const NOT_EXPORTED = [2694, 2724];

const { program } = new Compiled('', { types: [] });

/** For each line, that it is an error, or else the type that it gives. It is `undefined` where there is no comparing. */
function outcomesOf(source: string, paths: Paths): (string | undefined)[] {
  const subject = new CompiledOn7(source, program, { paths });
  const codes = new Map(
    subject
      .problems()
      .reverse()
      .map(({ line, code }) => [line, code]),
  );
  const outcomes = source.split('\n').map((text, line) => {
    const code = codes.get(line);
    if (code) return NOT_EXPORTED.includes(code) ? undefined : code === 2589 ? 'too deep' : 'an error';
    const [, returning, alias] = /^(?:function (call\w+)|type (call\w+))/.exec(text) ?? [];
    if (!returning && !alias) return 'no error';
    return subject.print(returning ? subject.returned(returning) : subject.type(alias!)).slice(0, 200);
  });
  subject.close();
  return outcomes;
}

export function* compareGenerated(before: Paths, after: Paths): Generator<Change> {
  for (const source of programs()) {
    const [old, current] = [outcomesOf(source, before), outcomesOf(source, after)];
    let callee = '';
    for (const [line, text] of source.split('\n').entries()) {
      if (/^interface F\d/.test(text)) callee = `${text}\n  `;
      const [was, is] = [old[line], current[line]];
      if (was && is && was !== is) yield { where: callee + text, was, is };
    }
  }
}
