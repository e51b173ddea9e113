import type { Paths } from '../entries.js';
import { root } from '../root.js';
import type { Subject } from '../subject.js';

/** From the best to the worst. `'wider'` takes the real result, and `'wrong'` does not. */
export const verdicts = ['exact', 'wider', 'wrong', 'refused', 'mistake taken', 'too deep'] as const;
export type Verdict = (typeof verdicts)[number];

/** What one of our types made of one case, beside the real call or the hand-written type. */
export interface Outcome {
  /** The code of the case, which is the same from run to run. */
  name: string;
  verdict: Verdict;
  /** Both results, where they differ. */
  detail: string;
  /** The verdicts that a stated limit allows. Only the generator of the input may say so. */
  allowed?: Verdict[];
}

/** A set of cases that can be run on the source or on any build. */
export interface Suite {
  name: string;
  run(paths: Paths): Outcome[];
  /** It is part of `npm test`. */
  isQuick?: boolean;
  /** Its inputs depend on `SEED`. */
  isRandom?: boolean;
}

/** A text on one line, of a length that can be read, and without the folder of the checkout. */
export const brief = (text: string, length = 200): string =>
  text
    .replaceAll(root, '')
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .slice(0, length);

/** A result is `undefined` where the compiler refused the code. */
export function verdictOn<Type>(subject: Subject<Type>, real: Type | undefined, ours: Type | undefined): Verdict {
  if (!real || !ours) return real === ours ? 'exact' : ours ? 'mistake taken' : 'refused';
  if (subject.isSame(real, ours)) return 'exact';
  return subject.isAssignable(real, ours) ? 'wider' : 'wrong';
}

export function outcomeOf<Type>(
  subject: Subject<Type>,
  name: string,
  real: Type | undefined,
  ours: Type | undefined,
): Outcome {
  const verdict = verdictOn(subject, real, ours);
  const show = (type: Type | undefined): string => (type ? brief(subject.print(type), 120) : 'an error');
  return { name, verdict, detail: verdict === 'exact' ? '' : `real ${show(real)}, ours ${show(ours)}` };
}

export const asLine = ({ verdict, name, detail }: Outcome): string => `${verdict}: ${name}${detail && ` => ${detail}`}`;

/** As in `200 cases: 198 exact, 2 wider`. */
export function summaryOf(outcomes: Outcome[]): string {
  const counts = verdicts.map((wanted) => [outcomes.filter(({ verdict }) => verdict === wanted).length, wanted]);
  return `${outcomes.length} cases: ${counts.flatMap((count) => (count[0] ? [count.join(' ')] : [])).join(', ')}`;
}

/** The summary, and a line for each case that is not exact. */
export const recordOf = (outcomes: Outcome[]): string =>
  [summaryOf(outcomes), ...outcomes.filter(({ verdict }) => verdict !== 'exact').map(asLine), ''].join('\n');

/** The cases that are worse than wider, without a limit that says why. */
export const faultsIn = (outcomes: Outcome[]): string[] =>
  outcomes.filter(({ verdict, allowed = [] }) => !['exact', 'wider', ...allowed].includes(verdict)).map(asLine);
