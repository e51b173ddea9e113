/** Whether the environment has `THOROUGH`, which runs even the slowest checks on all their inputs. */
export const isThorough = Boolean(process.env.THOROUGH);

/** `npm test` runs what is quick, and `npm run test:full` the rest. vitest by itself runs both. */
export const isInThisRun = (isQuick = false): boolean => process.env.EXTENT !== (isQuick ? 'full' : 'quick');
