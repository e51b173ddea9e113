/** Whether the environment has `THOROUGH`. Without it, the slowest checks take a sample. */
export const isThorough = Boolean(process.env.THOROUGH);
