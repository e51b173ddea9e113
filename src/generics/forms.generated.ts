// Written by `npm run generate` from scripts/forms.ts. Do not edit. plan.ts says how these are used.
import type { Part, Plan } from './plan.js';

export interface CallForms<P extends Plan> {
  C: <T extends Part<P, [T], 'constraint', 0> = Part<P, [], 'default', 0>>(
    ...args: Part<P, [T], 'parameters'>
  ) => Part<P, [T], 'returnType'>;
  c: <T extends Part<P, [T], 'constraint', 0>>(...args: Part<P, [T], 'parameters'>) => Part<P, [T], 'returnType'>;
  CC: <
    T extends Part<P, [T, U], 'constraint', 0> = Part<P, [], 'default', 0>,
    U extends Part<P, [T, U], 'constraint', 1> = Part<P, [T], 'default', 1>,
  >(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  cC: <
    T extends Part<P, [T, U], 'constraint', 0>,
    U extends Part<P, [T, U], 'constraint', 1> = Part<P, [T], 'default', 1>,
  >(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  cc: <T extends Part<P, [T, U], 'constraint', 0>, U extends Part<P, [T, U], 'constraint', 1>>(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  CCC: <
    T extends Part<P, [T, U, V], 'constraint', 0> = Part<P, [], 'default', 0>,
    U extends Part<P, [T, U, V], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  cCC: <
    T extends Part<P, [T, U, V], 'constraint', 0>,
    U extends Part<P, [T, U, V], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  ccC: <
    T extends Part<P, [T, U, V], 'constraint', 0>,
    U extends Part<P, [T, U, V], 'constraint', 1>,
    V extends Part<P, [T, U, V], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  ccc: <
    T extends Part<P, [T, U, V], 'constraint', 0>,
    U extends Part<P, [T, U, V], 'constraint', 1>,
    V extends Part<P, [T, U, V], 'constraint', 2>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  CCCC: <
    T extends Part<P, [T, U, V, W], 'constraint', 0> = Part<P, [], 'default', 0>,
    U extends Part<P, [T, U, V, W], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V, W], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cCCC: <
    T extends Part<P, [T, U, V, W], 'constraint', 0>,
    U extends Part<P, [T, U, V, W], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V, W], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  ccCC: <
    T extends Part<P, [T, U, V, W], 'constraint', 0>,
    U extends Part<P, [T, U, V, W], 'constraint', 1>,
    V extends Part<P, [T, U, V, W], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cccC: <
    T extends Part<P, [T, U, V, W], 'constraint', 0>,
    U extends Part<P, [T, U, V, W], 'constraint', 1>,
    V extends Part<P, [T, U, V, W], 'constraint', 2>,
    W extends Part<P, [T, U, V, W], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cccc: <
    T extends Part<P, [T, U, V, W], 'constraint', 0>,
    U extends Part<P, [T, U, V, W], 'constraint', 1>,
    V extends Part<P, [T, U, V, W], 'constraint', 2>,
    W extends Part<P, [T, U, V, W], 'constraint', 3>,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  CCCCC: <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0> = Part<P, [], 'default', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4> = Part<P, [T, U, V, W], 'default', 4>,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cCCCC: <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4> = Part<P, [T, U, V, W], 'default', 4>,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccCCC: <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4> = Part<P, [T, U, V, W], 'default', 4>,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cccCC: <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4> = Part<P, [T, U, V, W], 'default', 4>,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccccC: <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4> = Part<P, [T, U, V, W], 'default', 4>,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccccc: <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4>,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cccccc: <
    T extends Part<P, [T, U, V, W, X, Y], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X, Y], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X, Y], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X, Y], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X, Y], 'constraint', 4>,
    Y extends Part<P, [T, U, V, W, X, Y], 'constraint', 5>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y], 'returnType'>;
  ccccccc: <
    T extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 4>,
    Y extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 5>,
    Z extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 6>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y, Z], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z], 'returnType'>;
  cccccccc: <
    T extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 4>,
    Y extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 5>,
    Z extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 6>,
    A extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 7>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y, Z, A], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A], 'returnType'>;
  ccccccccc: <
    T extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 4>,
    Y extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 5>,
    Z extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 6>,
    A extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 7>,
    B extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 8>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y, Z, A, B], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A, B], 'returnType'>;
  cccccccccc: <
    T extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 4>,
    Y extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 5>,
    Z extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 6>,
    A extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 7>,
    B extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 8>,
    C extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 9>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'returnType'>;
  U: <T = Part<P, [], 'default', 0>>(...args: Part<P, [T], 'parameters'>) => Part<P, [T], 'returnType'>;
  u: <T>(...args: Part<P, [T], 'parameters'>) => Part<P, [T], 'returnType'>;
  CU: <T extends Part<P, [T, U], 'constraint', 0> = Part<P, [], 'default', 0>, U = Part<P, [T], 'default', 1>>(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  cU: <T extends Part<P, [T, U], 'constraint', 0>, U = Part<P, [T], 'default', 1>>(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  cu: <T extends Part<P, [T, U], 'constraint', 0>, U>(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  UC: <T = Part<P, [], 'default', 0>, U extends Part<P, [T, U], 'constraint', 1> = Part<P, [T], 'default', 1>>(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  uC: <T, U extends Part<P, [T, U], 'constraint', 1> = Part<P, [T], 'default', 1>>(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  uc: <T, U extends Part<P, [T, U], 'constraint', 1>>(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  UU: <T = Part<P, [], 'default', 0>, U = Part<P, [T], 'default', 1>>(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  uU: <T, U = Part<P, [T], 'default', 1>>(...args: Part<P, [T, U], 'parameters'>) => Part<P, [T, U], 'returnType'>;
  uu: <T, U>(...args: Part<P, [T, U], 'parameters'>) => Part<P, [T, U], 'returnType'>;
  ccu: <T extends Part<P, [T, U, V], 'constraint', 0>, U extends Part<P, [T, U, V], 'constraint', 1>, V>(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  cuc: <T extends Part<P, [T, U, V], 'constraint', 0>, U, V extends Part<P, [T, U, V], 'constraint', 2>>(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  cuu: <T extends Part<P, [T, U, V], 'constraint', 0>, U, V>(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  ucc: <T, U extends Part<P, [T, U, V], 'constraint', 1>, V extends Part<P, [T, U, V], 'constraint', 2>>(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  ucu: <T, U extends Part<P, [T, U, V], 'constraint', 1>, V>(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  uuc: <T, U, V extends Part<P, [T, U, V], 'constraint', 2>>(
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
  C: <T extends Part<P, [T], 'constraint', 0> = Part<P, [], 'default', 0>>(
    this: Part<P, [T], 'this'>,
    ...args: Part<P, [T], 'parameters'>
  ) => Part<P, [T], 'returnType'>;
  c: <T extends Part<P, [T], 'constraint', 0>>(
    this: Part<P, [T], 'this'>,
    ...args: Part<P, [T], 'parameters'>
  ) => Part<P, [T], 'returnType'>;
  CC: <
    T extends Part<P, [T, U], 'constraint', 0> = Part<P, [], 'default', 0>,
    U extends Part<P, [T, U], 'constraint', 1> = Part<P, [T], 'default', 1>,
  >(
    this: Part<P, [T, U], 'this'>,
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  cC: <
    T extends Part<P, [T, U], 'constraint', 0>,
    U extends Part<P, [T, U], 'constraint', 1> = Part<P, [T], 'default', 1>,
  >(
    this: Part<P, [T, U], 'this'>,
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  cc: <T extends Part<P, [T, U], 'constraint', 0>, U extends Part<P, [T, U], 'constraint', 1>>(
    this: Part<P, [T, U], 'this'>,
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  CCC: <
    T extends Part<P, [T, U, V], 'constraint', 0> = Part<P, [], 'default', 0>,
    U extends Part<P, [T, U, V], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
  >(
    this: Part<P, [T, U, V], 'this'>,
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  cCC: <
    T extends Part<P, [T, U, V], 'constraint', 0>,
    U extends Part<P, [T, U, V], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
  >(
    this: Part<P, [T, U, V], 'this'>,
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  ccC: <
    T extends Part<P, [T, U, V], 'constraint', 0>,
    U extends Part<P, [T, U, V], 'constraint', 1>,
    V extends Part<P, [T, U, V], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
  >(
    this: Part<P, [T, U, V], 'this'>,
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  ccc: <
    T extends Part<P, [T, U, V], 'constraint', 0>,
    U extends Part<P, [T, U, V], 'constraint', 1>,
    V extends Part<P, [T, U, V], 'constraint', 2>,
  >(
    this: Part<P, [T, U, V], 'this'>,
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  CCCC: <
    T extends Part<P, [T, U, V, W], 'constraint', 0> = Part<P, [], 'default', 0>,
    U extends Part<P, [T, U, V, W], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V, W], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
  >(
    this: Part<P, [T, U, V, W], 'this'>,
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cCCC: <
    T extends Part<P, [T, U, V, W], 'constraint', 0>,
    U extends Part<P, [T, U, V, W], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V, W], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
  >(
    this: Part<P, [T, U, V, W], 'this'>,
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  ccCC: <
    T extends Part<P, [T, U, V, W], 'constraint', 0>,
    U extends Part<P, [T, U, V, W], 'constraint', 1>,
    V extends Part<P, [T, U, V, W], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
  >(
    this: Part<P, [T, U, V, W], 'this'>,
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cccC: <
    T extends Part<P, [T, U, V, W], 'constraint', 0>,
    U extends Part<P, [T, U, V, W], 'constraint', 1>,
    V extends Part<P, [T, U, V, W], 'constraint', 2>,
    W extends Part<P, [T, U, V, W], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
  >(
    this: Part<P, [T, U, V, W], 'this'>,
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cccc: <
    T extends Part<P, [T, U, V, W], 'constraint', 0>,
    U extends Part<P, [T, U, V, W], 'constraint', 1>,
    V extends Part<P, [T, U, V, W], 'constraint', 2>,
    W extends Part<P, [T, U, V, W], 'constraint', 3>,
  >(
    this: Part<P, [T, U, V, W], 'this'>,
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  CCCCC: <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0> = Part<P, [], 'default', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4> = Part<P, [T, U, V, W], 'default', 4>,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cCCCC: <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4> = Part<P, [T, U, V, W], 'default', 4>,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccCCC: <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4> = Part<P, [T, U, V, W], 'default', 4>,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cccCC: <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4> = Part<P, [T, U, V, W], 'default', 4>,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccccC: <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4> = Part<P, [T, U, V, W], 'default', 4>,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccccc: <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4>,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cccccc: <
    T extends Part<P, [T, U, V, W, X, Y], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X, Y], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X, Y], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X, Y], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X, Y], 'constraint', 4>,
    Y extends Part<P, [T, U, V, W, X, Y], 'constraint', 5>,
  >(
    this: Part<P, [T, U, V, W, X, Y], 'this'>,
    ...args: Part<P, [T, U, V, W, X, Y], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y], 'returnType'>;
  ccccccc: <
    T extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 4>,
    Y extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 5>,
    Z extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 6>,
  >(
    this: Part<P, [T, U, V, W, X, Y, Z], 'this'>,
    ...args: Part<P, [T, U, V, W, X, Y, Z], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z], 'returnType'>;
  cccccccc: <
    T extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 4>,
    Y extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 5>,
    Z extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 6>,
    A extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 7>,
  >(
    this: Part<P, [T, U, V, W, X, Y, Z, A], 'this'>,
    ...args: Part<P, [T, U, V, W, X, Y, Z, A], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A], 'returnType'>;
  ccccccccc: <
    T extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 4>,
    Y extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 5>,
    Z extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 6>,
    A extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 7>,
    B extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 8>,
  >(
    this: Part<P, [T, U, V, W, X, Y, Z, A, B], 'this'>,
    ...args: Part<P, [T, U, V, W, X, Y, Z, A, B], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A, B], 'returnType'>;
  cccccccccc: <
    T extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 4>,
    Y extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 5>,
    Z extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 6>,
    A extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 7>,
    B extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 8>,
    C extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 9>,
  >(
    this: Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'this'>,
    ...args: Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'returnType'>;
  u: <T>(this: Part<P, [T], 'this'>, ...args: Part<P, [T], 'parameters'>) => Part<P, [T], 'returnType'>;
  uu: <T, U>(this: Part<P, [T, U], 'this'>, ...args: Part<P, [T, U], 'parameters'>) => Part<P, [T, U], 'returnType'>;
}

export interface ConstructForms<P extends Plan> {
  C: new <T extends Part<P, [T], 'constraint', 0> = Part<P, [], 'default', 0>>(
    ...args: Part<P, [T], 'parameters'>
  ) => Part<P, [T], 'returnType'>;
  c: new <T extends Part<P, [T], 'constraint', 0>>(...args: Part<P, [T], 'parameters'>) => Part<P, [T], 'returnType'>;
  CC: new <
    T extends Part<P, [T, U], 'constraint', 0> = Part<P, [], 'default', 0>,
    U extends Part<P, [T, U], 'constraint', 1> = Part<P, [T], 'default', 1>,
  >(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  cC: new <
    T extends Part<P, [T, U], 'constraint', 0>,
    U extends Part<P, [T, U], 'constraint', 1> = Part<P, [T], 'default', 1>,
  >(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  cc: new <T extends Part<P, [T, U], 'constraint', 0>, U extends Part<P, [T, U], 'constraint', 1>>(
    ...args: Part<P, [T, U], 'parameters'>
  ) => Part<P, [T, U], 'returnType'>;
  CCC: new <
    T extends Part<P, [T, U, V], 'constraint', 0> = Part<P, [], 'default', 0>,
    U extends Part<P, [T, U, V], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  cCC: new <
    T extends Part<P, [T, U, V], 'constraint', 0>,
    U extends Part<P, [T, U, V], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  ccC: new <
    T extends Part<P, [T, U, V], 'constraint', 0>,
    U extends Part<P, [T, U, V], 'constraint', 1>,
    V extends Part<P, [T, U, V], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  ccc: new <
    T extends Part<P, [T, U, V], 'constraint', 0>,
    U extends Part<P, [T, U, V], 'constraint', 1>,
    V extends Part<P, [T, U, V], 'constraint', 2>,
  >(
    ...args: Part<P, [T, U, V], 'parameters'>
  ) => Part<P, [T, U, V], 'returnType'>;
  CCCC: new <
    T extends Part<P, [T, U, V, W], 'constraint', 0> = Part<P, [], 'default', 0>,
    U extends Part<P, [T, U, V, W], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V, W], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cCCC: new <
    T extends Part<P, [T, U, V, W], 'constraint', 0>,
    U extends Part<P, [T, U, V, W], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V, W], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  ccCC: new <
    T extends Part<P, [T, U, V, W], 'constraint', 0>,
    U extends Part<P, [T, U, V, W], 'constraint', 1>,
    V extends Part<P, [T, U, V, W], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cccC: new <
    T extends Part<P, [T, U, V, W], 'constraint', 0>,
    U extends Part<P, [T, U, V, W], 'constraint', 1>,
    V extends Part<P, [T, U, V, W], 'constraint', 2>,
    W extends Part<P, [T, U, V, W], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  cccc: new <
    T extends Part<P, [T, U, V, W], 'constraint', 0>,
    U extends Part<P, [T, U, V, W], 'constraint', 1>,
    V extends Part<P, [T, U, V, W], 'constraint', 2>,
    W extends Part<P, [T, U, V, W], 'constraint', 3>,
  >(
    ...args: Part<P, [T, U, V, W], 'parameters'>
  ) => Part<P, [T, U, V, W], 'returnType'>;
  CCCCC: new <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0> = Part<P, [], 'default', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4> = Part<P, [T, U, V, W], 'default', 4>,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cCCCC: new <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1> = Part<P, [T], 'default', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4> = Part<P, [T, U, V, W], 'default', 4>,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccCCC: new <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2> = Part<P, [T, U], 'default', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4> = Part<P, [T, U, V, W], 'default', 4>,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cccCC: new <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3> = Part<P, [T, U, V], 'default', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4> = Part<P, [T, U, V, W], 'default', 4>,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccccC: new <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4> = Part<P, [T, U, V, W], 'default', 4>,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  ccccc: new <
    T extends Part<P, [T, U, V, W, X], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X], 'constraint', 4>,
  >(
    ...args: Part<P, [T, U, V, W, X], 'parameters'>
  ) => Part<P, [T, U, V, W, X], 'returnType'>;
  cccccc: new <
    T extends Part<P, [T, U, V, W, X, Y], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X, Y], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X, Y], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X, Y], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X, Y], 'constraint', 4>,
    Y extends Part<P, [T, U, V, W, X, Y], 'constraint', 5>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y], 'returnType'>;
  ccccccc: new <
    T extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 4>,
    Y extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 5>,
    Z extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 6>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y, Z], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z], 'returnType'>;
  cccccccc: new <
    T extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 4>,
    Y extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 5>,
    Z extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 6>,
    A extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 7>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y, Z, A], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A], 'returnType'>;
  ccccccccc: new <
    T extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 4>,
    Y extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 5>,
    Z extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 6>,
    A extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 7>,
    B extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 8>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y, Z, A, B], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A, B], 'returnType'>;
  cccccccccc: new <
    T extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 0>,
    U extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 1>,
    V extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 2>,
    W extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 3>,
    X extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 4>,
    Y extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 5>,
    Z extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 6>,
    A extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 7>,
    B extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 8>,
    C extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 9>,
  >(
    ...args: Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'parameters'>
  ) => Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'returnType'>;
  u: new <T>(...args: Part<P, [T], 'parameters'>) => Part<P, [T], 'returnType'>;
  U: new <T = Part<P, [], 'default', 0>>(...args: Part<P, [T], 'parameters'>) => Part<P, [T], 'returnType'>;
  uu: new <T, U>(...args: Part<P, [T, U], 'parameters'>) => Part<P, [T, U], 'returnType'>;
}

export interface GuardForms<P extends Plan> {
  0: {
    u: <T>(
      value: Part<P, [T], 'parameters'>[0],
      ...rest: Part<P, [T], 'rest', [0]>
    ) => value is Part<P, [T], 'guarded'>;
    c: <T extends Part<P, [T], 'constraint', 0>>(
      value: Part<P, [T], 'parameters'>[0],
      ...rest: Part<P, [T], 'rest', [0]>
    ) => value is Part<P, [T], 'guarded'>;
    cc: <T extends Part<P, [T, U], 'constraint', 0>, U extends Part<P, [T, U], 'constraint', 1>>(
      value: Part<P, [T, U], 'parameters'>[0],
      ...rest: Part<P, [T, U], 'rest', [0]>
    ) => value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends Part<P, [T, U, V], 'constraint', 0>,
      U extends Part<P, [T, U, V], 'constraint', 1>,
      V extends Part<P, [T, U, V], 'constraint', 2>,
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
    c: <T extends Part<P, [T], 'constraint', 0>>(
      arg0: Part<P, [T], 'parameters'>[0],
      value: Part<P, [T], 'parameters'>[1],
      ...rest: Part<P, [T], 'rest', [0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    cc: <T extends Part<P, [T, U], 'constraint', 0>, U extends Part<P, [T, U], 'constraint', 1>>(
      arg0: Part<P, [T, U], 'parameters'>[0],
      value: Part<P, [T, U], 'parameters'>[1],
      ...rest: Part<P, [T, U], 'rest', [0, 0]>
    ) => value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends Part<P, [T, U, V], 'constraint', 0>,
      U extends Part<P, [T, U, V], 'constraint', 1>,
      V extends Part<P, [T, U, V], 'constraint', 2>,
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
    c: <T extends Part<P, [T], 'constraint', 0>>(
      arg0: Part<P, [T], 'parameters'>[0],
      arg1: Part<P, [T], 'parameters'>[1],
      value: Part<P, [T], 'parameters'>[2],
      ...rest: Part<P, [T], 'rest', [0, 0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    cc: <T extends Part<P, [T, U], 'constraint', 0>, U extends Part<P, [T, U], 'constraint', 1>>(
      arg0: Part<P, [T, U], 'parameters'>[0],
      arg1: Part<P, [T, U], 'parameters'>[1],
      value: Part<P, [T, U], 'parameters'>[2],
      ...rest: Part<P, [T, U], 'rest', [0, 0, 0]>
    ) => value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends Part<P, [T, U, V], 'constraint', 0>,
      U extends Part<P, [T, U, V], 'constraint', 1>,
      V extends Part<P, [T, U, V], 'constraint', 2>,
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
    c: <T extends Part<P, [T], 'constraint', 0>>(
      arg0: Part<P, [T], 'parameters'>[0],
      arg1: Part<P, [T], 'parameters'>[1],
      arg2: Part<P, [T], 'parameters'>[2],
      value: Part<P, [T], 'parameters'>[3],
      ...rest: Part<P, [T], 'rest', [0, 0, 0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    cc: <T extends Part<P, [T, U], 'constraint', 0>, U extends Part<P, [T, U], 'constraint', 1>>(
      arg0: Part<P, [T, U], 'parameters'>[0],
      arg1: Part<P, [T, U], 'parameters'>[1],
      arg2: Part<P, [T, U], 'parameters'>[2],
      value: Part<P, [T, U], 'parameters'>[3],
      ...rest: Part<P, [T, U], 'rest', [0, 0, 0, 0]>
    ) => value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends Part<P, [T, U, V], 'constraint', 0>,
      U extends Part<P, [T, U, V], 'constraint', 1>,
      V extends Part<P, [T, U, V], 'constraint', 2>,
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
    c: <T extends Part<P, [T], 'constraint', 0>>(
      value: Part<P, [T], 'parameters'>[0],
      ...rest: Part<P, [T], 'rest', [0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    cc: <T extends Part<P, [T, U], 'constraint', 0>, U extends Part<P, [T, U], 'constraint', 1>>(
      value: Part<P, [T, U], 'parameters'>[0],
      ...rest: Part<P, [T, U], 'rest', [0]>
    ) => asserts value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends Part<P, [T, U, V], 'constraint', 0>,
      U extends Part<P, [T, U, V], 'constraint', 1>,
      V extends Part<P, [T, U, V], 'constraint', 2>,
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
    c: <T extends Part<P, [T], 'constraint', 0>>(
      arg0: Part<P, [T], 'parameters'>[0],
      value: Part<P, [T], 'parameters'>[1],
      ...rest: Part<P, [T], 'rest', [0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    cc: <T extends Part<P, [T, U], 'constraint', 0>, U extends Part<P, [T, U], 'constraint', 1>>(
      arg0: Part<P, [T, U], 'parameters'>[0],
      value: Part<P, [T, U], 'parameters'>[1],
      ...rest: Part<P, [T, U], 'rest', [0, 0]>
    ) => asserts value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends Part<P, [T, U, V], 'constraint', 0>,
      U extends Part<P, [T, U, V], 'constraint', 1>,
      V extends Part<P, [T, U, V], 'constraint', 2>,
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
    c: <T extends Part<P, [T], 'constraint', 0>>(
      arg0: Part<P, [T], 'parameters'>[0],
      arg1: Part<P, [T], 'parameters'>[1],
      value: Part<P, [T], 'parameters'>[2],
      ...rest: Part<P, [T], 'rest', [0, 0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    cc: <T extends Part<P, [T, U], 'constraint', 0>, U extends Part<P, [T, U], 'constraint', 1>>(
      arg0: Part<P, [T, U], 'parameters'>[0],
      arg1: Part<P, [T, U], 'parameters'>[1],
      value: Part<P, [T, U], 'parameters'>[2],
      ...rest: Part<P, [T, U], 'rest', [0, 0, 0]>
    ) => asserts value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends Part<P, [T, U, V], 'constraint', 0>,
      U extends Part<P, [T, U, V], 'constraint', 1>,
      V extends Part<P, [T, U, V], 'constraint', 2>,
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
    c: <T extends Part<P, [T], 'constraint', 0>>(
      arg0: Part<P, [T], 'parameters'>[0],
      arg1: Part<P, [T], 'parameters'>[1],
      arg2: Part<P, [T], 'parameters'>[2],
      value: Part<P, [T], 'parameters'>[3],
      ...rest: Part<P, [T], 'rest', [0, 0, 0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    cc: <T extends Part<P, [T, U], 'constraint', 0>, U extends Part<P, [T, U], 'constraint', 1>>(
      arg0: Part<P, [T, U], 'parameters'>[0],
      arg1: Part<P, [T, U], 'parameters'>[1],
      arg2: Part<P, [T, U], 'parameters'>[2],
      value: Part<P, [T, U], 'parameters'>[3],
      ...rest: Part<P, [T, U], 'rest', [0, 0, 0, 0]>
    ) => asserts value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends Part<P, [T, U, V], 'constraint', 0>,
      U extends Part<P, [T, U, V], 'constraint', 1>,
      V extends Part<P, [T, U, V], 'constraint', 2>,
    >(
      arg0: Part<P, [T, U, V], 'parameters'>[0],
      arg1: Part<P, [T, U, V], 'parameters'>[1],
      arg2: Part<P, [T, U, V], 'parameters'>[2],
      value: Part<P, [T, U, V], 'parameters'>[3],
      ...rest: Part<P, [T, U, V], 'rest', [0, 0, 0, 0]>
    ) => asserts value is Part<P, [T, U, V], 'guarded'>;
  };
}

// prettier-ignore
/** @ts-ignore A construct signature may not declare `this` (TS2681), but keeps it. One line, for one comment. */
export type ConstructThisForms<P extends Plan> = [never, new <T extends Part<P, [T], 'constraint', 0>>(this: Part<P, [T], 'this'>, ...args: Part<P, [T], 'parameters'>) => Part<P, [T], 'returnType'>, new <T extends Part<P, [T, U], 'constraint', 0>, U extends Part<P, [T, U], 'constraint', 1>>(this: Part<P, [T, U], 'this'>, ...args: Part<P, [T, U], 'parameters'>) => Part<P, [T, U], 'returnType'>, new <T extends Part<P, [T, U, V], 'constraint', 0>, U extends Part<P, [T, U, V], 'constraint', 1>, V extends Part<P, [T, U, V], 'constraint', 2>>(this: Part<P, [T, U, V], 'this'>, ...args: Part<P, [T, U, V], 'parameters'>) => Part<P, [T, U, V], 'returnType'>, new <T extends Part<P, [T, U, V, W], 'constraint', 0>, U extends Part<P, [T, U, V, W], 'constraint', 1>, V extends Part<P, [T, U, V, W], 'constraint', 2>, W extends Part<P, [T, U, V, W], 'constraint', 3>>(this: Part<P, [T, U, V, W], 'this'>, ...args: Part<P, [T, U, V, W], 'parameters'>) => Part<P, [T, U, V, W], 'returnType'>, new <T extends Part<P, [T, U, V, W, X], 'constraint', 0>, U extends Part<P, [T, U, V, W, X], 'constraint', 1>, V extends Part<P, [T, U, V, W, X], 'constraint', 2>, W extends Part<P, [T, U, V, W, X], 'constraint', 3>, X extends Part<P, [T, U, V, W, X], 'constraint', 4>>(this: Part<P, [T, U, V, W, X], 'this'>, ...args: Part<P, [T, U, V, W, X], 'parameters'>) => Part<P, [T, U, V, W, X], 'returnType'>, new <T extends Part<P, [T, U, V, W, X, Y], 'constraint', 0>, U extends Part<P, [T, U, V, W, X, Y], 'constraint', 1>, V extends Part<P, [T, U, V, W, X, Y], 'constraint', 2>, W extends Part<P, [T, U, V, W, X, Y], 'constraint', 3>, X extends Part<P, [T, U, V, W, X, Y], 'constraint', 4>, Y extends Part<P, [T, U, V, W, X, Y], 'constraint', 5>>(this: Part<P, [T, U, V, W, X, Y], 'this'>, ...args: Part<P, [T, U, V, W, X, Y], 'parameters'>) => Part<P, [T, U, V, W, X, Y], 'returnType'>, new <T extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 0>, U extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 1>, V extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 2>, W extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 3>, X extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 4>, Y extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 5>, Z extends Part<P, [T, U, V, W, X, Y, Z], 'constraint', 6>>(this: Part<P, [T, U, V, W, X, Y, Z], 'this'>, ...args: Part<P, [T, U, V, W, X, Y, Z], 'parameters'>) => Part<P, [T, U, V, W, X, Y, Z], 'returnType'>, new <T extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 0>, U extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 1>, V extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 2>, W extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 3>, X extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 4>, Y extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 5>, Z extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 6>, A extends Part<P, [T, U, V, W, X, Y, Z, A], 'constraint', 7>>(this: Part<P, [T, U, V, W, X, Y, Z, A], 'this'>, ...args: Part<P, [T, U, V, W, X, Y, Z, A], 'parameters'>) => Part<P, [T, U, V, W, X, Y, Z, A], 'returnType'>, new <T extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 0>, U extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 1>, V extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 2>, W extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 3>, X extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 4>, Y extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 5>, Z extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 6>, A extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 7>, B extends Part<P, [T, U, V, W, X, Y, Z, A, B], 'constraint', 8>>(this: Part<P, [T, U, V, W, X, Y, Z, A, B], 'this'>, ...args: Part<P, [T, U, V, W, X, Y, Z, A, B], 'parameters'>) => Part<P, [T, U, V, W, X, Y, Z, A, B], 'returnType'>, new <T extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 0>, U extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 1>, V extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 2>, W extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 3>, X extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 4>, Y extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 5>, Z extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 6>, A extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 7>, B extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 8>, C extends Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'constraint', 9>>(this: Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'this'>, ...args: Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'parameters'>) => Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'returnType'>];
