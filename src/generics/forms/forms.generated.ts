// Written by `npm run generate` from scripts/forms.ts. Do not edit. plan.ts says how these are used.
import type { Part, Plan, Proposing } from './plan.js';

export interface CallForms<P extends Plan> {
  C: <T extends Proposing<P['constraints'][0], P['slots'], [T]> = Proposing<P['defaults'][0], P['slots'], []>>(
    ...args: Part<P, [T], 'parameters'>
  ) => Part<P, [T], 'returnType'>;
  c: <T extends Proposing<P['constraints'][0], P['slots'], [T]>>(
    ...args: Part<P, [T], 'parameters'>
  ) => Part<P, [T], 'returnType'>;
  CC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U]> = Proposing<P['defaults'][0], P['slots'], []>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U]> = Proposing<P['defaults'][1], P['slots'], [T]>,
  >(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  cC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U]> = Proposing<P['defaults'][1], P['slots'], [T]>,
  >(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  cc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U]>,
  >(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  CCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]> = Proposing<P['defaults'][0], P['slots'], []>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]> = Proposing<P['defaults'][1], P['slots'], [T]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]> = Proposing<P['defaults'][2], P['slots'], [T, U]>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  cCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]> = Proposing<P['defaults'][1], P['slots'], [T]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]> = Proposing<P['defaults'][2], P['slots'], [T, U]>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  ccC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]> = Proposing<P['defaults'][2], P['slots'], [T, U]>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  ccc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  CCCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W]> = Proposing<P['defaults'][0], P['slots'], []>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W]> = Proposing<P['defaults'][1], P['slots'], [T]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cCCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W]> = Proposing<P['defaults'][1], P['slots'], [T]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  ccCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cccC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cccc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W]>,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  CCCCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]> = Proposing<P['defaults'][0], P['slots'], []>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][1],
      P['slots'],
      [T]
    >,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][4],
      P['slots'],
      [T, U, V, W]
    >,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cCCCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][1],
      P['slots'],
      [T]
    >,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][4],
      P['slots'],
      [T, U, V, W]
    >,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccCCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][4],
      P['slots'],
      [T, U, V, W]
    >,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cccCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][4],
      P['slots'],
      [T, U, V, W]
    >,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccccC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][4],
      P['slots'],
      [T, U, V, W]
    >,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccccc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]>,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cccccc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y]>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y], 'returnType'>;
  ccccccc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y, Z]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y, Z]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y, Z]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y, Z]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y, Z]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y, Z]>,
    Z extends Proposing<P['constraints'][6], P['slots'], [T, U, V, W, X, Y, Z]>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y, Z], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z], 'returnType'>;
  cccccccc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    Z extends Proposing<P['constraints'][6], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    A extends Proposing<P['constraints'][7], P['slots'], [T, U, V, W, X, Y, Z, A]>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y, Z, A], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A], 'returnType'>;
  ccccccccc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    Z extends Proposing<P['constraints'][6], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    A extends Proposing<P['constraints'][7], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    B extends Proposing<P['constraints'][8], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y, Z, A, B], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A, B], 'returnType'>;
  cccccccccc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    Z extends Proposing<P['constraints'][6], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    A extends Proposing<P['constraints'][7], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    B extends Proposing<P['constraints'][8], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    C extends Proposing<P['constraints'][9], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'returnType'>;
  U: <T = Proposing<P['defaults'][0], P['slots'], []>>(
    ...args: Part<P, [T], 'parameters'>
  ) => Part<P, [T], 'returnType'>;
  u: <T>(...args: Part<P, [T], 'parameters'>) => Part<P, [T], 'returnType'>;
  CU: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U]> = Proposing<P['defaults'][0], P['slots'], []>,
    U = Proposing<P['defaults'][1], P['slots'], [T]>,
  >(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  cU: <T extends Proposing<P['constraints'][0], P['slots'], [T, U]>, U = Proposing<P['defaults'][1], P['slots'], [T]>>(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  cu: <T extends Proposing<P['constraints'][0], P['slots'], [T, U]>, U>(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  UC: <
    T = Proposing<P['defaults'][0], P['slots'], []>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U]> = Proposing<P['defaults'][1], P['slots'], [T]>,
  >(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  uC: <T, U extends Proposing<P['constraints'][1], P['slots'], [T, U]> = Proposing<P['defaults'][1], P['slots'], [T]>>(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  uc: <T, U extends Proposing<P['constraints'][1], P['slots'], [T, U]>>(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  UU: <T = Proposing<P['defaults'][0], P['slots'], []>, U = Proposing<P['defaults'][1], P['slots'], [T]>>(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  uU: <T, U = Proposing<P['defaults'][1], P['slots'], [T]>>(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  uu: <T, U>(...args: Part<P, [T, U], 'parameters'>) => Part<P, [T, U], 'returnType'>;
  ccu: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>,
    V,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  cuc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
    U,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  cuu: <T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>, U, V>(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  ucc: <
    T,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  ucu: <T, U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>, V>(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  uuc: <T, U, V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]>>(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  uuu: <T, U, V>(...args: Part<P, [T, U, V], 'parameters'>) => Part<P, [T, U, V], 'returnType'>;
  uuuu: <T, U, V, W>(...args: Part<P, [T, U, V, W], 'parameters'>) => Part<P, [T, U, V, W], 'returnType'>;
  uuuuu: <T, U, V, W, X>(...args: Part<P, [T, U, V, W, X], 'parameters'>) => Part<P, [T, U, V, W, X], 'returnType'>;
  uuuuuu: <T, U, V, W, X, Y>(
    ...args: Part<P, [T, U, V, W, X, Y], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y], 'returnType'>;
  uuuuuuu: <T, U, V, W, X, Y, Z>(
    ...args: Part<P, [T, U, V, W, X, Y, Z], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z], 'returnType'>;
  uuuuuuuu: <T, U, V, W, X, Y, Z, A>(
    ...args: Part<P, [T, U, V, W, X, Y, Z, A], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A], 'returnType'>;
  uuuuuuuuu: <T, U, V, W, X, Y, Z, A, B>(
    ...args: Part<P, [T, U, V, W, X, Y, Z, A, B], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A, B], 'returnType'>;
  uuuuuuuuuu: <T, U, V, W, X, Y, Z, A, B, C>(
    ...args: Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'returnType'>;
}

export interface ThisForms<P extends Plan> {
  C: <T extends Proposing<P['constraints'][0], P['slots'], [T]> = Proposing<P['defaults'][0], P['slots'], []>>(
    this: Part<P, [T], 'this'>,
    ...args: Part<P, [T], 'parameters'>
  ) => Part<P, [T], 'returnType'>;
  c: <T extends Proposing<P['constraints'][0], P['slots'], [T]>>(
    this: Part<P, [T], 'this'>,
    ...args: Part<P, [T], 'parameters'>
  ) => Part<P, [T], 'returnType'>;
  CC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U]> = Proposing<P['defaults'][0], P['slots'], []>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U]> = Proposing<P['defaults'][1], P['slots'], [T]>,
  >(
    this: Part<P, [T, U], 'this'>,
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  cC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U]> = Proposing<P['defaults'][1], P['slots'], [T]>,
  >(
    this: Part<P, [T, U], 'this'>,
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  cc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U]>,
  >(
    this: Part<P, [T, U], 'this'>,
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  CCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]> = Proposing<P['defaults'][0], P['slots'], []>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]> = Proposing<P['defaults'][1], P['slots'], [T]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]> = Proposing<P['defaults'][2], P['slots'], [T, U]>,
  >(
    this: Part<P, [T, U, V], 'this'>,
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  cCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]> = Proposing<P['defaults'][1], P['slots'], [T]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]> = Proposing<P['defaults'][2], P['slots'], [T, U]>,
  >(
    this: Part<P, [T, U, V], 'this'>,
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  ccC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]> = Proposing<P['defaults'][2], P['slots'], [T, U]>,
  >(
    this: Part<P, [T, U, V], 'this'>,
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  ccc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]>,
  >(
    this: Part<P, [T, U, V], 'this'>,
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  CCCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W]> = Proposing<P['defaults'][0], P['slots'], []>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W]> = Proposing<P['defaults'][1], P['slots'], [T]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
  >(
    this: Part<P, [T, U, V, W], 'this'>,
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cCCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W]> = Proposing<P['defaults'][1], P['slots'], [T]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
  >(
    this: Part<P, [T, U, V, W], 'this'>,
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  ccCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
  >(
    this: Part<P, [T, U, V, W], 'this'>,
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cccC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
  >(
    this: Part<P, [T, U, V, W], 'this'>,
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cccc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W]>,
  >(
    this: Part<P, [T, U, V, W], 'this'>,
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  CCCCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]> = Proposing<P['defaults'][0], P['slots'], []>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][1],
      P['slots'],
      [T]
    >,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][4],
      P['slots'],
      [T, U, V, W]
    >,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cCCCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][1],
      P['slots'],
      [T]
    >,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][4],
      P['slots'],
      [T, U, V, W]
    >,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccCCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][4],
      P['slots'],
      [T, U, V, W]
    >,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cccCC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][4],
      P['slots'],
      [T, U, V, W]
    >,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccccC: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][4],
      P['slots'],
      [T, U, V, W]
    >,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccccc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]>,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cccccc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y]>,
  >(
    this: Part<P, [T, U, V, W, X, Y], 'this'>,
    ...args: Part<P, [T, U, V, W, X, Y], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y], 'returnType'>;
  ccccccc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y, Z]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y, Z]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y, Z]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y, Z]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y, Z]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y, Z]>,
    Z extends Proposing<P['constraints'][6], P['slots'], [T, U, V, W, X, Y, Z]>,
  >(
    this: Part<P, [T, U, V, W, X, Y, Z], 'this'>,
    ...args: Part<P, [T, U, V, W, X, Y, Z], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z], 'returnType'>;
  cccccccc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    Z extends Proposing<P['constraints'][6], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    A extends Proposing<P['constraints'][7], P['slots'], [T, U, V, W, X, Y, Z, A]>,
  >(
    this: Part<P, [T, U, V, W, X, Y, Z, A], 'this'>,
    ...args: Part<P, [T, U, V, W, X, Y, Z, A], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A], 'returnType'>;
  ccccccccc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    Z extends Proposing<P['constraints'][6], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    A extends Proposing<P['constraints'][7], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    B extends Proposing<P['constraints'][8], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
  >(
    this: Part<P, [T, U, V, W, X, Y, Z, A, B], 'this'>,
    ...args: Part<P, [T, U, V, W, X, Y, Z, A, B], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A, B], 'returnType'>;
  cccccccccc: <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    Z extends Proposing<P['constraints'][6], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    A extends Proposing<P['constraints'][7], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    B extends Proposing<P['constraints'][8], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    C extends Proposing<P['constraints'][9], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
  >(
    this: Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'this'>,
    ...args: Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'returnType'>;
  u: <T>(this: Part<P, [T], 'this'>, ...args: Part<P, [T], 'parameters'>) => Part<P, [T], 'returnType'>;
  uu: <T, U>(this: Part<P, [T, U], 'this'>, ...args: Part<P, [T, U], 'parameters'>) => Part<P, [T, U], 'returnType'>;
}

