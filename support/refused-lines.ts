import type { Subject } from './subject.js';

export const tupleOf = (names: string[]): string => `[${names.map((name) => `typeof ${name}`).join(', ')}]`;

/** The codes for a type that is too deep. The last two are TypeScript 7's, for one that recurses. */
export const tooDeep = [2321, 2589, 5114, 5115];

/** The lines that have an error. It throws if a type is too deep, or if `isFault` holds for such a line. */
export function refusedLines<Type>(subject: Subject<Type>, isFault: (line: string) => boolean): Set<number> {
  const lines = subject.source.split('\n');
  const problems = subject.problems();
  const fault = problems.find(({ line, code }) => tooDeep.includes(code) || isFault(lines[line]!));
  if (fault) throw new Error(`${lines[fault.line]}: ${fault.message}`);
  return new Set(problems.map(({ line }) => line));
}

/** Gives a function that finds what a one-line function returns, or `undefined` if the compiler refused its line. */
export function acceptedReturns<Type>(
  subject: Subject<Type>,
  isFault: (line: string) => boolean,
): (name: string) => Type | undefined {
  const refused = refusedLines(subject, isFault);
  return (name) => (refused.has(subject.lineOf(name)) ? undefined : subject.returned(name));
}
