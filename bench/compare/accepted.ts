import type { Accepted } from '../../support/verdicts/losses.js';

/** The kinds of case that may be worse than in the last release. A release empties this list. */
export const accepted: Accepted[] = [
  {
    changelog: 'A computed default is no longer taken for a constant',
    cases: /^(wider|wrong(?=.*real \(next: never)): (Bind|MapOverloads|Asyncify) of .* B = (Awaited|Ex\w+|A extends)\b/,
  },
  // The same in real code: this default of mongodb's was taken for `any`.
  { changelog: 'A computed default is no longer taken for a constant', cases: /^wider: .*: executeOperation\(/ },
];
