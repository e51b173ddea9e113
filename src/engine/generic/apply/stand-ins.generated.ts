// Written by `npm run generate` from scripts/probes.ts. Do not edit.
import type { List } from '../../../basic/list.js';
import type { SkipCheck } from '../../../basic/logic.js';
import type { Positions } from '../combine/generic.js';
import type { StandInConstraint } from './stand-in-constraint.js';

/** By count: a signature whose type parameters pass for any others, and erase to `Given`. */
export interface StandIns<Given extends List, Scratch, Constrained> {
  1: {
    <T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>>(this: unknown, ...rest: unknown[]): never;
    new <T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>>(...rest: unknown[]): never;
  };
  2: {
    <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
    >(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
  3: {
    <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
      T2 extends StandInConstraint<T2, Given[2], Scratch, Constrained>,
    >(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
      T2 extends StandInConstraint<T2, Given[2], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
  4: {
    <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
      T2 extends StandInConstraint<T2, Given[2], Scratch, Constrained>,
      T3 extends StandInConstraint<T3, Given[3], Scratch, Constrained>,
    >(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
      T2 extends StandInConstraint<T2, Given[2], Scratch, Constrained>,
      T3 extends StandInConstraint<T3, Given[3], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
  5: {
    <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
      T2 extends StandInConstraint<T2, Given[2], Scratch, Constrained>,
      T3 extends StandInConstraint<T3, Given[3], Scratch, Constrained>,
      T4 extends StandInConstraint<T4, Given[4], Scratch, Constrained>,
    >(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
      T2 extends StandInConstraint<T2, Given[2], Scratch, Constrained>,
      T3 extends StandInConstraint<T3, Given[3], Scratch, Constrained>,
      T4 extends StandInConstraint<T4, Given[4], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
  6: {
    <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
      T2 extends StandInConstraint<T2, Given[2], Scratch, Constrained>,
      T3 extends StandInConstraint<T3, Given[3], Scratch, Constrained>,
      T4 extends StandInConstraint<T4, Given[4], Scratch, Constrained>,
      T5 extends StandInConstraint<T5, Given[5], Scratch, Constrained>,
    >(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
      T2 extends StandInConstraint<T2, Given[2], Scratch, Constrained>,
      T3 extends StandInConstraint<T3, Given[3], Scratch, Constrained>,
      T4 extends StandInConstraint<T4, Given[4], Scratch, Constrained>,
      T5 extends StandInConstraint<T5, Given[5], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
  7: {
    <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
      T2 extends StandInConstraint<T2, Given[2], Scratch, Constrained>,
      T3 extends StandInConstraint<T3, Given[3], Scratch, Constrained>,
      T4 extends StandInConstraint<T4, Given[4], Scratch, Constrained>,
      T5 extends StandInConstraint<T5, Given[5], Scratch, Constrained>,
      T6 extends StandInConstraint<T6, Given[6], Scratch, Constrained>,
    >(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
      T2 extends StandInConstraint<T2, Given[2], Scratch, Constrained>,
      T3 extends StandInConstraint<T3, Given[3], Scratch, Constrained>,
      T4 extends StandInConstraint<T4, Given[4], Scratch, Constrained>,
      T5 extends StandInConstraint<T5, Given[5], Scratch, Constrained>,
      T6 extends StandInConstraint<T6, Given[6], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
  8: {
    <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
      T2 extends StandInConstraint<T2, Given[2], Scratch, Constrained>,
      T3 extends StandInConstraint<T3, Given[3], Scratch, Constrained>,
      T4 extends StandInConstraint<T4, Given[4], Scratch, Constrained>,
      T5 extends StandInConstraint<T5, Given[5], Scratch, Constrained>,
      T6 extends StandInConstraint<T6, Given[6], Scratch, Constrained>,
      T7 extends StandInConstraint<T7, Given[7], Scratch, Constrained>,
    >(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
      T2 extends StandInConstraint<T2, Given[2], Scratch, Constrained>,
      T3 extends StandInConstraint<T3, Given[3], Scratch, Constrained>,
      T4 extends StandInConstraint<T4, Given[4], Scratch, Constrained>,
      T5 extends StandInConstraint<T5, Given[5], Scratch, Constrained>,
      T6 extends StandInConstraint<T6, Given[6], Scratch, Constrained>,
      T7 extends StandInConstraint<T7, Given[7], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
  9: {
    <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
      T2 extends StandInConstraint<T2, Given[2], Scratch, Constrained>,
      T3 extends StandInConstraint<T3, Given[3], Scratch, Constrained>,
      T4 extends StandInConstraint<T4, Given[4], Scratch, Constrained>,
      T5 extends StandInConstraint<T5, Given[5], Scratch, Constrained>,
      T6 extends StandInConstraint<T6, Given[6], Scratch, Constrained>,
      T7 extends StandInConstraint<T7, Given[7], Scratch, Constrained>,
      T8 extends StandInConstraint<T8, Given[8], Scratch, Constrained>,
    >(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
      T2 extends StandInConstraint<T2, Given[2], Scratch, Constrained>,
      T3 extends StandInConstraint<T3, Given[3], Scratch, Constrained>,
      T4 extends StandInConstraint<T4, Given[4], Scratch, Constrained>,
      T5 extends StandInConstraint<T5, Given[5], Scratch, Constrained>,
      T6 extends StandInConstraint<T6, Given[6], Scratch, Constrained>,
      T7 extends StandInConstraint<T7, Given[7], Scratch, Constrained>,
      T8 extends StandInConstraint<T8, Given[8], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
  10: {
    <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
      T2 extends StandInConstraint<T2, Given[2], Scratch, Constrained>,
      T3 extends StandInConstraint<T3, Given[3], Scratch, Constrained>,
      T4 extends StandInConstraint<T4, Given[4], Scratch, Constrained>,
      T5 extends StandInConstraint<T5, Given[5], Scratch, Constrained>,
      T6 extends StandInConstraint<T6, Given[6], Scratch, Constrained>,
      T7 extends StandInConstraint<T7, Given[7], Scratch, Constrained>,
      T8 extends StandInConstraint<T8, Given[8], Scratch, Constrained>,
      T9 extends StandInConstraint<T9, Given[9], Scratch, Constrained>,
    >(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends StandInConstraint<T0, Given[0], Scratch, Constrained>,
      T1 extends StandInConstraint<T1, Given[1], Scratch, Constrained>,
      T2 extends StandInConstraint<T2, Given[2], Scratch, Constrained>,
      T3 extends StandInConstraint<T3, Given[3], Scratch, Constrained>,
      T4 extends StandInConstraint<T4, Given[4], Scratch, Constrained>,
      T5 extends StandInConstraint<T5, Given[5], Scratch, Constrained>,
      T6 extends StandInConstraint<T6, Given[6], Scratch, Constrained>,
      T7 extends StandInConstraint<T7, Given[7], Scratch, Constrained>,
      T8 extends StandInConstraint<T8, Given[8], Scratch, Constrained>,
      T9 extends StandInConstraint<T9, Given[9], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
}

/** By length: the type at each position of the last signature. A tuple would add `undefined` to some. */
export interface CallReaders<F> {
  0: F extends ((this: infer This, p0: infer P0) => infer Return) | SkipCheck<infer _>
    ? Positions<This, [], P0, Return>
    : never;
  1: F extends ((this: infer This, p0: infer P0, p1: infer P1) => infer Return) | SkipCheck<infer _>
    ? Positions<This, [P0], P1, Return>
    : never;
  2: F extends ((this: infer This, p0: infer P0, p1: infer P1, p2: infer P2) => infer Return) | SkipCheck<infer _>
    ? Positions<This, [P0, P1], P2, Return>
    : never;
  3: F extends
    ((this: infer This, p0: infer P0, p1: infer P1, p2: infer P2, p3: infer P3) => infer Return) | SkipCheck<infer _>
    ? Positions<This, [P0, P1, P2], P3, Return>
    : never;
  4: F extends
    | ((this: infer This, p0: infer P0, p1: infer P1, p2: infer P2, p3: infer P3, p4: infer P4) => infer Return)
    | SkipCheck<infer _>
    ? Positions<This, [P0, P1, P2, P3], P4, Return>
    : never;
  5: F extends
    | ((
        this: infer This,
        p0: infer P0,
        p1: infer P1,
        p2: infer P2,
        p3: infer P3,
        p4: infer P4,
        p5: infer P5,
      ) => infer Return)
    | SkipCheck<infer _>
    ? Positions<This, [P0, P1, P2, P3, P4], P5, Return>
    : never;
  6: F extends
    | ((
        this: infer This,
        p0: infer P0,
        p1: infer P1,
        p2: infer P2,
        p3: infer P3,
        p4: infer P4,
        p5: infer P5,
        p6: infer P6,
      ) => infer Return)
    | SkipCheck<infer _>
    ? Positions<This, [P0, P1, P2, P3, P4, P5], P6, Return>
    : never;
  7: F extends
    | ((
        this: infer This,
        p0: infer P0,
        p1: infer P1,
        p2: infer P2,
        p3: infer P3,
        p4: infer P4,
        p5: infer P5,
        p6: infer P6,
        p7: infer P7,
      ) => infer Return)
    | SkipCheck<infer _>
    ? Positions<This, [P0, P1, P2, P3, P4, P5, P6], P7, Return>
    : never;
  8: F extends
    | ((
        this: infer This,
        p0: infer P0,
        p1: infer P1,
        p2: infer P2,
        p3: infer P3,
        p4: infer P4,
        p5: infer P5,
        p6: infer P6,
        p7: infer P7,
        p8: infer P8,
      ) => infer Return)
    | SkipCheck<infer _>
    ? Positions<This, [P0, P1, P2, P3, P4, P5, P6, P7], P8, Return>
    : never;
  9: F extends
    | ((
        this: infer This,
        p0: infer P0,
        p1: infer P1,
        p2: infer P2,
        p3: infer P3,
        p4: infer P4,
        p5: infer P5,
        p6: infer P6,
        p7: infer P7,
        p8: infer P8,
        p9: infer P9,
      ) => infer Return)
    | SkipCheck<infer _>
    ? Positions<This, [P0, P1, P2, P3, P4, P5, P6, P7, P8], P9, Return>
    : never;
  10: F extends
    | ((
        this: infer This,
        p0: infer P0,
        p1: infer P1,
        p2: infer P2,
        p3: infer P3,
        p4: infer P4,
        p5: infer P5,
        p6: infer P6,
        p7: infer P7,
        p8: infer P8,
        p9: infer P9,
        p10: infer P10,
      ) => infer Return)
    | SkipCheck<infer _>
    ? Positions<This, [P0, P1, P2, P3, P4, P5, P6, P7, P8, P9], P10, Return>
    : never;
  11: F extends
    | ((
        this: infer This,
        p0: infer P0,
        p1: infer P1,
        p2: infer P2,
        p3: infer P3,
        p4: infer P4,
        p5: infer P5,
        p6: infer P6,
        p7: infer P7,
        p8: infer P8,
        p9: infer P9,
        p10: infer P10,
        p11: infer P11,
      ) => infer Return)
    | SkipCheck<infer _>
    ? Positions<This, [P0, P1, P2, P3, P4, P5, P6, P7, P8, P9, P10], P11, Return>
    : never;
  12: F extends
    | ((
        this: infer This,
        p0: infer P0,
        p1: infer P1,
        p2: infer P2,
        p3: infer P3,
        p4: infer P4,
        p5: infer P5,
        p6: infer P6,
        p7: infer P7,
        p8: infer P8,
        p9: infer P9,
        p10: infer P10,
        p11: infer P11,
        p12: infer P12,
      ) => infer Return)
    | SkipCheck<infer _>
    ? Positions<This, [P0, P1, P2, P3, P4, P5, P6, P7, P8, P9, P10, P11], P12, Return>
    : never;
}
export interface ConstructReaders<F> {
  0: F extends (new (p0: infer P0) => infer Return) | SkipCheck<infer _> ? Positions<unknown, [], P0, Return> : never;
  1: F extends (new (p0: infer P0, p1: infer P1) => infer Return) | SkipCheck<infer _>
    ? Positions<unknown, [P0], P1, Return>
    : never;
  2: F extends (new (p0: infer P0, p1: infer P1, p2: infer P2) => infer Return) | SkipCheck<infer _>
    ? Positions<unknown, [P0, P1], P2, Return>
    : never;
  3: F extends (new (p0: infer P0, p1: infer P1, p2: infer P2, p3: infer P3) => infer Return) | SkipCheck<infer _>
    ? Positions<unknown, [P0, P1, P2], P3, Return>
    : never;
  4: F extends
    (new (p0: infer P0, p1: infer P1, p2: infer P2, p3: infer P3, p4: infer P4) => infer Return) | SkipCheck<infer _>
    ? Positions<unknown, [P0, P1, P2, P3], P4, Return>
    : never;
  5: F extends
    | (new (p0: infer P0, p1: infer P1, p2: infer P2, p3: infer P3, p4: infer P4, p5: infer P5) => infer Return)
    | SkipCheck<infer _>
    ? Positions<unknown, [P0, P1, P2, P3, P4], P5, Return>
    : never;
  6: F extends
    | (new (
        p0: infer P0,
        p1: infer P1,
        p2: infer P2,
        p3: infer P3,
        p4: infer P4,
        p5: infer P5,
        p6: infer P6,
      ) => infer Return)
    | SkipCheck<infer _>
    ? Positions<unknown, [P0, P1, P2, P3, P4, P5], P6, Return>
    : never;
  7: F extends
    | (new (
        p0: infer P0,
        p1: infer P1,
        p2: infer P2,
        p3: infer P3,
        p4: infer P4,
        p5: infer P5,
        p6: infer P6,
        p7: infer P7,
      ) => infer Return)
    | SkipCheck<infer _>
    ? Positions<unknown, [P0, P1, P2, P3, P4, P5, P6], P7, Return>
    : never;
  8: F extends
    | (new (
        p0: infer P0,
        p1: infer P1,
        p2: infer P2,
        p3: infer P3,
        p4: infer P4,
        p5: infer P5,
        p6: infer P6,
        p7: infer P7,
        p8: infer P8,
      ) => infer Return)
    | SkipCheck<infer _>
    ? Positions<unknown, [P0, P1, P2, P3, P4, P5, P6, P7], P8, Return>
    : never;
  9: F extends
    | (new (
        p0: infer P0,
        p1: infer P1,
        p2: infer P2,
        p3: infer P3,
        p4: infer P4,
        p5: infer P5,
        p6: infer P6,
        p7: infer P7,
        p8: infer P8,
        p9: infer P9,
      ) => infer Return)
    | SkipCheck<infer _>
    ? Positions<unknown, [P0, P1, P2, P3, P4, P5, P6, P7, P8], P9, Return>
    : never;
  10: F extends
    | (new (
        p0: infer P0,
        p1: infer P1,
        p2: infer P2,
        p3: infer P3,
        p4: infer P4,
        p5: infer P5,
        p6: infer P6,
        p7: infer P7,
        p8: infer P8,
        p9: infer P9,
        p10: infer P10,
      ) => infer Return)
    | SkipCheck<infer _>
    ? Positions<unknown, [P0, P1, P2, P3, P4, P5, P6, P7, P8, P9], P10, Return>
    : never;
  11: F extends
    | (new (
        p0: infer P0,
        p1: infer P1,
        p2: infer P2,
        p3: infer P3,
        p4: infer P4,
        p5: infer P5,
        p6: infer P6,
        p7: infer P7,
        p8: infer P8,
        p9: infer P9,
        p10: infer P10,
        p11: infer P11,
      ) => infer Return)
    | SkipCheck<infer _>
    ? Positions<unknown, [P0, P1, P2, P3, P4, P5, P6, P7, P8, P9, P10], P11, Return>
    : never;
  12: F extends
    | (new (
        p0: infer P0,
        p1: infer P1,
        p2: infer P2,
        p3: infer P3,
        p4: infer P4,
        p5: infer P5,
        p6: infer P6,
        p7: infer P7,
        p8: infer P8,
        p9: infer P9,
        p10: infer P10,
        p11: infer P11,
        p12: infer P12,
      ) => infer Return)
    | SkipCheck<infer _>
    ? Positions<unknown, [P0, P1, P2, P3, P4, P5, P6, P7, P8, P9, P10, P11], P12, Return>
    : never;
}
