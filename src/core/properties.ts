/** A callable's own properties, or `unknown` if it has none. */
export type OwnProperties<F> = 0 extends 1 & F
  ? unknown
  : [keyof F] extends [never]
    ? unknown
    : { [K in keyof F]: F[K] };
