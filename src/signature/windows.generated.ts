// Written by `npm run generate` from scripts/windows.ts. Do not edit. read.ts says how these are used.
import type { List } from '../basic/list.js';
import type { SkipCheck } from '../basic/logic.js';
import type { Signature } from './signature.js';
import type { FromStart, StartMark, Window } from './window.js';

export interface Gap0 {}
export interface Gap1 {
  (): void;
  new (): unknown;
}
interface Gap2 extends Gap1, Gap1 {}
interface Gap3 extends Gap2, Gap1 {}
interface Gap4 extends Gap3, Gap1 {}
interface Gap5 extends Gap4, Gap1 {}
interface Gap6 extends Gap5, Gap1 {}
interface Gap7 extends Gap6, Gap1 {}
interface Gap8 extends Gap7, Gap1 {}
interface Gap16 extends Gap8, Gap8 {}
interface Gap32 extends Gap16, Gap16 {}
interface Gap64 extends Gap32, Gap32 {}
interface Gap128 extends Gap64, Gap64 {}
export interface LimitGap extends Gap128, Gap128 {}

export interface CallWindows<in out F, in out Skip extends object> {
  unread: FromStart<F> extends
    | Window<
        {
          (): StartMark<infer M8>;
          (): StartMark<infer M7>;
          (): StartMark<infer M6>;
          (): StartMark<infer M5>;
          (): StartMark<infer M4>;
          (): StartMark<infer M3>;
          (): StartMark<infer M2>;
          (): StartMark<infer M1>;
          (): StartMark<infer M0>;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? M0 extends 'start'
      ? 0
      : M1 extends 'start'
        ? 1
        : M2 extends 'start'
          ? 2
          : M3 extends 'start'
            ? 3
            : M4 extends 'start'
              ? 4
              : M5 extends 'start'
                ? 5
                : M6 extends 'start'
                  ? 6
                  : M7 extends 'start'
                    ? 7
                    : M8 extends 'start'
                      ? 8
                      : 'more'
    : never;
  0: [];
  1: F extends
    | Window<
        {
          (this: infer T0, ...args: infer P0 extends List): infer R0;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? [Signature<T0, P0, R0, Window<Gap0, Skip>>]
    : never;
  2: F extends
    | Window<
        {
          (this: infer T0, ...args: infer P0 extends List): infer R0;
          (this: infer T1, ...args: infer P1 extends List): infer R1;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? [Signature<T0, P0, R0, Window<Gap1, Skip>>, Signature<T1, P1, R1, Window<Gap0, Skip>>]
    : never;
  3: F extends
    | Window<
        {
          (this: infer T0, ...args: infer P0 extends List): infer R0;
          (this: infer T1, ...args: infer P1 extends List): infer R1;
          (this: infer T2, ...args: infer P2 extends List): infer R2;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? [
        Signature<T0, P0, R0, Window<Gap2, Skip>>,
        Signature<T1, P1, R1, Window<Gap1, Skip>>,
        Signature<T2, P2, R2, Window<Gap0, Skip>>,
      ]
    : never;
  4: F extends
    | Window<
        {
          (this: infer T0, ...args: infer P0 extends List): infer R0;
          (this: infer T1, ...args: infer P1 extends List): infer R1;
          (this: infer T2, ...args: infer P2 extends List): infer R2;
          (this: infer T3, ...args: infer P3 extends List): infer R3;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? [
        Signature<T0, P0, R0, Window<Gap3, Skip>>,
        Signature<T1, P1, R1, Window<Gap2, Skip>>,
        Signature<T2, P2, R2, Window<Gap1, Skip>>,
        Signature<T3, P3, R3, Window<Gap0, Skip>>,
      ]
    : never;
  5: F extends
    | Window<
        {
          (this: infer T0, ...args: infer P0 extends List): infer R0;
          (this: infer T1, ...args: infer P1 extends List): infer R1;
          (this: infer T2, ...args: infer P2 extends List): infer R2;
          (this: infer T3, ...args: infer P3 extends List): infer R3;
          (this: infer T4, ...args: infer P4 extends List): infer R4;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? [
        Signature<T0, P0, R0, Window<Gap4, Skip>>,
        Signature<T1, P1, R1, Window<Gap3, Skip>>,
        Signature<T2, P2, R2, Window<Gap2, Skip>>,
        Signature<T3, P3, R3, Window<Gap1, Skip>>,
        Signature<T4, P4, R4, Window<Gap0, Skip>>,
      ]
    : never;
  6: F extends
    | Window<
        {
          (this: infer T0, ...args: infer P0 extends List): infer R0;
          (this: infer T1, ...args: infer P1 extends List): infer R1;
          (this: infer T2, ...args: infer P2 extends List): infer R2;
          (this: infer T3, ...args: infer P3 extends List): infer R3;
          (this: infer T4, ...args: infer P4 extends List): infer R4;
          (this: infer T5, ...args: infer P5 extends List): infer R5;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? [
        Signature<T0, P0, R0, Window<Gap5, Skip>>,
        Signature<T1, P1, R1, Window<Gap4, Skip>>,
        Signature<T2, P2, R2, Window<Gap3, Skip>>,
        Signature<T3, P3, R3, Window<Gap2, Skip>>,
        Signature<T4, P4, R4, Window<Gap1, Skip>>,
        Signature<T5, P5, R5, Window<Gap0, Skip>>,
      ]
    : never;
  7: F extends
    | Window<
        {
          (this: infer T0, ...args: infer P0 extends List): infer R0;
          (this: infer T1, ...args: infer P1 extends List): infer R1;
          (this: infer T2, ...args: infer P2 extends List): infer R2;
          (this: infer T3, ...args: infer P3 extends List): infer R3;
          (this: infer T4, ...args: infer P4 extends List): infer R4;
          (this: infer T5, ...args: infer P5 extends List): infer R5;
          (this: infer T6, ...args: infer P6 extends List): infer R6;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? [
        Signature<T0, P0, R0, Window<Gap6, Skip>>,
        Signature<T1, P1, R1, Window<Gap5, Skip>>,
        Signature<T2, P2, R2, Window<Gap4, Skip>>,
        Signature<T3, P3, R3, Window<Gap3, Skip>>,
        Signature<T4, P4, R4, Window<Gap2, Skip>>,
        Signature<T5, P5, R5, Window<Gap1, Skip>>,
        Signature<T6, P6, R6, Window<Gap0, Skip>>,
      ]
    : never;
  8: F extends
    | Window<
        {
          (this: infer T0, ...args: infer P0 extends List): infer R0;
          (this: infer T1, ...args: infer P1 extends List): infer R1;
          (this: infer T2, ...args: infer P2 extends List): infer R2;
          (this: infer T3, ...args: infer P3 extends List): infer R3;
          (this: infer T4, ...args: infer P4 extends List): infer R4;
          (this: infer T5, ...args: infer P5 extends List): infer R5;
          (this: infer T6, ...args: infer P6 extends List): infer R6;
          (this: infer T7, ...args: infer P7 extends List): infer R7;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? [
        Signature<T0, P0, R0, Window<Gap7, Skip>>,
        Signature<T1, P1, R1, Window<Gap6, Skip>>,
        Signature<T2, P2, R2, Window<Gap5, Skip>>,
        Signature<T3, P3, R3, Window<Gap4, Skip>>,
        Signature<T4, P4, R4, Window<Gap3, Skip>>,
        Signature<T5, P5, R5, Window<Gap2, Skip>>,
        Signature<T6, P6, R6, Window<Gap1, Skip>>,
        Signature<T7, P7, R7, Window<Gap0, Skip>>,
      ]
    : never;
  more: this[8];
  block: this[this['unread']];
  next: CallWindows<F, Window<Gap8, Skip>>;
}

export interface ConstructWindows<in out F, in out Skip extends object> {
  unread: FromStart<F> extends
    | Window<
        {
          new (): StartMark<infer M8>;
          new (): StartMark<infer M7>;
          new (): StartMark<infer M6>;
          new (): StartMark<infer M5>;
          new (): StartMark<infer M4>;
          new (): StartMark<infer M3>;
          new (): StartMark<infer M2>;
          new (): StartMark<infer M1>;
          new (): StartMark<infer M0>;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? M0 extends 'start'
      ? 0
      : M1 extends 'start'
        ? 1
        : M2 extends 'start'
          ? 2
          : M3 extends 'start'
            ? 3
            : M4 extends 'start'
              ? 4
              : M5 extends 'start'
                ? 5
                : M6 extends 'start'
                  ? 6
                  : M7 extends 'start'
                    ? 7
                    : M8 extends 'start'
                      ? 8
                      : 'more'
    : never;
  0: [];
  1: F extends
    | Window<
        {
          new (...args: infer P0 extends List): infer R0;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? [Signature<unknown, P0, R0, Window<Gap0, Skip>>]
    : never;
  2: F extends
    | Window<
        {
          new (...args: infer P0 extends List): infer R0;
          new (...args: infer P1 extends List): infer R1;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? [Signature<unknown, P0, R0, Window<Gap1, Skip>>, Signature<unknown, P1, R1, Window<Gap0, Skip>>]
    : never;
  3: F extends
    | Window<
        {
          new (...args: infer P0 extends List): infer R0;
          new (...args: infer P1 extends List): infer R1;
          new (...args: infer P2 extends List): infer R2;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? [
        Signature<unknown, P0, R0, Window<Gap2, Skip>>,
        Signature<unknown, P1, R1, Window<Gap1, Skip>>,
        Signature<unknown, P2, R2, Window<Gap0, Skip>>,
      ]
    : never;
  4: F extends
    | Window<
        {
          new (...args: infer P0 extends List): infer R0;
          new (...args: infer P1 extends List): infer R1;
          new (...args: infer P2 extends List): infer R2;
          new (...args: infer P3 extends List): infer R3;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? [
        Signature<unknown, P0, R0, Window<Gap3, Skip>>,
        Signature<unknown, P1, R1, Window<Gap2, Skip>>,
        Signature<unknown, P2, R2, Window<Gap1, Skip>>,
        Signature<unknown, P3, R3, Window<Gap0, Skip>>,
      ]
    : never;
  5: F extends
    | Window<
        {
          new (...args: infer P0 extends List): infer R0;
          new (...args: infer P1 extends List): infer R1;
          new (...args: infer P2 extends List): infer R2;
          new (...args: infer P3 extends List): infer R3;
          new (...args: infer P4 extends List): infer R4;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? [
        Signature<unknown, P0, R0, Window<Gap4, Skip>>,
        Signature<unknown, P1, R1, Window<Gap3, Skip>>,
        Signature<unknown, P2, R2, Window<Gap2, Skip>>,
        Signature<unknown, P3, R3, Window<Gap1, Skip>>,
        Signature<unknown, P4, R4, Window<Gap0, Skip>>,
      ]
    : never;
  6: F extends
    | Window<
        {
          new (...args: infer P0 extends List): infer R0;
          new (...args: infer P1 extends List): infer R1;
          new (...args: infer P2 extends List): infer R2;
          new (...args: infer P3 extends List): infer R3;
          new (...args: infer P4 extends List): infer R4;
          new (...args: infer P5 extends List): infer R5;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? [
        Signature<unknown, P0, R0, Window<Gap5, Skip>>,
        Signature<unknown, P1, R1, Window<Gap4, Skip>>,
        Signature<unknown, P2, R2, Window<Gap3, Skip>>,
        Signature<unknown, P3, R3, Window<Gap2, Skip>>,
        Signature<unknown, P4, R4, Window<Gap1, Skip>>,
        Signature<unknown, P5, R5, Window<Gap0, Skip>>,
      ]
    : never;
  7: F extends
    | Window<
        {
          new (...args: infer P0 extends List): infer R0;
          new (...args: infer P1 extends List): infer R1;
          new (...args: infer P2 extends List): infer R2;
          new (...args: infer P3 extends List): infer R3;
          new (...args: infer P4 extends List): infer R4;
          new (...args: infer P5 extends List): infer R5;
          new (...args: infer P6 extends List): infer R6;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? [
        Signature<unknown, P0, R0, Window<Gap6, Skip>>,
        Signature<unknown, P1, R1, Window<Gap5, Skip>>,
        Signature<unknown, P2, R2, Window<Gap4, Skip>>,
        Signature<unknown, P3, R3, Window<Gap3, Skip>>,
        Signature<unknown, P4, R4, Window<Gap2, Skip>>,
        Signature<unknown, P5, R5, Window<Gap1, Skip>>,
        Signature<unknown, P6, R6, Window<Gap0, Skip>>,
      ]
    : never;
  8: F extends
    | Window<
        {
          new (...args: infer P0 extends List): infer R0;
          new (...args: infer P1 extends List): infer R1;
          new (...args: infer P2 extends List): infer R2;
          new (...args: infer P3 extends List): infer R3;
          new (...args: infer P4 extends List): infer R4;
          new (...args: infer P5 extends List): infer R5;
          new (...args: infer P6 extends List): infer R6;
          new (...args: infer P7 extends List): infer R7;
        },
        Skip
      >
    | SkipCheck<infer _>
    ? [
        Signature<unknown, P0, R0, Window<Gap7, Skip>>,
        Signature<unknown, P1, R1, Window<Gap6, Skip>>,
        Signature<unknown, P2, R2, Window<Gap5, Skip>>,
        Signature<unknown, P3, R3, Window<Gap4, Skip>>,
        Signature<unknown, P4, R4, Window<Gap3, Skip>>,
        Signature<unknown, P5, R5, Window<Gap2, Skip>>,
        Signature<unknown, P6, R6, Window<Gap1, Skip>>,
        Signature<unknown, P7, R7, Window<Gap0, Skip>>,
      ]
    : never;
  more: this[8];
  block: this[this['unread']];
  next: ConstructWindows<F, Window<Gap8, Skip>>;
}
