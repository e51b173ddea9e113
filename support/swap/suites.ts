import fc from 'fast-check';
import { CompiledOn7 } from '../compile-on-7.js';
import { Compiled } from '../compile.js';
import type { Paths } from '../entries.js';
import { functionCount, seed } from '../random/seed.js';
import { tooDeep } from '../refused-lines.js';
import type { Problem } from '../subject.js';
import type { Outcome, Suite } from '../verdicts/outcome.js';
import { anyCase, writeCases, type Case, type Side } from './cases.js';

// The same generic code is compiled with each hand-written type and with ours.

function problemsByCase(cases: Case[], side: Side, version: string, paths: Paths): Map<number, Problem> {
  const source = writeCases(cases, side);
  const compiled = new Compiled(source, { types: [], paths });
  const subject = version === '7.1' ? new CompiledOn7(source, compiled.program) : compiled;
  const problems = subject.problems();
  subject.close();
  if (problems[0]?.line === 0) throw new Error(problems[0].message);
  return new Map(problems.map((problem) => [problem.line - 1, problem]));
}

function compareSwaps(version: string, count: number, paths: Paths): Outcome[] {
  const cases = fc.sample(anyCase, { seed, numRuns: functionCount(count), unbiased: true });
  const byHand = problemsByCase(cases, 'byHand', version, paths);
  const ours = problemsByCase(cases, 'ours', version, paths);
  if (byHand.size < cases.length / 10 || byHand.size > cases.length / 2)
    throw new Error('The hand-written types should take most cases, and refuse some.');

  return cases.map(({ isMistake, write }, index): Outcome => {
    const [name, problem] = [write('ours', 0), ours.get(index)];
    if (problem && tooDeep.includes(problem.code)) return { name, verdict: 'too deep', detail: '' };
    if (isMistake === Boolean(problem)) return { name, verdict: 'exact', detail: '' };
    const verdict = isMistake ? 'mistake taken' : 'refused';
    // We need be no better than the hand-written type.
    return { name, verdict, detail: '', allowed: byHand.has(index) === Boolean(problem) ? [verdict] : [] };
  });
}

export const swapSuites: Suite[] = [
  { name: 'swaps on 7.1', run: (paths) => compareSwaps('7.1', 2500, paths) },
  { name: 'swaps on 5.9', run: (paths) => compareSwaps('5.9', 400, paths) },
];
