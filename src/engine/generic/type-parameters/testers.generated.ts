// Written by `npm run generate` from scripts/probes.ts. Do not edit.
import type { Defaulted, TestingConstraint } from './constraint-test.js';

/** By kind and count: a signature with these defaults, which passes for one that meets the `Expectations`. */
export interface Testers<Expectations, Side extends string, Defaults extends [others: unknown, last: unknown]> {
  call: {
    1: <T0 extends TestingConstraint<[T0], 0, Expectations, Side> = Defaulted<Defaults[1], never>>(
      ...rest: unknown[]
    ) => never;
    2: <
      T0 extends TestingConstraint<[T0, T1], 0, Expectations, Side> = Defaulted<Defaults[0], never>,
      T1 extends TestingConstraint<[T0, T1], 1, Expectations, Side> = Defaulted<Defaults[1], T0>,
    >(
      ...rest: unknown[]
    ) => never;
    3: <
      T0 extends TestingConstraint<[T0, T1, T2], 0, Expectations, Side> = Defaulted<Defaults[0], never>,
      T1 extends TestingConstraint<[T0, T1, T2], 1, Expectations, Side> = Defaulted<Defaults[0], never>,
      T2 extends TestingConstraint<[T0, T1, T2], 2, Expectations, Side> = Defaulted<Defaults[1], T1>,
    >(
      ...rest: unknown[]
    ) => never;
    4: <
      T0 extends TestingConstraint<[T0, T1, T2, T3], 0, Expectations, Side> = Defaulted<Defaults[0], never>,
      T1 extends TestingConstraint<[T0, T1, T2, T3], 1, Expectations, Side> = Defaulted<Defaults[0], never>,
      T2 extends TestingConstraint<[T0, T1, T2, T3], 2, Expectations, Side> = Defaulted<Defaults[0], never>,
      T3 extends TestingConstraint<[T0, T1, T2, T3], 3, Expectations, Side> = Defaulted<Defaults[1], T2>,
    >(
      ...rest: unknown[]
    ) => never;
    5: <
      T0 extends TestingConstraint<[T0, T1, T2, T3, T4], 0, Expectations, Side> = Defaulted<Defaults[0], never>,
      T1 extends TestingConstraint<[T0, T1, T2, T3, T4], 1, Expectations, Side> = Defaulted<Defaults[0], never>,
      T2 extends TestingConstraint<[T0, T1, T2, T3, T4], 2, Expectations, Side> = Defaulted<Defaults[0], never>,
      T3 extends TestingConstraint<[T0, T1, T2, T3, T4], 3, Expectations, Side> = Defaulted<Defaults[0], never>,
      T4 extends TestingConstraint<[T0, T1, T2, T3, T4], 4, Expectations, Side> = Defaulted<Defaults[1], T3>,
    >(
      ...rest: unknown[]
    ) => never;
    6: <
      T0 extends TestingConstraint<[T0, T1, T2, T3, T4, T5], 0, Expectations, Side> = Defaulted<Defaults[0], never>,
      T1 extends TestingConstraint<[T0, T1, T2, T3, T4, T5], 1, Expectations, Side> = Defaulted<Defaults[0], never>,
      T2 extends TestingConstraint<[T0, T1, T2, T3, T4, T5], 2, Expectations, Side> = Defaulted<Defaults[0], never>,
      T3 extends TestingConstraint<[T0, T1, T2, T3, T4, T5], 3, Expectations, Side> = Defaulted<Defaults[0], never>,
      T4 extends TestingConstraint<[T0, T1, T2, T3, T4, T5], 4, Expectations, Side> = Defaulted<Defaults[0], never>,
      T5 extends TestingConstraint<[T0, T1, T2, T3, T4, T5], 5, Expectations, Side> = Defaulted<Defaults[1], T4>,
    >(
      ...rest: unknown[]
    ) => never;
    7: <
      T0 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6], 0, Expectations, Side> = Defaulted<Defaults[0], never>,
      T1 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6], 1, Expectations, Side> = Defaulted<Defaults[0], never>,
      T2 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6], 2, Expectations, Side> = Defaulted<Defaults[0], never>,
      T3 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6], 3, Expectations, Side> = Defaulted<Defaults[0], never>,
      T4 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6], 4, Expectations, Side> = Defaulted<Defaults[0], never>,
      T5 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6], 5, Expectations, Side> = Defaulted<Defaults[0], never>,
      T6 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6], 6, Expectations, Side> = Defaulted<Defaults[1], T5>,
    >(
      ...rest: unknown[]
    ) => never;
    8: <
      T0 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7], 0, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T1 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7], 1, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T2 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7], 2, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T3 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7], 3, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T4 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7], 4, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T5 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7], 5, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T6 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7], 6, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T7 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7], 7, Expectations, Side> = Defaulted<
        Defaults[1],
        T6
      >,
    >(
      ...rest: unknown[]
    ) => never;
    9: <
      T0 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 0, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T1 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 1, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T2 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 2, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T3 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 3, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T4 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 4, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T5 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 5, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T6 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 6, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T7 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 7, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T8 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 8, Expectations, Side> = Defaulted<
        Defaults[1],
        T7
      >,
    >(
      ...rest: unknown[]
    ) => never;
    10: <
      T0 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 0, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T1 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 1, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T2 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 2, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T3 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 3, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T4 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 4, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T5 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 5, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T6 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 6, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T7 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 7, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T8 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 8, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T9 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 9, Expectations, Side> = Defaulted<
        Defaults[1],
        T8
      >,
    >(
      ...rest: unknown[]
    ) => never;
  };
  construct: {
    1: new <T0 extends TestingConstraint<[T0], 0, Expectations, Side> = Defaulted<Defaults[1], never>>(
      ...rest: unknown[]
    ) => never;
    2: new <
      T0 extends TestingConstraint<[T0, T1], 0, Expectations, Side> = Defaulted<Defaults[0], never>,
      T1 extends TestingConstraint<[T0, T1], 1, Expectations, Side> = Defaulted<Defaults[1], T0>,
    >(
      ...rest: unknown[]
    ) => never;
    3: new <
      T0 extends TestingConstraint<[T0, T1, T2], 0, Expectations, Side> = Defaulted<Defaults[0], never>,
      T1 extends TestingConstraint<[T0, T1, T2], 1, Expectations, Side> = Defaulted<Defaults[0], never>,
      T2 extends TestingConstraint<[T0, T1, T2], 2, Expectations, Side> = Defaulted<Defaults[1], T1>,
    >(
      ...rest: unknown[]
    ) => never;
    4: new <
      T0 extends TestingConstraint<[T0, T1, T2, T3], 0, Expectations, Side> = Defaulted<Defaults[0], never>,
      T1 extends TestingConstraint<[T0, T1, T2, T3], 1, Expectations, Side> = Defaulted<Defaults[0], never>,
      T2 extends TestingConstraint<[T0, T1, T2, T3], 2, Expectations, Side> = Defaulted<Defaults[0], never>,
      T3 extends TestingConstraint<[T0, T1, T2, T3], 3, Expectations, Side> = Defaulted<Defaults[1], T2>,
    >(
      ...rest: unknown[]
    ) => never;
    5: new <
      T0 extends TestingConstraint<[T0, T1, T2, T3, T4], 0, Expectations, Side> = Defaulted<Defaults[0], never>,
      T1 extends TestingConstraint<[T0, T1, T2, T3, T4], 1, Expectations, Side> = Defaulted<Defaults[0], never>,
      T2 extends TestingConstraint<[T0, T1, T2, T3, T4], 2, Expectations, Side> = Defaulted<Defaults[0], never>,
      T3 extends TestingConstraint<[T0, T1, T2, T3, T4], 3, Expectations, Side> = Defaulted<Defaults[0], never>,
      T4 extends TestingConstraint<[T0, T1, T2, T3, T4], 4, Expectations, Side> = Defaulted<Defaults[1], T3>,
    >(
      ...rest: unknown[]
    ) => never;
    6: new <
      T0 extends TestingConstraint<[T0, T1, T2, T3, T4, T5], 0, Expectations, Side> = Defaulted<Defaults[0], never>,
      T1 extends TestingConstraint<[T0, T1, T2, T3, T4, T5], 1, Expectations, Side> = Defaulted<Defaults[0], never>,
      T2 extends TestingConstraint<[T0, T1, T2, T3, T4, T5], 2, Expectations, Side> = Defaulted<Defaults[0], never>,
      T3 extends TestingConstraint<[T0, T1, T2, T3, T4, T5], 3, Expectations, Side> = Defaulted<Defaults[0], never>,
      T4 extends TestingConstraint<[T0, T1, T2, T3, T4, T5], 4, Expectations, Side> = Defaulted<Defaults[0], never>,
      T5 extends TestingConstraint<[T0, T1, T2, T3, T4, T5], 5, Expectations, Side> = Defaulted<Defaults[1], T4>,
    >(
      ...rest: unknown[]
    ) => never;
    7: new <
      T0 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6], 0, Expectations, Side> = Defaulted<Defaults[0], never>,
      T1 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6], 1, Expectations, Side> = Defaulted<Defaults[0], never>,
      T2 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6], 2, Expectations, Side> = Defaulted<Defaults[0], never>,
      T3 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6], 3, Expectations, Side> = Defaulted<Defaults[0], never>,
      T4 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6], 4, Expectations, Side> = Defaulted<Defaults[0], never>,
      T5 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6], 5, Expectations, Side> = Defaulted<Defaults[0], never>,
      T6 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6], 6, Expectations, Side> = Defaulted<Defaults[1], T5>,
    >(
      ...rest: unknown[]
    ) => never;
    8: new <
      T0 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7], 0, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T1 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7], 1, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T2 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7], 2, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T3 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7], 3, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T4 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7], 4, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T5 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7], 5, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T6 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7], 6, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T7 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7], 7, Expectations, Side> = Defaulted<
        Defaults[1],
        T6
      >,
    >(
      ...rest: unknown[]
    ) => never;
    9: new <
      T0 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 0, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T1 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 1, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T2 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 2, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T3 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 3, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T4 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 4, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T5 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 5, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T6 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 6, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T7 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 7, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T8 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 8, Expectations, Side> = Defaulted<
        Defaults[1],
        T7
      >,
    >(
      ...rest: unknown[]
    ) => never;
    10: new <
      T0 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 0, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T1 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 1, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T2 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 2, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T3 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 3, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T4 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 4, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T5 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 5, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T6 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 6, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T7 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 7, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T8 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 8, Expectations, Side> = Defaulted<
        Defaults[0],
        never
      >,
      T9 extends TestingConstraint<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 9, Expectations, Side> = Defaulted<
        Defaults[1],
        T8
      >,
    >(
      ...rest: unknown[]
    ) => never;
  };
}
