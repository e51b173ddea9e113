import { isThorough } from '../extent.js';

export const seed = Number(process.env.SEED ?? 1);

/** Verdicts are recorded for one sample only. */
export const isPinnedSample = !isThorough && !process.env.SEED && !process.env.FUNCTIONS;

/** How many random functions to make, unless the environment has `FUNCTIONS`. */
export const functionCount = (usual: number): number => Number(process.env.FUNCTIONS ?? usual);
