/** Whether the environment has `THOROUGH`, which runs even the slowest checks on all their inputs. */
export const isThorough = Boolean(process.env.THOROUGH);

/** Whether this is `npm run test:full`, which sets `FULL`. Otherwise each comparison with the compiler takes a small sample. */
export const isFull = isThorough || Boolean(process.env.FULL);
