import { isFull } from '../support/extent.js';

export const seed = Number(process.env.SEED ?? 1);

/** A share of exact results depends on the sample, so it is asserted for one sample only. All else holds for any. */
export const isPinnedSample = isFull && !process.env.SEED && !process.env.FUNCTIONS;

/** How many random functions to make: `full`, or a fifth of that for `npm test`. `FUNCTIONS` overrides both. */
export const functionCount = (full: number): number =>
  Number(process.env.FUNCTIONS ?? (isFull ? full : Math.ceil(full / 5)));
