import { CompiledOn7 } from '../compile-on-7.js';
import { Compiled } from '../compile.js';
import type { Paths } from '../entries.js';
import { tooDeep } from '../refused-lines.js';
import type { Subject } from '../subject.js';
import { outcomeOf, type Outcome, type Suite } from '../verdicts/outcome.js';
import { assignmentTwins } from './assignments.js';
import { openScope, slotDeclarations, type Twins } from './fillers.js';
import { mapTwins } from './maps.js';
import { fieldTwins, signatureTwins } from './signatures.js';

/** Flow analysis is quadratic in the length of a method. */
const PER_SCOPE = 50;

function compareTwins(all: Twins[], paths: Paths, version: '5.9' | '7.1'): Outcome[] {
  const twins = [...new Map(all.map((both) => [both[1], both])).values()];
  // Line 2N + 1 has the real twin N, and the next line has ours.
  const lines = twins.flatMap(([real, ours], index) => [
    `${index % PER_SCOPE === 0 ? openScope(index) : ''} const real${index} = ${real};`,
    `const ours${index} = ${ours}; ${(index + 1) % PER_SCOPE === 0 || index === twins.length - 1 ? '} }' : ''}`,
  ]);
  const source = [slotDeclarations, ...lines].join('\n');
  const compiled = new Compiled(source, { types: [], lib: ['lib.es2022.d.ts'], paths });
  const subject: Subject<unknown> = version === '7.1' ? new CompiledOn7(source, compiled.program) : compiled;

  const problems = subject.problems();
  const refused = new Set(problems.map(({ line }) => line));
  const crashed = new Set(problems.filter(({ code }) => tooDeep.includes(code)).map(({ line }) => line));
  const resultOf = (name: string, line: number): unknown => (refused.has(line) ? undefined : subject.type(name));
  const outcomes = twins.map(([, name], index): Outcome =>
    crashed.has(2 * index + 2)
      ? { name, verdict: 'too deep', detail: '' }
      : outcomeOf(subject, name, resultOf(`real${index}`, 2 * index + 1), resultOf(`ours${index}`, 2 * index + 2)),
  );
  subject.close();
  return outcomes;
}

export const slotSuites: Suite[] = [
  { name: 'slots of maps', isQuick: true, run: (paths) => compareTwins(mapTwins, paths, '7.1') },
  { name: 'slots of signatures', run: (paths) => compareTwins(signatureTwins, paths, '7.1') },
  { name: 'slots of assignments', isQuick: true, run: (paths) => compareTwins(assignmentTwins, paths, '7.1') },
  // The compilers differ in when they work out the type of a field.
  { name: 'slots of fields', run: (paths) => compareTwins(fieldTwins, paths, '5.9') },
];
