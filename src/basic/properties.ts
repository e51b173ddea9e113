import type { IsAny } from './logic.js';

/** A callable's own properties, or `unknown` if it has none. */
export type OwnProperties<F> =
  IsAny<F> extends true ? unknown : [keyof F] extends [never] ? unknown : { [K in keyof F]: F[K] };
