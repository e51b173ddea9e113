import type { Subject } from './subject.js';

export const tupleOf = (names: string[]): string => `[${names.map((name) => `typeof ${name}`).join(', ')}]`;

/** The lines that have an error. It throws on one that `isFault` takes for more than a refused call. */
export function refusedLines<Type>(
  subject: Subject<Type>,
  isFault: (line: string, code: number) => boolean,
): Set<number> {
  const lines = subject.source.split('\n');
  const problems = subject.problems();
  const fault = problems.find(({ line, code }) => isFault(lines[line]!, code));
  if (fault) throw new Error(`${lines[fault.line]}: ${fault.message}`);
  return new Set(problems.map(({ line }) => line));
}

/** Gives a function that finds what a one-line function returns, or `undefined` if the compiler refused its line. */
export function acceptedReturns<Type>(
  subject: Subject<Type>,
  isFault: (line: string, code: number) => boolean,
): (name: string) => Type | undefined {
  const refused = refusedLines(subject, isFault);
  return (name) => (refused.has(subject.lineOf(name)) ? undefined : subject.returned(name));
}
