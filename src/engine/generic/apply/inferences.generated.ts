// Written by `npm run generate` from scripts/probes.ts. Do not edit.
import type { SkipCheck, Undecided } from '../../../basic/logic.js';
import type { Generic } from '../combine/generic.js';
import type { Template } from './apply.js';

/** By count: the type arguments that `Source` implies for a part of `G`. */
export interface Inferences<G extends Generic, Source, Part> {
  1: Source extends Template<G, [infer T0 extends Undecided], Part> | SkipCheck<infer _> ? [T0] : never;
  2: Source extends Template<G, [infer T0 extends Undecided, infer T1 extends Undecided], Part> | SkipCheck<infer _>
    ? [T0, T1]
    : never;
  3: Source extends
    | Template<G, [infer T0 extends Undecided, infer T1 extends Undecided, infer T2 extends Undecided], Part>
    | SkipCheck<infer _>
    ? [T0, T1, T2]
    : never;
  4: Source extends
    | Template<
        G,
        [
          infer T0 extends Undecided,
          infer T1 extends Undecided,
          infer T2 extends Undecided,
          infer T3 extends Undecided,
        ],
        Part
      >
    | SkipCheck<infer _>
    ? [T0, T1, T2, T3]
    : never;
  5: Source extends
    | Template<
        G,
        [
          infer T0 extends Undecided,
          infer T1 extends Undecided,
          infer T2 extends Undecided,
          infer T3 extends Undecided,
          infer T4 extends Undecided,
        ],
        Part
      >
    | SkipCheck<infer _>
    ? [T0, T1, T2, T3, T4]
    : never;
  6: Source extends
    | Template<
        G,
        [
          infer T0 extends Undecided,
          infer T1 extends Undecided,
          infer T2 extends Undecided,
          infer T3 extends Undecided,
          infer T4 extends Undecided,
          infer T5 extends Undecided,
        ],
        Part
      >
    | SkipCheck<infer _>
    ? [T0, T1, T2, T3, T4, T5]
    : never;
  7: Source extends
    | Template<
        G,
        [
          infer T0 extends Undecided,
          infer T1 extends Undecided,
          infer T2 extends Undecided,
          infer T3 extends Undecided,
          infer T4 extends Undecided,
          infer T5 extends Undecided,
          infer T6 extends Undecided,
        ],
        Part
      >
    | SkipCheck<infer _>
    ? [T0, T1, T2, T3, T4, T5, T6]
    : never;
  8: Source extends
    | Template<
        G,
        [
          infer T0 extends Undecided,
          infer T1 extends Undecided,
          infer T2 extends Undecided,
          infer T3 extends Undecided,
          infer T4 extends Undecided,
          infer T5 extends Undecided,
          infer T6 extends Undecided,
          infer T7 extends Undecided,
        ],
        Part
      >
    | SkipCheck<infer _>
    ? [T0, T1, T2, T3, T4, T5, T6, T7]
    : never;
  9: Source extends
    | Template<
        G,
        [
          infer T0 extends Undecided,
          infer T1 extends Undecided,
          infer T2 extends Undecided,
          infer T3 extends Undecided,
          infer T4 extends Undecided,
          infer T5 extends Undecided,
          infer T6 extends Undecided,
          infer T7 extends Undecided,
          infer T8 extends Undecided,
        ],
        Part
      >
    | SkipCheck<infer _>
    ? [T0, T1, T2, T3, T4, T5, T6, T7, T8]
    : never;
  10: Source extends
    | Template<
        G,
        [
          infer T0 extends Undecided,
          infer T1 extends Undecided,
          infer T2 extends Undecided,
          infer T3 extends Undecided,
          infer T4 extends Undecided,
          infer T5 extends Undecided,
          infer T6 extends Undecided,
          infer T7 extends Undecided,
          infer T8 extends Undecided,
          infer T9 extends Undecided,
        ],
        Part
      >
    | SkipCheck<infer _>
    ? [T0, T1, T2, T3, T4, T5, T6, T7, T8, T9]
    : never;
}
