// Written by `npm run generate` from scripts/probes.ts. Do not edit.

export type Count = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10;
export type Length = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12;

/** By count: a signature that combines only with one that has no constraints. */
export interface Unconstrained {
  1: { <_T0>(...rest: unknown[]): never; new <_T0>(...rest: unknown[]): never };
  2: { <_T0, _T1>(...rest: unknown[]): never; new <_T0, _T1>(...rest: unknown[]): never };
  3: { <_T0, _T1, _T2>(...rest: unknown[]): never; new <_T0, _T1, _T2>(...rest: unknown[]): never };
  4: { <_T0, _T1, _T2, _T3>(...rest: unknown[]): never; new <_T0, _T1, _T2, _T3>(...rest: unknown[]): never };
  5: { <_T0, _T1, _T2, _T3, _T4>(...rest: unknown[]): never; new <_T0, _T1, _T2, _T3, _T4>(...rest: unknown[]): never };
  6: {
    <_T0, _T1, _T2, _T3, _T4, _T5>(...rest: unknown[]): never;
    new <_T0, _T1, _T2, _T3, _T4, _T5>(...rest: unknown[]): never;
  };
  7: {
    <_T0, _T1, _T2, _T3, _T4, _T5, _T6>(...rest: unknown[]): never;
    new <_T0, _T1, _T2, _T3, _T4, _T5, _T6>(...rest: unknown[]): never;
  };
  8: {
    <_T0, _T1, _T2, _T3, _T4, _T5, _T6, _T7>(...rest: unknown[]): never;
    new <_T0, _T1, _T2, _T3, _T4, _T5, _T6, _T7>(...rest: unknown[]): never;
  };
  9: {
    <_T0, _T1, _T2, _T3, _T4, _T5, _T6, _T7, _T8>(...rest: unknown[]): never;
    new <_T0, _T1, _T2, _T3, _T4, _T5, _T6, _T7, _T8>(...rest: unknown[]): never;
  };
  10: {
    <_T0, _T1, _T2, _T3, _T4, _T5, _T6, _T7, _T8, _T9>(...rest: unknown[]): never;
    new <_T0, _T1, _T2, _T3, _T4, _T5, _T6, _T7, _T8, _T9>(...rest: unknown[]): never;
  };
}

/** By length: a signature that requires that many arguments. Written as a tuple, it would require none. */
export interface Requiring {
  0: { (...rest: unknown[]): never; new (...rest: unknown[]): never };
  1: { (p0: unknown, ...rest: unknown[]): never; new (p0: unknown, ...rest: unknown[]): never };
  2: {
    (p0: unknown, p1: unknown, ...rest: unknown[]): never;
    new (p0: unknown, p1: unknown, ...rest: unknown[]): never;
  };
  3: {
    (p0: unknown, p1: unknown, p2: unknown, ...rest: unknown[]): never;
    new (p0: unknown, p1: unknown, p2: unknown, ...rest: unknown[]): never;
  };
  4: {
    (p0: unknown, p1: unknown, p2: unknown, p3: unknown, ...rest: unknown[]): never;
    new (p0: unknown, p1: unknown, p2: unknown, p3: unknown, ...rest: unknown[]): never;
  };
  5: {
    (p0: unknown, p1: unknown, p2: unknown, p3: unknown, p4: unknown, ...rest: unknown[]): never;
    new (p0: unknown, p1: unknown, p2: unknown, p3: unknown, p4: unknown, ...rest: unknown[]): never;
  };
  6: {
    (p0: unknown, p1: unknown, p2: unknown, p3: unknown, p4: unknown, p5: unknown, ...rest: unknown[]): never;
    new (p0: unknown, p1: unknown, p2: unknown, p3: unknown, p4: unknown, p5: unknown, ...rest: unknown[]): never;
  };
  7: {
    (
      p0: unknown,
      p1: unknown,
      p2: unknown,
      p3: unknown,
      p4: unknown,
      p5: unknown,
      p6: unknown,
      ...rest: unknown[]
    ): never;
    new (
      p0: unknown,
      p1: unknown,
      p2: unknown,
      p3: unknown,
      p4: unknown,
      p5: unknown,
      p6: unknown,
      ...rest: unknown[]
    ): never;
  };
  8: {
    (
      p0: unknown,
      p1: unknown,
      p2: unknown,
      p3: unknown,
      p4: unknown,
      p5: unknown,
      p6: unknown,
      p7: unknown,
      ...rest: unknown[]
    ): never;
    new (
      p0: unknown,
      p1: unknown,
      p2: unknown,
      p3: unknown,
      p4: unknown,
      p5: unknown,
      p6: unknown,
      p7: unknown,
      ...rest: unknown[]
    ): never;
  };
  9: {
    (
      p0: unknown,
      p1: unknown,
      p2: unknown,
      p3: unknown,
      p4: unknown,
      p5: unknown,
      p6: unknown,
      p7: unknown,
      p8: unknown,
      ...rest: unknown[]
    ): never;
    new (
      p0: unknown,
      p1: unknown,
      p2: unknown,
      p3: unknown,
      p4: unknown,
      p5: unknown,
      p6: unknown,
      p7: unknown,
      p8: unknown,
      ...rest: unknown[]
    ): never;
  };
  10: {
    (
      p0: unknown,
      p1: unknown,
      p2: unknown,
      p3: unknown,
      p4: unknown,
      p5: unknown,
      p6: unknown,
      p7: unknown,
      p8: unknown,
      p9: unknown,
      ...rest: unknown[]
    ): never;
    new (
      p0: unknown,
      p1: unknown,
      p2: unknown,
      p3: unknown,
      p4: unknown,
      p5: unknown,
      p6: unknown,
      p7: unknown,
      p8: unknown,
      p9: unknown,
      ...rest: unknown[]
    ): never;
  };
  11: {
    (
      p0: unknown,
      p1: unknown,
      p2: unknown,
      p3: unknown,
      p4: unknown,
      p5: unknown,
      p6: unknown,
      p7: unknown,
      p8: unknown,
      p9: unknown,
      p10: unknown,
      ...rest: unknown[]
    ): never;
    new (
      p0: unknown,
      p1: unknown,
      p2: unknown,
      p3: unknown,
      p4: unknown,
      p5: unknown,
      p6: unknown,
      p7: unknown,
      p8: unknown,
      p9: unknown,
      p10: unknown,
      ...rest: unknown[]
    ): never;
  };
  12: {
    (
      p0: unknown,
      p1: unknown,
      p2: unknown,
      p3: unknown,
      p4: unknown,
      p5: unknown,
      p6: unknown,
      p7: unknown,
      p8: unknown,
      p9: unknown,
      p10: unknown,
      p11: unknown,
      ...rest: unknown[]
    ): never;
    new (
      p0: unknown,
      p1: unknown,
      p2: unknown,
      p3: unknown,
      p4: unknown,
      p5: unknown,
      p6: unknown,
      p7: unknown,
      p8: unknown,
      p9: unknown,
      p10: unknown,
      p11: unknown,
      ...rest: unknown[]
    ): never;
  };
}