export interface ConstructForms<P extends Plan> {
  C: new <T extends Proposing<P['constraints'][0], P['slots'], [T]> = Proposing<P['defaults'][0], P['slots'], []>>(
    ...args: Part<P, [T], 'parameters'>
  ) => Part<P, [T], 'returnType'>;
  c: new <T extends Proposing<P['constraints'][0], P['slots'], [T]>>(
    ...args: Part<P, [T], 'parameters'>
  ) => Part<P, [T], 'returnType'>;
  CC: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U]> = Proposing<P['defaults'][0], P['slots'], []>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U]> = Proposing<P['defaults'][1], P['slots'], [T]>,
  >(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  cC: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U]> = Proposing<P['defaults'][1], P['slots'], [T]>,
  >(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  cc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U]>,
  >(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  CCC: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]> = Proposing<P['defaults'][0], P['slots'], []>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]> = Proposing<P['defaults'][1], P['slots'], [T]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]> = Proposing<P['defaults'][2], P['slots'], [T, U]>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  cCC: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]> = Proposing<P['defaults'][1], P['slots'], [T]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]> = Proposing<P['defaults'][2], P['slots'], [T, U]>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  ccC: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]> = Proposing<P['defaults'][2], P['slots'], [T, U]>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  ccc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  CCCC: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W]> = Proposing<P['defaults'][0], P['slots'], []>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W]> = Proposing<P['defaults'][1], P['slots'], [T]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cCCC: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W]> = Proposing<P['defaults'][1], P['slots'], [T]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  ccCC: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cccC: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cccc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W]>,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  CCCCC: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]> = Proposing<P['defaults'][0], P['slots'], []>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][1],
      P['slots'],
      [T]
    >,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][4],
      P['slots'],
      [T, U, V, W]
    >,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cCCCC: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][1],
      P['slots'],
      [T]
    >,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][4],
      P['slots'],
      [T, U, V, W]
    >,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccCCC: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][2],
      P['slots'],
      [T, U]
    >,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][4],
      P['slots'],
      [T, U, V, W]
    >,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cccCC: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][3],
      P['slots'],
      [T, U, V]
    >,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][4],
      P['slots'],
      [T, U, V, W]
    >,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccccC: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]> = Proposing<
      P['defaults'][4],
      P['slots'],
      [T, U, V, W]
    >,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccccc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]>,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cccccc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y]>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y], 'returnType'>;
  ccccccc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y, Z]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y, Z]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y, Z]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y, Z]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y, Z]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y, Z]>,
    Z extends Proposing<P['constraints'][6], P['slots'], [T, U, V, W, X, Y, Z]>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y, Z], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z], 'returnType'>;
  cccccccc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    Z extends Proposing<P['constraints'][6], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    A extends Proposing<P['constraints'][7], P['slots'], [T, U, V, W, X, Y, Z, A]>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y, Z, A], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A], 'returnType'>;
  ccccccccc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    Z extends Proposing<P['constraints'][6], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    A extends Proposing<P['constraints'][7], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    B extends Proposing<P['constraints'][8], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y, Z, A, B], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A, B], 'returnType'>;
  cccccccccc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    Z extends Proposing<P['constraints'][6], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    A extends Proposing<P['constraints'][7], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    B extends Proposing<P['constraints'][8], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    C extends Proposing<P['constraints'][9], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'returnType'>;
  u: new <T>(...args: Part<P, [T], 'parameters'>) => Part<P, [T], 'returnType'>;
  U: new <T = Proposing<P['defaults'][0], P['slots'], []>>(
    ...args: Part<P, [T], 'parameters'>
  ) => Part<P, [T], 'returnType'>;
  uu: new <T, U>(...args: Part<P, [T, U], 'parameters'>) => Part<P, [T, U], 'returnType'>;
}

