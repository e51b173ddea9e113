import type { Accepted } from '../../support/verdicts/losses.js';

/** The kinds of case that may be worse than in the last release. A release empties this list. */
export const accepted: Accepted[] = [];
