// Written by `npm run generate` from scripts/probes.ts. Do not edit.
import type { List } from '../core/list.js';
import type { Undecided } from '../core/undecided.js';
import type { Claimed, Defaulted } from './claim.js';
import type { Disguise } from './disguise.js';
import type { Generic, Positions } from './generic.js';
import type { Template } from './template.js';

export type Count = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10;
export type Length = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12;

/** By count: a signature whose type parameters pass for any others, and erase to `Given`. */
export interface Givers<Given extends List, Scratch, Constrained> {
  1: {
    <T0 extends Disguise<T0, Given[0], Scratch, Constrained>>(this: unknown, ...rest: unknown[]): never;
    new <T0 extends Disguise<T0, Given[0], Scratch, Constrained>>(...rest: unknown[]): never;
  };
  2: {
    <T0 extends Disguise<T0, Given[0], Scratch, Constrained>, T1 extends Disguise<T1, Given[1], Scratch, Constrained>>(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends Disguise<T0, Given[0], Scratch, Constrained>,
      T1 extends Disguise<T1, Given[1], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
  3: {
    <
      T0 extends Disguise<T0, Given[0], Scratch, Constrained>,
      T1 extends Disguise<T1, Given[1], Scratch, Constrained>,
      T2 extends Disguise<T2, Given[2], Scratch, Constrained>,
    >(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends Disguise<T0, Given[0], Scratch, Constrained>,
      T1 extends Disguise<T1, Given[1], Scratch, Constrained>,
      T2 extends Disguise<T2, Given[2], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
  4: {
    <
      T0 extends Disguise<T0, Given[0], Scratch, Constrained>,
      T1 extends Disguise<T1, Given[1], Scratch, Constrained>,
      T2 extends Disguise<T2, Given[2], Scratch, Constrained>,
      T3 extends Disguise<T3, Given[3], Scratch, Constrained>,
    >(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends Disguise<T0, Given[0], Scratch, Constrained>,
      T1 extends Disguise<T1, Given[1], Scratch, Constrained>,
      T2 extends Disguise<T2, Given[2], Scratch, Constrained>,
      T3 extends Disguise<T3, Given[3], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
  5: {
    <
      T0 extends Disguise<T0, Given[0], Scratch, Constrained>,
      T1 extends Disguise<T1, Given[1], Scratch, Constrained>,
      T2 extends Disguise<T2, Given[2], Scratch, Constrained>,
      T3 extends Disguise<T3, Given[3], Scratch, Constrained>,
      T4 extends Disguise<T4, Given[4], Scratch, Constrained>,
    >(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends Disguise<T0, Given[0], Scratch, Constrained>,
      T1 extends Disguise<T1, Given[1], Scratch, Constrained>,
      T2 extends Disguise<T2, Given[2], Scratch, Constrained>,
      T3 extends Disguise<T3, Given[3], Scratch, Constrained>,
      T4 extends Disguise<T4, Given[4], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
  6: {
    <
      T0 extends Disguise<T0, Given[0], Scratch, Constrained>,
      T1 extends Disguise<T1, Given[1], Scratch, Constrained>,
      T2 extends Disguise<T2, Given[2], Scratch, Constrained>,
      T3 extends Disguise<T3, Given[3], Scratch, Constrained>,
      T4 extends Disguise<T4, Given[4], Scratch, Constrained>,
      T5 extends Disguise<T5, Given[5], Scratch, Constrained>,
    >(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends Disguise<T0, Given[0], Scratch, Constrained>,
      T1 extends Disguise<T1, Given[1], Scratch, Constrained>,
      T2 extends Disguise<T2, Given[2], Scratch, Constrained>,
      T3 extends Disguise<T3, Given[3], Scratch, Constrained>,
      T4 extends Disguise<T4, Given[4], Scratch, Constrained>,
      T5 extends Disguise<T5, Given[5], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
  7: {
    <
      T0 extends Disguise<T0, Given[0], Scratch, Constrained>,
      T1 extends Disguise<T1, Given[1], Scratch, Constrained>,
      T2 extends Disguise<T2, Given[2], Scratch, Constrained>,
      T3 extends Disguise<T3, Given[3], Scratch, Constrained>,
      T4 extends Disguise<T4, Given[4], Scratch, Constrained>,
      T5 extends Disguise<T5, Given[5], Scratch, Constrained>,
      T6 extends Disguise<T6, Given[6], Scratch, Constrained>,
    >(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends Disguise<T0, Given[0], Scratch, Constrained>,
      T1 extends Disguise<T1, Given[1], Scratch, Constrained>,
      T2 extends Disguise<T2, Given[2], Scratch, Constrained>,
      T3 extends Disguise<T3, Given[3], Scratch, Constrained>,
      T4 extends Disguise<T4, Given[4], Scratch, Constrained>,
      T5 extends Disguise<T5, Given[5], Scratch, Constrained>,
      T6 extends Disguise<T6, Given[6], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
  8: {
    <
      T0 extends Disguise<T0, Given[0], Scratch, Constrained>,
      T1 extends Disguise<T1, Given[1], Scratch, Constrained>,
      T2 extends Disguise<T2, Given[2], Scratch, Constrained>,
      T3 extends Disguise<T3, Given[3], Scratch, Constrained>,
      T4 extends Disguise<T4, Given[4], Scratch, Constrained>,
      T5 extends Disguise<T5, Given[5], Scratch, Constrained>,
      T6 extends Disguise<T6, Given[6], Scratch, Constrained>,
      T7 extends Disguise<T7, Given[7], Scratch, Constrained>,
    >(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends Disguise<T0, Given[0], Scratch, Constrained>,
      T1 extends Disguise<T1, Given[1], Scratch, Constrained>,
      T2 extends Disguise<T2, Given[2], Scratch, Constrained>,
      T3 extends Disguise<T3, Given[3], Scratch, Constrained>,
      T4 extends Disguise<T4, Given[4], Scratch, Constrained>,
      T5 extends Disguise<T5, Given[5], Scratch, Constrained>,
      T6 extends Disguise<T6, Given[6], Scratch, Constrained>,
      T7 extends Disguise<T7, Given[7], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
  9: {
    <
      T0 extends Disguise<T0, Given[0], Scratch, Constrained>,
      T1 extends Disguise<T1, Given[1], Scratch, Constrained>,
      T2 extends Disguise<T2, Given[2], Scratch, Constrained>,
      T3 extends Disguise<T3, Given[3], Scratch, Constrained>,
      T4 extends Disguise<T4, Given[4], Scratch, Constrained>,
      T5 extends Disguise<T5, Given[5], Scratch, Constrained>,
      T6 extends Disguise<T6, Given[6], Scratch, Constrained>,
      T7 extends Disguise<T7, Given[7], Scratch, Constrained>,
      T8 extends Disguise<T8, Given[8], Scratch, Constrained>,
    >(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends Disguise<T0, Given[0], Scratch, Constrained>,
      T1 extends Disguise<T1, Given[1], Scratch, Constrained>,
      T2 extends Disguise<T2, Given[2], Scratch, Constrained>,
      T3 extends Disguise<T3, Given[3], Scratch, Constrained>,
      T4 extends Disguise<T4, Given[4], Scratch, Constrained>,
      T5 extends Disguise<T5, Given[5], Scratch, Constrained>,
      T6 extends Disguise<T6, Given[6], Scratch, Constrained>,
      T7 extends Disguise<T7, Given[7], Scratch, Constrained>,
      T8 extends Disguise<T8, Given[8], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
  10: {
    <
      T0 extends Disguise<T0, Given[0], Scratch, Constrained>,
      T1 extends Disguise<T1, Given[1], Scratch, Constrained>,
      T2 extends Disguise<T2, Given[2], Scratch, Constrained>,
      T3 extends Disguise<T3, Given[3], Scratch, Constrained>,
      T4 extends Disguise<T4, Given[4], Scratch, Constrained>,
      T5 extends Disguise<T5, Given[5], Scratch, Constrained>,
      T6 extends Disguise<T6, Given[6], Scratch, Constrained>,
      T7 extends Disguise<T7, Given[7], Scratch, Constrained>,
      T8 extends Disguise<T8, Given[8], Scratch, Constrained>,
      T9 extends Disguise<T9, Given[9], Scratch, Constrained>,
    >(
      this: unknown,
      ...rest: unknown[]
    ): never;
    new <
      T0 extends Disguise<T0, Given[0], Scratch, Constrained>,
      T1 extends Disguise<T1, Given[1], Scratch, Constrained>,
      T2 extends Disguise<T2, Given[2], Scratch, Constrained>,
      T3 extends Disguise<T3, Given[3], Scratch, Constrained>,
      T4 extends Disguise<T4, Given[4], Scratch, Constrained>,
      T5 extends Disguise<T5, Given[5], Scratch, Constrained>,
      T6 extends Disguise<T6, Given[6], Scratch, Constrained>,
      T7 extends Disguise<T7, Given[7], Scratch, Constrained>,
      T8 extends Disguise<T8, Given[8], Scratch, Constrained>,
      T9 extends Disguise<T9, Given[9], Scratch, Constrained>,
    >(
      ...rest: unknown[]
    ): never;
  };
}

/** By kind and count: a signature with these defaults, which passes for one that `Claims` are true of. */
export interface Claimants<Claims, Side extends string, Defaults extends [others: unknown, last: unknown]> {
  call: {
    1: <T0 extends Claimed<[T0], 0, Claims, Side> = Defaulted<Defaults[1], never>>(...rest: unknown[]) => never;
    2: <
      T0 extends Claimed<[T0, T1], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1], 1, Claims, Side> = Defaulted<Defaults[1], T0>,
    >(
      ...rest: unknown[]
    ) => never;
    3: <
      T0 extends Claimed<[T0, T1, T2], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1, T2], 1, Claims, Side> = Defaulted<Defaults[0], never>,
      T2 extends Claimed<[T0, T1, T2], 2, Claims, Side> = Defaulted<Defaults[1], T1>,
    >(
      ...rest: unknown[]
    ) => never;
    4: <
      T0 extends Claimed<[T0, T1, T2, T3], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1, T2, T3], 1, Claims, Side> = Defaulted<Defaults[0], never>,
      T2 extends Claimed<[T0, T1, T2, T3], 2, Claims, Side> = Defaulted<Defaults[0], never>,
      T3 extends Claimed<[T0, T1, T2, T3], 3, Claims, Side> = Defaulted<Defaults[1], T2>,
    >(
      ...rest: unknown[]
    ) => never;
    5: <
      T0 extends Claimed<[T0, T1, T2, T3, T4], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1, T2, T3, T4], 1, Claims, Side> = Defaulted<Defaults[0], never>,
      T2 extends Claimed<[T0, T1, T2, T3, T4], 2, Claims, Side> = Defaulted<Defaults[0], never>,
      T3 extends Claimed<[T0, T1, T2, T3, T4], 3, Claims, Side> = Defaulted<Defaults[0], never>,
      T4 extends Claimed<[T0, T1, T2, T3, T4], 4, Claims, Side> = Defaulted<Defaults[1], T3>,
    >(
      ...rest: unknown[]
    ) => never;
    6: <
      T0 extends Claimed<[T0, T1, T2, T3, T4, T5], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1, T2, T3, T4, T5], 1, Claims, Side> = Defaulted<Defaults[0], never>,
      T2 extends Claimed<[T0, T1, T2, T3, T4, T5], 2, Claims, Side> = Defaulted<Defaults[0], never>,
      T3 extends Claimed<[T0, T1, T2, T3, T4, T5], 3, Claims, Side> = Defaulted<Defaults[0], never>,
      T4 extends Claimed<[T0, T1, T2, T3, T4, T5], 4, Claims, Side> = Defaulted<Defaults[0], never>,
      T5 extends Claimed<[T0, T1, T2, T3, T4, T5], 5, Claims, Side> = Defaulted<Defaults[1], T4>,
    >(
      ...rest: unknown[]
    ) => never;
    7: <
      T0 extends Claimed<[T0, T1, T2, T3, T4, T5, T6], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1, T2, T3, T4, T5, T6], 1, Claims, Side> = Defaulted<Defaults[0], never>,
      T2 extends Claimed<[T0, T1, T2, T3, T4, T5, T6], 2, Claims, Side> = Defaulted<Defaults[0], never>,
      T3 extends Claimed<[T0, T1, T2, T3, T4, T5, T6], 3, Claims, Side> = Defaulted<Defaults[0], never>,
      T4 extends Claimed<[T0, T1, T2, T3, T4, T5, T6], 4, Claims, Side> = Defaulted<Defaults[0], never>,
      T5 extends Claimed<[T0, T1, T2, T3, T4, T5, T6], 5, Claims, Side> = Defaulted<Defaults[0], never>,
      T6 extends Claimed<[T0, T1, T2, T3, T4, T5, T6], 6, Claims, Side> = Defaulted<Defaults[1], T5>,
    >(
      ...rest: unknown[]
    ) => never;
    8: <
      T0 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7], 1, Claims, Side> = Defaulted<Defaults[0], never>,
      T2 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7], 2, Claims, Side> = Defaulted<Defaults[0], never>,
      T3 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7], 3, Claims, Side> = Defaulted<Defaults[0], never>,
      T4 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7], 4, Claims, Side> = Defaulted<Defaults[0], never>,
      T5 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7], 5, Claims, Side> = Defaulted<Defaults[0], never>,
      T6 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7], 6, Claims, Side> = Defaulted<Defaults[0], never>,
      T7 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7], 7, Claims, Side> = Defaulted<Defaults[1], T6>,
    >(
      ...rest: unknown[]
    ) => never;
    9: <
      T0 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 1, Claims, Side> = Defaulted<Defaults[0], never>,
      T2 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 2, Claims, Side> = Defaulted<Defaults[0], never>,
      T3 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 3, Claims, Side> = Defaulted<Defaults[0], never>,
      T4 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 4, Claims, Side> = Defaulted<Defaults[0], never>,
      T5 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 5, Claims, Side> = Defaulted<Defaults[0], never>,
      T6 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 6, Claims, Side> = Defaulted<Defaults[0], never>,
      T7 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 7, Claims, Side> = Defaulted<Defaults[0], never>,
      T8 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 8, Claims, Side> = Defaulted<Defaults[1], T7>,
    >(
      ...rest: unknown[]
    ) => never;
    10: <
      T0 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 1, Claims, Side> = Defaulted<Defaults[0], never>,
      T2 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 2, Claims, Side> = Defaulted<Defaults[0], never>,
      T3 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 3, Claims, Side> = Defaulted<Defaults[0], never>,
      T4 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 4, Claims, Side> = Defaulted<Defaults[0], never>,
      T5 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 5, Claims, Side> = Defaulted<Defaults[0], never>,
      T6 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 6, Claims, Side> = Defaulted<Defaults[0], never>,
      T7 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 7, Claims, Side> = Defaulted<Defaults[0], never>,
      T8 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 8, Claims, Side> = Defaulted<Defaults[0], never>,
      T9 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 9, Claims, Side> = Defaulted<Defaults[1], T8>,
    >(
      ...rest: unknown[]
    ) => never;
  };
  construct: {
    1: new <T0 extends Claimed<[T0], 0, Claims, Side> = Defaulted<Defaults[1], never>>(...rest: unknown[]) => never;
    2: new <
      T0 extends Claimed<[T0, T1], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1], 1, Claims, Side> = Defaulted<Defaults[1], T0>,
    >(
      ...rest: unknown[]
    ) => never;
    3: new <
      T0 extends Claimed<[T0, T1, T2], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1, T2], 1, Claims, Side> = Defaulted<Defaults[0], never>,
      T2 extends Claimed<[T0, T1, T2], 2, Claims, Side> = Defaulted<Defaults[1], T1>,
    >(
      ...rest: unknown[]
    ) => never;
    4: new <
      T0 extends Claimed<[T0, T1, T2, T3], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1, T2, T3], 1, Claims, Side> = Defaulted<Defaults[0], never>,
      T2 extends Claimed<[T0, T1, T2, T3], 2, Claims, Side> = Defaulted<Defaults[0], never>,
      T3 extends Claimed<[T0, T1, T2, T3], 3, Claims, Side> = Defaulted<Defaults[1], T2>,
    >(
      ...rest: unknown[]
    ) => never;
    5: new <
      T0 extends Claimed<[T0, T1, T2, T3, T4], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1, T2, T3, T4], 1, Claims, Side> = Defaulted<Defaults[0], never>,
      T2 extends Claimed<[T0, T1, T2, T3, T4], 2, Claims, Side> = Defaulted<Defaults[0], never>,
      T3 extends Claimed<[T0, T1, T2, T3, T4], 3, Claims, Side> = Defaulted<Defaults[0], never>,
      T4 extends Claimed<[T0, T1, T2, T3, T4], 4, Claims, Side> = Defaulted<Defaults[1], T3>,
    >(
      ...rest: unknown[]
    ) => never;
    6: new <
      T0 extends Claimed<[T0, T1, T2, T3, T4, T5], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1, T2, T3, T4, T5], 1, Claims, Side> = Defaulted<Defaults[0], never>,
      T2 extends Claimed<[T0, T1, T2, T3, T4, T5], 2, Claims, Side> = Defaulted<Defaults[0], never>,
      T3 extends Claimed<[T0, T1, T2, T3, T4, T5], 3, Claims, Side> = Defaulted<Defaults[0], never>,
      T4 extends Claimed<[T0, T1, T2, T3, T4, T5], 4, Claims, Side> = Defaulted<Defaults[0], never>,
      T5 extends Claimed<[T0, T1, T2, T3, T4, T5], 5, Claims, Side> = Defaulted<Defaults[1], T4>,
    >(
      ...rest: unknown[]
    ) => never;
    7: new <
      T0 extends Claimed<[T0, T1, T2, T3, T4, T5, T6], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1, T2, T3, T4, T5, T6], 1, Claims, Side> = Defaulted<Defaults[0], never>,
      T2 extends Claimed<[T0, T1, T2, T3, T4, T5, T6], 2, Claims, Side> = Defaulted<Defaults[0], never>,
      T3 extends Claimed<[T0, T1, T2, T3, T4, T5, T6], 3, Claims, Side> = Defaulted<Defaults[0], never>,
      T4 extends Claimed<[T0, T1, T2, T3, T4, T5, T6], 4, Claims, Side> = Defaulted<Defaults[0], never>,
      T5 extends Claimed<[T0, T1, T2, T3, T4, T5, T6], 5, Claims, Side> = Defaulted<Defaults[0], never>,
      T6 extends Claimed<[T0, T1, T2, T3, T4, T5, T6], 6, Claims, Side> = Defaulted<Defaults[1], T5>,
    >(
      ...rest: unknown[]
    ) => never;
    8: new <
      T0 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7], 1, Claims, Side> = Defaulted<Defaults[0], never>,
      T2 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7], 2, Claims, Side> = Defaulted<Defaults[0], never>,
      T3 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7], 3, Claims, Side> = Defaulted<Defaults[0], never>,
      T4 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7], 4, Claims, Side> = Defaulted<Defaults[0], never>,
      T5 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7], 5, Claims, Side> = Defaulted<Defaults[0], never>,
      T6 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7], 6, Claims, Side> = Defaulted<Defaults[0], never>,
      T7 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7], 7, Claims, Side> = Defaulted<Defaults[1], T6>,
    >(
      ...rest: unknown[]
    ) => never;
    9: new <
      T0 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 1, Claims, Side> = Defaulted<Defaults[0], never>,
      T2 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 2, Claims, Side> = Defaulted<Defaults[0], never>,
      T3 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 3, Claims, Side> = Defaulted<Defaults[0], never>,
      T4 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 4, Claims, Side> = Defaulted<Defaults[0], never>,
      T5 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 5, Claims, Side> = Defaulted<Defaults[0], never>,
      T6 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 6, Claims, Side> = Defaulted<Defaults[0], never>,
      T7 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 7, Claims, Side> = Defaulted<Defaults[0], never>,
      T8 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8], 8, Claims, Side> = Defaulted<Defaults[1], T7>,
    >(
      ...rest: unknown[]
    ) => never;
    10: new <
      T0 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 0, Claims, Side> = Defaulted<Defaults[0], never>,
      T1 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 1, Claims, Side> = Defaulted<Defaults[0], never>,
      T2 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 2, Claims, Side> = Defaulted<Defaults[0], never>,
      T3 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 3, Claims, Side> = Defaulted<Defaults[0], never>,
      T4 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 4, Claims, Side> = Defaulted<Defaults[0], never>,
      T5 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 5, Claims, Side> = Defaulted<Defaults[0], never>,
      T6 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 6, Claims, Side> = Defaulted<Defaults[0], never>,
      T7 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 7, Claims, Side> = Defaulted<Defaults[0], never>,
      T8 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 8, Claims, Side> = Defaulted<Defaults[0], never>,
      T9 extends Claimed<[T0, T1, T2, T3, T4, T5, T6, T7, T8, T9], 9, Claims, Side> = Defaulted<Defaults[1], T8>,
    >(
      ...rest: unknown[]
    ) => never;
  };
}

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

