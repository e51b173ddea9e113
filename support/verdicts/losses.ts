import { asLine, verdicts, type Outcome } from './outcome.js';

/** A case that is worse than it was. */
export interface Loss {
  was: Outcome;
  is: Outcome;
}

/** A kind of loss that the next release makes on purpose. */
export interface Accepted {
  /** Words of its entry in CHANGELOG.md. */
  changelog: string;
  /** It is matched with the line of the new outcome. */
  cases: RegExp;
}

// A refusal, a wrong type and a mistake that is taken are all failures, and to trade one for another is no gain.
const rankOf = ({ verdict }: Outcome): number => Math.min(verdicts.indexOf(verdict), 2);

// The order in which a union prints depends on what else the compiler has seen.
const wordsOf = ({ verdict, detail }: Outcome): string => `${verdict} ${detail.split(/\W+/).sort()}`;

/** Every case that has changed without getting better. */
export function lossesBetween(before: Outcome[], after: Outcome[]): Loss[] {
  const now = new Map(after.map((outcome) => [outcome.name, outcome]));
  return [...new Map(before.map((outcome) => [outcome.name, outcome])).values()].flatMap((was) => {
    // A written call is left out where its result is the compiler's error type.
    const is = now.get(was.name) ?? { name: was.name, verdict: 'wrong', detail: 'it has no result' };
    return rankOf(is) < rankOf(was) || wordsOf(is) === wordsOf(was) ? [] : [{ was, is }];
  });
}

/** What keeps the losses from passing: those of no accepted kind, and kinds that the changelog lacks. */
export function objectionsTo(losses: Loss[], accepted: Accepted[], changelog: string): string[] {
  return [
    ...losses
      .filter(({ is }) => !accepted.some(({ cases }) => cases.test(asLine(is))))
      .map(({ was, is }) => `${asLine(is)}\n  was ${was.verdict}${was.detail && `: ${was.detail}`}`),
    ...accepted
      .filter((kind) => !changelog.includes(kind.changelog))
      .map((kind) => `The newest version in CHANGELOG.md does not say "${kind.changelog}".`),
  ];
}
