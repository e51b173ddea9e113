import type { Next } from './next.generated.js';

/** How many elements come before the rest element. */
export type FixedLength<Params, Index extends number = 0> = `${Index}` extends keyof Params
  ? FixedLength<Params, Next[Index]>
  : Index;