export interface GuardForms<P extends Plan> {
  0: {
    u: <T>(
      value: Part<P, [T], 'parameters'>[0],
      ...rest: Part<P, [T], 'rest', [0]>
    ) => value is Part<P, [T], 'guarded'>;
    c: <T extends Proposing<P['constraints'][0], P['slots'], [T]>>(
      value: Part<P, [T], 'parameters'>[0],
      ...rest: Part<P, [T], 'rest', [0]>
    ) => value is Part<P, [T], 'guarded'>;
    cc: <
      T extends Proposing<P['constraints'][0], P['slots'], [T, U]>,
      U extends Proposing<P['constraints'][1], P['slots'], [T, U]>,
    >(
      value: Part<P, [T, U], 'parameters'>[0],
      ...rest: Part<P, [T, U], 'rest', [0]>
    ) => value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
      U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>,
      V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]>,
    >(
      value: Part<P, [T, U, V], 'parameters'>[0],
      ...rest: Part<P, [T, U, V], 'rest', [0]>
    ) => value is Part<P, [T, U, V], 'guarded'>;
  };
  1: {
    u: <T>(
      arg0: Part<P, [T], 'parameters'>[0],
      value: Part<P, [T], 'parameters'>[1],
      ...rest: Part<P, [T], 'rest', [0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    c: <T extends Proposing<P['constraints'][0], P['slots'], [T]>>(
      arg0: Part<P, [T], 'parameters'>[0],
      value: Part<P, [T], 'parameters'>[1],
      ...rest: Part<P, [T], 'rest', [0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    cc: <
      T extends Proposing<P['constraints'][0], P['slots'], [T, U]>,
      U extends Proposing<P['constraints'][1], P['slots'], [T, U]>,
    >(
      arg0: Part<P, [T, U], 'parameters'>[0],
      value: Part<P, [T, U], 'parameters'>[1],
      ...rest: Part<P, [T, U], 'rest', [0, 0]>
    ) => value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
      U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>,
      V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]>,
    >(
      arg0: Part<P, [T, U, V], 'parameters'>[0],
      value: Part<P, [T, U, V], 'parameters'>[1],
      ...rest: Part<P, [T, U, V], 'rest', [0, 0]>
    ) => value is Part<P, [T, U, V], 'guarded'>;
  };
  2: {
    u: <T>(
      arg0: Part<P, [T], 'parameters'>[0],
      arg1: Part<P, [T], 'parameters'>[1],
      value: Part<P, [T], 'parameters'>[2],
      ...rest: Part<P, [T], 'rest', [0, 0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    c: <T extends Proposing<P['constraints'][0], P['slots'], [T]>>(
      arg0: Part<P, [T], 'parameters'>[0],
      arg1: Part<P, [T], 'parameters'>[1],
      value: Part<P, [T], 'parameters'>[2],
      ...rest: Part<P, [T], 'rest', [0, 0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    cc: <
      T extends Proposing<P['constraints'][0], P['slots'], [T, U]>,
      U extends Proposing<P['constraints'][1], P['slots'], [T, U]>,
    >(
      arg0: Part<P, [T, U], 'parameters'>[0],
      arg1: Part<P, [T, U], 'parameters'>[1],
      value: Part<P, [T, U], 'parameters'>[2],
      ...rest: Part<P, [T, U], 'rest', [0, 0, 0]>
    ) => value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
      U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>,
      V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]>,
    >(
      arg0: Part<P, [T, U, V], 'parameters'>[0],
      arg1: Part<P, [T, U, V], 'parameters'>[1],
      value: Part<P, [T, U, V], 'parameters'>[2],
      ...rest: Part<P, [T, U, V], 'rest', [0, 0, 0]>
    ) => value is Part<P, [T, U, V], 'guarded'>;
  };
  3: {
    u: <T>(
      arg0: Part<P, [T], 'parameters'>[0],
      arg1: Part<P, [T], 'parameters'>[1],
      arg2: Part<P, [T], 'parameters'>[2],
      value: Part<P, [T], 'parameters'>[3],
      ...rest: Part<P, [T], 'rest', [0, 0, 0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    c: <T extends Proposing<P['constraints'][0], P['slots'], [T]>>(
      arg0: Part<P, [T], 'parameters'>[0],
      arg1: Part<P, [T], 'parameters'>[1],
      arg2: Part<P, [T], 'parameters'>[2],
      value: Part<P, [T], 'parameters'>[3],
      ...rest: Part<P, [T], 'rest', [0, 0, 0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    cc: <
      T extends Proposing<P['constraints'][0], P['slots'], [T, U]>,
      U extends Proposing<P['constraints'][1], P['slots'], [T, U]>,
    >(
      arg0: Part<P, [T, U], 'parameters'>[0],
      arg1: Part<P, [T, U], 'parameters'>[1],
      arg2: Part<P, [T, U], 'parameters'>[2],
      value: Part<P, [T, U], 'parameters'>[3],
      ...rest: Part<P, [T, U], 'rest', [0, 0, 0, 0]>
    ) => value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
      U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>,
      V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]>,
    >(
      arg0: Part<P, [T, U, V], 'parameters'>[0],
      arg1: Part<P, [T, U, V], 'parameters'>[1],
      arg2: Part<P, [T, U, V], 'parameters'>[2],
      value: Part<P, [T, U, V], 'parameters'>[3],
      ...rest: Part<P, [T, U, V], 'rest', [0, 0, 0, 0]>
    ) => value is Part<P, [T, U, V], 'guarded'>;
  };
}

export interface AssertionForms<P extends Plan> {
  0: {
    u: <T>(
      value: Part<P, [T], 'parameters'>[0],
      ...rest: Part<P, [T], 'rest', [0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    c: <T extends Proposing<P['constraints'][0], P['slots'], [T]>>(
      value: Part<P, [T], 'parameters'>[0],
      ...rest: Part<P, [T], 'rest', [0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    cc: <
      T extends Proposing<P['constraints'][0], P['slots'], [T, U]>,
      U extends Proposing<P['constraints'][1], P['slots'], [T, U]>,
    >(
      value: Part<P, [T, U], 'parameters'>[0],
      ...rest: Part<P, [T, U], 'rest', [0]>
    ) => asserts value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
      U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>,
      V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]>,
    >(
      value: Part<P, [T, U, V], 'parameters'>[0],
      ...rest: Part<P, [T, U, V], 'rest', [0]>
    ) => asserts value is Part<P, [T, U, V], 'guarded'>;
  };
  1: {
    u: <T>(
      arg0: Part<P, [T], 'parameters'>[0],
      value: Part<P, [T], 'parameters'>[1],
      ...rest: Part<P, [T], 'rest', [0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    c: <T extends Proposing<P['constraints'][0], P['slots'], [T]>>(
      arg0: Part<P, [T], 'parameters'>[0],
      value: Part<P, [T], 'parameters'>[1],
      ...rest: Part<P, [T], 'rest', [0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    cc: <
      T extends Proposing<P['constraints'][0], P['slots'], [T, U]>,
      U extends Proposing<P['constraints'][1], P['slots'], [T, U]>,
    >(
      arg0: Part<P, [T, U], 'parameters'>[0],
      value: Part<P, [T, U], 'parameters'>[1],
      ...rest: Part<P, [T, U], 'rest', [0, 0]>
    ) => asserts value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
      U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>,
      V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]>,
    >(
      arg0: Part<P, [T, U, V], 'parameters'>[0],
      value: Part<P, [T, U, V], 'parameters'>[1],
      ...rest: Part<P, [T, U, V], 'rest', [0, 0]>
    ) => asserts value is Part<P, [T, U, V], 'guarded'>;
  };
  2: {
    u: <T>(
      arg0: Part<P, [T], 'parameters'>[0],
      arg1: Part<P, [T], 'parameters'>[1],
      value: Part<P, [T], 'parameters'>[2],
      ...rest: Part<P, [T], 'rest', [0, 0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    c: <T extends Proposing<P['constraints'][0], P['slots'], [T]>>(
      arg0: Part<P, [T], 'parameters'>[0],
      arg1: Part<P, [T], 'parameters'>[1],
      value: Part<P, [T], 'parameters'>[2],
      ...rest: Part<P, [T], 'rest', [0, 0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    cc: <
      T extends Proposing<P['constraints'][0], P['slots'], [T, U]>,
      U extends Proposing<P['constraints'][1], P['slots'], [T, U]>,
    >(
      arg0: Part<P, [T, U], 'parameters'>[0],
      arg1: Part<P, [T, U], 'parameters'>[1],
      value: Part<P, [T, U], 'parameters'>[2],
      ...rest: Part<P, [T, U], 'rest', [0, 0, 0]>
    ) => asserts value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
      U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>,
      V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]>,
    >(
      arg0: Part<P, [T, U, V], 'parameters'>[0],
      arg1: Part<P, [T, U, V], 'parameters'>[1],
      value: Part<P, [T, U, V], 'parameters'>[2],
      ...rest: Part<P, [T, U, V], 'rest', [0, 0, 0]>
    ) => asserts value is Part<P, [T, U, V], 'guarded'>;
  };
  3: {
    u: <T>(
      arg0: Part<P, [T], 'parameters'>[0],
      arg1: Part<P, [T], 'parameters'>[1],
      arg2: Part<P, [T], 'parameters'>[2],
      value: Part<P, [T], 'parameters'>[3],
      ...rest: Part<P, [T], 'rest', [0, 0, 0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    c: <T extends Proposing<P['constraints'][0], P['slots'], [T]>>(
      arg0: Part<P, [T], 'parameters'>[0],
      arg1: Part<P, [T], 'parameters'>[1],
      arg2: Part<P, [T], 'parameters'>[2],
      value: Part<P, [T], 'parameters'>[3],
      ...rest: Part<P, [T], 'rest', [0, 0, 0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    cc: <
      T extends Proposing<P['constraints'][0], P['slots'], [T, U]>,
      U extends Proposing<P['constraints'][1], P['slots'], [T, U]>,
    >(
      arg0: Part<P, [T, U], 'parameters'>[0],
      arg1: Part<P, [T, U], 'parameters'>[1],
      arg2: Part<P, [T, U], 'parameters'>[2],
      value: Part<P, [T, U], 'parameters'>[3],
      ...rest: Part<P, [T, U], 'rest', [0, 0, 0, 0]>
    ) => asserts value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
      U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>,
      V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]>,
    >(
      arg0: Part<P, [T, U, V], 'parameters'>[0],
      arg1: Part<P, [T, U, V], 'parameters'>[1],
      arg2: Part<P, [T, U, V], 'parameters'>[2],
      value: Part<P, [T, U, V], 'parameters'>[3],
      ...rest: Part<P, [T, U, V], 'rest', [0, 0, 0, 0]>
    ) => asserts value is Part<P, [T, U, V], 'guarded'>;
  };
}

export interface ConstructThisForms<P extends Plan> {
  c: new <T extends Proposing<P['constraints'][0], P['slots'], [T]>>(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T], 'this'>,
    ...args: Part<P, [T], 'parameters'>
  ) => Part<P, [T], 'returnType'>;
  cc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U]>,
  >(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U], 'this'>,
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  ccc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V]>,
  >(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U, V], 'this'>,
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  cccc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W]>,
  >(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U, V, W], 'this'>,
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  ccccc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X]>,
  >(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cccccc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y]>,
  >(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U, V, W, X, Y], 'this'>,
    ...args: Part<P, [T, U, V, W, X, Y], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y], 'returnType'>;
  ccccccc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y, Z]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y, Z]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y, Z]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y, Z]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y, Z]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y, Z]>,
    Z extends Proposing<P['constraints'][6], P['slots'], [T, U, V, W, X, Y, Z]>,
  >(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U, V, W, X, Y, Z], 'this'>,
    ...args: Part<P, [T, U, V, W, X, Y, Z], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z], 'returnType'>;
  cccccccc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    Z extends Proposing<P['constraints'][6], P['slots'], [T, U, V, W, X, Y, Z, A]>,
    A extends Proposing<P['constraints'][7], P['slots'], [T, U, V, W, X, Y, Z, A]>,
  >(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U, V, W, X, Y, Z, A], 'this'>,
    ...args: Part<P, [T, U, V, W, X, Y, Z, A], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A], 'returnType'>;
  ccccccccc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    Z extends Proposing<P['constraints'][6], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    A extends Proposing<P['constraints'][7], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
    B extends Proposing<P['constraints'][8], P['slots'], [T, U, V, W, X, Y, Z, A, B]>,
  >(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U, V, W, X, Y, Z, A, B], 'this'>,
    ...args: Part<P, [T, U, V, W, X, Y, Z, A, B], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A, B], 'returnType'>;
  cccccccccc: new <
    T extends Proposing<P['constraints'][0], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    U extends Proposing<P['constraints'][1], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    V extends Proposing<P['constraints'][2], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    W extends Proposing<P['constraints'][3], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    X extends Proposing<P['constraints'][4], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    Y extends Proposing<P['constraints'][5], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    Z extends Proposing<P['constraints'][6], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    A extends Proposing<P['constraints'][7], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    B extends Proposing<P['constraints'][8], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
    C extends Proposing<P['constraints'][9], P['slots'], [T, U, V, W, X, Y, Z, A, B, C]>,
  >(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'this'>,
    ...args: Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'returnType'>;
}