/** By length: the type at each position of the last signature. A tuple would add `undefined` to some. */
export interface CallReaders<F> {
  0: F extends ((this: infer This, p0: infer P0) => infer Return) | NoInfer<infer _Anything>
    ? Positions<This, [], P0, Return>
    : never;
  1: F extends ((this: infer This, p0: infer P0, p1: infer P1) => infer Return) | NoInfer<infer _Anything>
    ? Positions<This, [P0], P1, Return>
    : never;
  2: F extends ((this: infer This, p0: infer P0, p1: infer P1, p2: infer P2) => infer Return) | NoInfer<infer _Anything>
    ? Positions<This, [P0, P1], P2, Return>
    : never;
  3: F extends
    | ((this: infer This, p0: infer P0, p1: infer P1, p2: infer P2, p3: infer P3) => infer Return)
    | NoInfer<infer _Anything>
    ? Positions<This, [P0, P1, P2], P3, Return>
    : never;
  4: F extends
    | ((this: infer This, p0: infer P0, p1: infer P1, p2: infer P2, p3: infer P3, p4: infer P4) => infer Return)
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
    ? Positions<This, [P0, P1, P2, P3, P4, P5, P6, P7, P8, P9, P10, P11], P12, Return>
    : never;
}
export interface ConstructReaders<F> {
  0: F extends (new (p0: infer P0) => infer Return) | NoInfer<infer _Anything>
    ? Positions<unknown, [], P0, Return>
    : never;
  1: F extends (new (p0: infer P0, p1: infer P1) => infer Return) | NoInfer<infer _Anything>
    ? Positions<unknown, [P0], P1, Return>
    : never;
  2: F extends (new (p0: infer P0, p1: infer P1, p2: infer P2) => infer Return) | NoInfer<infer _Anything>
    ? Positions<unknown, [P0, P1], P2, Return>
    : never;
  3: F extends (new (p0: infer P0, p1: infer P1, p2: infer P2, p3: infer P3) => infer Return) | NoInfer<infer _Anything>
    ? Positions<unknown, [P0, P1, P2], P3, Return>
    : never;
  4: F extends
    | (new (p0: infer P0, p1: infer P1, p2: infer P2, p3: infer P3, p4: infer P4) => infer Return)
    | NoInfer<infer _Anything>
    ? Positions<unknown, [P0, P1, P2, P3], P4, Return>
    : never;
  5: F extends
    | (new (p0: infer P0, p1: infer P1, p2: infer P2, p3: infer P3, p4: infer P4, p5: infer P5) => infer Return)
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
    ? Positions<unknown, [P0, P1, P2, P3, P4, P5, P6, P7, P8, P9, P10, P11], P12, Return>
    : never;
}

/** By count: the type arguments that `Source` implies for a part of `G`. */
export interface Inferences<G extends Generic, Source, Part> {
  1: Source extends Template<G, [infer T0 extends Undecided], Part> | NoInfer<infer _Anything> ? [T0] : never;
  2: Source extends
    Template<G, [infer T0 extends Undecided, infer T1 extends Undecided], Part> | NoInfer<infer _Anything>
    ? [T0, T1]
    : never;
  3: Source extends
    | Template<G, [infer T0 extends Undecided, infer T1 extends Undecided, infer T2 extends Undecided], Part>
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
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
    | NoInfer<infer _Anything>
    ? [T0, T1, T2, T3, T4, T5, T6, T7, T8, T9]
    : never;
}
