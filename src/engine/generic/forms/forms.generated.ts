// Written by `npm run generate` from scripts/forms.ts. Do not edit. blueprint.ts says how these are used.
import type { List } from '../../../basic/list.js';
import type { As, Gives, Part, Blueprint, Takes } from './blueprint.js';

export interface CallForms<P extends Blueprint, Slots extends List, Constraints extends List, Defaults extends List> {
  C: <T extends As<Constraints[0], Slots, [T]> = As<Defaults[0], Slots, []>>(...args: Takes<P, [T]>) => Gives<P, [T]>;
  c: <T extends As<Constraints[0], Slots, [T]>>(...args: Takes<P, [T]>) => Gives<P, [T]>;
  CC: <
    T extends As<Constraints[0], Slots, [T, U]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  cC: <
    T extends As<Constraints[0], Slots, [T, U]>,
    U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  cc: <T extends As<Constraints[0], Slots, [T, U]>, U extends As<Constraints[1], Slots, [T, U]>>(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  CCC: <
    T extends As<Constraints[0], Slots, [T, U, V]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  cCC: <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  ccC: <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  ccc: <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]>,
    V extends As<Constraints[2], Slots, [T, U, V]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  CCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]> = As<Defaults[3], Slots, [T, U, V]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  cCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]> = As<Defaults[3], Slots, [T, U, V]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  ccCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]> = As<Defaults[3], Slots, [T, U, V]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  cccC: <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]> = As<Defaults[3], Slots, [T, U, V]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  cccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  CCCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]> = As<Defaults[4], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  cCCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]> = As<Defaults[4], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  ccCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]> = As<Defaults[4], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  cccCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]> = As<Defaults[4], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  ccccC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]> = As<Defaults[4], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  ccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]>,
  >(
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  CCCCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y]> = As<Defaults[4], Slots, [T, U, V, W]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y]> = As<Defaults[5], Slots, [T, U, V, W, X]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y]>
  ) => Gives<P, [T, U, V, W, X, Y]>;
  cccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y]>
  ) => Gives<P, [T, U, V, W, X, Y]>;
  CCCCCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[4], Slots, [T, U, V, W]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[5], Slots, [T, U, V, W, X]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[6], Slots, [T, U, V, W, X, Y]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y, Z]>
  ) => Gives<P, [T, U, V, W, X, Y, Z]>;
  ccccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y, Z]>
  ) => Gives<P, [T, U, V, W, X, Y, Z]>;
  CCCCCCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[4], Slots, [T, U, V, W]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[5], Slots, [T, U, V, W, X]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[6], Slots, [T, U, V, W, X, Y]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[7], Slots, [T, U, V, W, X, Y, Z]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A]>;
  cccccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A]>;
  CCCCCCCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[4], Slots, [T, U, V, W]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[5], Slots, [T, U, V, W, X]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[6], Slots, [T, U, V, W, X, Y]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[7], Slots, [T, U, V, W, X, Y, Z]>,
    B extends As<Constraints[8], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[8], Slots, [T, U, V, W, X, Y, Z, A]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A, B]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A, B]>;
  ccccccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    B extends As<Constraints[8], Slots, [T, U, V, W, X, Y, Z, A, B]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A, B]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A, B]>;
  CCCCCCCCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[4], Slots, [T, U, V, W]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[5], Slots, [T, U, V, W, X]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[6], Slots, [T, U, V, W, X, Y]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[7], Slots, [T, U, V, W, X, Y, Z]>,
    B extends As<Constraints[8], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<
      Defaults[8],
      Slots,
      [T, U, V, W, X, Y, Z, A]
    >,
    C extends As<Constraints[9], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<
      Defaults[9],
      Slots,
      [T, U, V, W, X, Y, Z, A, B]
    >,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A, B, C]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A, B, C]>;
  cccccccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    B extends As<Constraints[8], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    C extends As<Constraints[9], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A, B, C]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A, B, C]>;
  U: <T = As<Defaults[0], Slots, []>>(...args: Takes<P, [T]>) => Gives<P, [T]>;
  u: <T>(...args: Takes<P, [T]>) => Gives<P, [T]>;
  V: <const T = As<Defaults[0], Slots, []>>(...args: Takes<P, [T]>) => Gives<P, [T]>;
  v: <const T>(...args: Takes<P, [T]>) => Gives<P, [T]>;
  CU: <T extends As<Constraints[0], Slots, [T, U]> = As<Defaults[0], Slots, []>, U = As<Defaults[1], Slots, [T]>>(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  cU: <T extends As<Constraints[0], Slots, [T, U]>, U = As<Defaults[1], Slots, [T]>>(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  cu: <T extends As<Constraints[0], Slots, [T, U]>, U>(...args: Takes<P, [T, U]>) => Gives<P, [T, U]>;
  UC: <T = As<Defaults[0], Slots, []>, U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>>(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  uC: <T, U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>>(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  uc: <T, U extends As<Constraints[1], Slots, [T, U]>>(...args: Takes<P, [T, U]>) => Gives<P, [T, U]>;
  UU: <T = As<Defaults[0], Slots, []>, U = As<Defaults[1], Slots, [T]>>(...args: Takes<P, [T, U]>) => Gives<P, [T, U]>;
  uU: <T, U = As<Defaults[1], Slots, [T]>>(...args: Takes<P, [T, U]>) => Gives<P, [T, U]>;
  uu: <T, U>(...args: Takes<P, [T, U]>) => Gives<P, [T, U]>;
  ccu: <T extends As<Constraints[0], Slots, [T, U, V]>, U extends As<Constraints[1], Slots, [T, U, V]>, V>(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  cuc: <T extends As<Constraints[0], Slots, [T, U, V]>, U, V extends As<Constraints[2], Slots, [T, U, V]>>(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  cuu: <T extends As<Constraints[0], Slots, [T, U, V]>, U, V>(...args: Takes<P, [T, U, V]>) => Gives<P, [T, U, V]>;
  ucc: <T, U extends As<Constraints[1], Slots, [T, U, V]>, V extends As<Constraints[2], Slots, [T, U, V]>>(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  ucu: <T, U extends As<Constraints[1], Slots, [T, U, V]>, V>(...args: Takes<P, [T, U, V]>) => Gives<P, [T, U, V]>;
  uuc: <T, U, V extends As<Constraints[2], Slots, [T, U, V]>>(...args: Takes<P, [T, U, V]>) => Gives<P, [T, U, V]>;
  uuu: <T, U, V>(...args: Takes<P, [T, U, V]>) => Gives<P, [T, U, V]>;
  uuuu: <T, U, V, W>(...args: Takes<P, [T, U, V, W]>) => Gives<P, [T, U, V, W]>;
  uuuuu: <T, U, V, W, X>(...args: Takes<P, [T, U, V, W, X]>) => Gives<P, [T, U, V, W, X]>;
  uuuuuu: <T, U, V, W, X, Y>(...args: Takes<P, [T, U, V, W, X, Y]>) => Gives<P, [T, U, V, W, X, Y]>;
  uuuuuuu: <T, U, V, W, X, Y, Z>(...args: Takes<P, [T, U, V, W, X, Y, Z]>) => Gives<P, [T, U, V, W, X, Y, Z]>;
  uuuuuuuu: <T, U, V, W, X, Y, Z, A>(...args: Takes<P, [T, U, V, W, X, Y, Z, A]>) => Gives<P, [T, U, V, W, X, Y, Z, A]>;
  uuuuuuuuu: <T, U, V, W, X, Y, Z, A, B>(
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A, B]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A, B]>;
  uuuuuuuuuu: <T, U, V, W, X, Y, Z, A, B, C>(
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A, B, C]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A, B, C]>;
  K: <const T extends As<Constraints[0], Slots, [T]> = As<Defaults[0], Slots, []>>(
    ...args: Takes<P, [T]>
  ) => Gives<P, [T]>;
  k: <const T extends As<Constraints[0], Slots, [T]>>(...args: Takes<P, [T]>) => Gives<P, [T]>;
  CK: <
    T extends As<Constraints[0], Slots, [T, U]> = As<Defaults[0], Slots, []>,
    const U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  cK: <
    T extends As<Constraints[0], Slots, [T, U]>,
    const U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  ck: <T extends As<Constraints[0], Slots, [T, U]>, const U extends As<Constraints[1], Slots, [T, U]>>(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  KC: <
    const T extends As<Constraints[0], Slots, [T, U]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  kC: <
    const T extends As<Constraints[0], Slots, [T, U]>,
    U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  kc: <const T extends As<Constraints[0], Slots, [T, U]>, U extends As<Constraints[1], Slots, [T, U]>>(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  KK: <
    const T extends As<Constraints[0], Slots, [T, U]> = As<Defaults[0], Slots, []>,
    const U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  kK: <
    const T extends As<Constraints[0], Slots, [T, U]>,
    const U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  kk: <const T extends As<Constraints[0], Slots, [T, U]>, const U extends As<Constraints[1], Slots, [T, U]>>(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  CCK: <
    T extends As<Constraints[0], Slots, [T, U, V]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    const V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  cCK: <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    const V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  ccK: <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]>,
    const V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  cck: <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]>,
    const V extends As<Constraints[2], Slots, [T, U, V]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  CKC: <
    T extends As<Constraints[0], Slots, [T, U, V]> = As<Defaults[0], Slots, []>,
    const U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  cKC: <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    const U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  ckC: <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    const U extends As<Constraints[1], Slots, [T, U, V]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  ckc: <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    const U extends As<Constraints[1], Slots, [T, U, V]>,
    V extends As<Constraints[2], Slots, [T, U, V]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  CKK: <
    T extends As<Constraints[0], Slots, [T, U, V]> = As<Defaults[0], Slots, []>,
    const U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    const V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  cKK: <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    const U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    const V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  ckK: <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    const U extends As<Constraints[1], Slots, [T, U, V]>,
    const V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  ckk: <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    const U extends As<Constraints[1], Slots, [T, U, V]>,
    const V extends As<Constraints[2], Slots, [T, U, V]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  KCC: <
    const T extends As<Constraints[0], Slots, [T, U, V]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  kCC: <
    const T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  kcC: <
    const T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  kcc: <
    const T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]>,
    V extends As<Constraints[2], Slots, [T, U, V]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  KCK: <
    const T extends As<Constraints[0], Slots, [T, U, V]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    const V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  kCK: <
    const T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    const V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  kcK: <
    const T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]>,
    const V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  kck: <
    const T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]>,
    const V extends As<Constraints[2], Slots, [T, U, V]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  KKC: <
    const T extends As<Constraints[0], Slots, [T, U, V]> = As<Defaults[0], Slots, []>,
    const U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  kKC: <
    const T extends As<Constraints[0], Slots, [T, U, V]>,
    const U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  kkC: <
    const T extends As<Constraints[0], Slots, [T, U, V]>,
    const U extends As<Constraints[1], Slots, [T, U, V]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  kkc: <
    const T extends As<Constraints[0], Slots, [T, U, V]>,
    const U extends As<Constraints[1], Slots, [T, U, V]>,
    V extends As<Constraints[2], Slots, [T, U, V]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  KKK: <
    const T extends As<Constraints[0], Slots, [T, U, V]> = As<Defaults[0], Slots, []>,
    const U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    const V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  kKK: <
    const T extends As<Constraints[0], Slots, [T, U, V]>,
    const U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    const V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  kkK: <
    const T extends As<Constraints[0], Slots, [T, U, V]>,
    const U extends As<Constraints[1], Slots, [T, U, V]>,
    const V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  kkk: <
    const T extends As<Constraints[0], Slots, [T, U, V]>,
    const U extends As<Constraints[1], Slots, [T, U, V]>,
    const V extends As<Constraints[2], Slots, [T, U, V]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  ccck: <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]>,
    const W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  cckc: <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    const V extends As<Constraints[2], Slots, [T, U, V, W]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  cckk: <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    const V extends As<Constraints[2], Slots, [T, U, V, W]>,
    const W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  ckcc: <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    const U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  ckck: <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    const U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]>,
    const W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  ckkc: <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    const U extends As<Constraints[1], Slots, [T, U, V, W]>,
    const V extends As<Constraints[2], Slots, [T, U, V, W]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  ckkk: <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    const U extends As<Constraints[1], Slots, [T, U, V, W]>,
    const V extends As<Constraints[2], Slots, [T, U, V, W]>,
    const W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  kccc: <
    const T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  kcck: <
    const T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]>,
    const W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  kckc: <
    const T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    const V extends As<Constraints[2], Slots, [T, U, V, W]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  kckk: <
    const T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    const V extends As<Constraints[2], Slots, [T, U, V, W]>,
    const W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  kkcc: <
    const T extends As<Constraints[0], Slots, [T, U, V, W]>,
    const U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  kkck: <
    const T extends As<Constraints[0], Slots, [T, U, V, W]>,
    const U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]>,
    const W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  kkkc: <
    const T extends As<Constraints[0], Slots, [T, U, V, W]>,
    const U extends As<Constraints[1], Slots, [T, U, V, W]>,
    const V extends As<Constraints[2], Slots, [T, U, V, W]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  kkkk: <
    const T extends As<Constraints[0], Slots, [T, U, V, W]>,
    const U extends As<Constraints[1], Slots, [T, U, V, W]>,
    const V extends As<Constraints[2], Slots, [T, U, V, W]>,
    const W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
}

export interface ThisForms<P extends Blueprint, Slots extends List, Constraints extends List, Defaults extends List> {
  C: <T extends As<Constraints[0], Slots, [T]> = As<Defaults[0], Slots, []>>(
    this: Part<P, [T], 'this'>,
    ...args: Takes<P, [T]>
  ) => Gives<P, [T]>;
  c: <T extends As<Constraints[0], Slots, [T]>>(this: Part<P, [T], 'this'>, ...args: Takes<P, [T]>) => Gives<P, [T]>;
  CC: <
    T extends As<Constraints[0], Slots, [T, U]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    this: Part<P, [T, U], 'this'>,
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  cC: <
    T extends As<Constraints[0], Slots, [T, U]>,
    U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    this: Part<P, [T, U], 'this'>,
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  cc: <T extends As<Constraints[0], Slots, [T, U]>, U extends As<Constraints[1], Slots, [T, U]>>(
    this: Part<P, [T, U], 'this'>,
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  CCC: <
    T extends As<Constraints[0], Slots, [T, U, V]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    this: Part<P, [T, U, V], 'this'>,
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  cCC: <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    this: Part<P, [T, U, V], 'this'>,
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  ccC: <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    this: Part<P, [T, U, V], 'this'>,
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  ccc: <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]>,
    V extends As<Constraints[2], Slots, [T, U, V]>,
  >(
    this: Part<P, [T, U, V], 'this'>,
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  CCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]> = As<Defaults[3], Slots, [T, U, V]>,
  >(
    this: Part<P, [T, U, V, W], 'this'>,
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  cCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]> = As<Defaults[3], Slots, [T, U, V]>,
  >(
    this: Part<P, [T, U, V, W], 'this'>,
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  ccCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]> = As<Defaults[3], Slots, [T, U, V]>,
  >(
    this: Part<P, [T, U, V, W], 'this'>,
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  cccC: <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]> = As<Defaults[3], Slots, [T, U, V]>,
  >(
    this: Part<P, [T, U, V, W], 'this'>,
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  cccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    this: Part<P, [T, U, V, W], 'this'>,
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  CCCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]> = As<Defaults[4], Slots, [T, U, V, W]>,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  cCCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]> = As<Defaults[4], Slots, [T, U, V, W]>,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  ccCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]> = As<Defaults[4], Slots, [T, U, V, W]>,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  cccCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]> = As<Defaults[4], Slots, [T, U, V, W]>,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  ccccC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]> = As<Defaults[4], Slots, [T, U, V, W]>,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  ccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]>,
  >(
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  CCCCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y]> = As<Defaults[4], Slots, [T, U, V, W]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y]> = As<Defaults[5], Slots, [T, U, V, W, X]>,
  >(
    this: Part<P, [T, U, V, W, X, Y], 'this'>,
    ...args: Takes<P, [T, U, V, W, X, Y]>
  ) => Gives<P, [T, U, V, W, X, Y]>;
  cccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y]>,
  >(
    this: Part<P, [T, U, V, W, X, Y], 'this'>,
    ...args: Takes<P, [T, U, V, W, X, Y]>
  ) => Gives<P, [T, U, V, W, X, Y]>;
  CCCCCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[4], Slots, [T, U, V, W]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[5], Slots, [T, U, V, W, X]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[6], Slots, [T, U, V, W, X, Y]>,
  >(
    this: Part<P, [T, U, V, W, X, Y, Z], 'this'>,
    ...args: Takes<P, [T, U, V, W, X, Y, Z]>
  ) => Gives<P, [T, U, V, W, X, Y, Z]>;
  ccccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z]>,
  >(
    this: Part<P, [T, U, V, W, X, Y, Z], 'this'>,
    ...args: Takes<P, [T, U, V, W, X, Y, Z]>
  ) => Gives<P, [T, U, V, W, X, Y, Z]>;
  CCCCCCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[4], Slots, [T, U, V, W]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[5], Slots, [T, U, V, W, X]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[6], Slots, [T, U, V, W, X, Y]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[7], Slots, [T, U, V, W, X, Y, Z]>,
  >(
    this: Part<P, [T, U, V, W, X, Y, Z, A], 'this'>,
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A]>;
  cccccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A]>,
  >(
    this: Part<P, [T, U, V, W, X, Y, Z, A], 'this'>,
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A]>;
  CCCCCCCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[4], Slots, [T, U, V, W]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[5], Slots, [T, U, V, W, X]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[6], Slots, [T, U, V, W, X, Y]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[7], Slots, [T, U, V, W, X, Y, Z]>,
    B extends As<Constraints[8], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[8], Slots, [T, U, V, W, X, Y, Z, A]>,
  >(
    this: Part<P, [T, U, V, W, X, Y, Z, A, B], 'this'>,
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A, B]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A, B]>;
  ccccccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    B extends As<Constraints[8], Slots, [T, U, V, W, X, Y, Z, A, B]>,
  >(
    this: Part<P, [T, U, V, W, X, Y, Z, A, B], 'this'>,
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A, B]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A, B]>;
  CCCCCCCCCC: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[4], Slots, [T, U, V, W]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[5], Slots, [T, U, V, W, X]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[6], Slots, [T, U, V, W, X, Y]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[7], Slots, [T, U, V, W, X, Y, Z]>,
    B extends As<Constraints[8], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<
      Defaults[8],
      Slots,
      [T, U, V, W, X, Y, Z, A]
    >,
    C extends As<Constraints[9], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<
      Defaults[9],
      Slots,
      [T, U, V, W, X, Y, Z, A, B]
    >,
  >(
    this: Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'this'>,
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A, B, C]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A, B, C]>;
  cccccccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    B extends As<Constraints[8], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    C extends As<Constraints[9], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
  >(
    this: Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'this'>,
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A, B, C]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A, B, C]>;
  u: <T>(this: Part<P, [T], 'this'>, ...args: Takes<P, [T]>) => Gives<P, [T]>;
  uu: <T, U>(this: Part<P, [T, U], 'this'>, ...args: Takes<P, [T, U]>) => Gives<P, [T, U]>;
  K: <const T extends As<Constraints[0], Slots, [T]> = As<Defaults[0], Slots, []>>(
    this: Part<P, [T], 'this'>,
    ...args: Takes<P, [T]>
  ) => Gives<P, [T]>;
  k: <const T extends As<Constraints[0], Slots, [T]>>(
    this: Part<P, [T], 'this'>,
    ...args: Takes<P, [T]>
  ) => Gives<P, [T]>;
  CK: <
    T extends As<Constraints[0], Slots, [T, U]> = As<Defaults[0], Slots, []>,
    const U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    this: Part<P, [T, U], 'this'>,
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  cK: <
    T extends As<Constraints[0], Slots, [T, U]>,
    const U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    this: Part<P, [T, U], 'this'>,
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  ck: <T extends As<Constraints[0], Slots, [T, U]>, const U extends As<Constraints[1], Slots, [T, U]>>(
    this: Part<P, [T, U], 'this'>,
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  KC: <
    const T extends As<Constraints[0], Slots, [T, U]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    this: Part<P, [T, U], 'this'>,
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  kC: <
    const T extends As<Constraints[0], Slots, [T, U]>,
    U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    this: Part<P, [T, U], 'this'>,
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  kc: <const T extends As<Constraints[0], Slots, [T, U]>, U extends As<Constraints[1], Slots, [T, U]>>(
    this: Part<P, [T, U], 'this'>,
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  KK: <
    const T extends As<Constraints[0], Slots, [T, U]> = As<Defaults[0], Slots, []>,
    const U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    this: Part<P, [T, U], 'this'>,
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  kK: <
    const T extends As<Constraints[0], Slots, [T, U]>,
    const U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    this: Part<P, [T, U], 'this'>,
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  kk: <const T extends As<Constraints[0], Slots, [T, U]>, const U extends As<Constraints[1], Slots, [T, U]>>(
    this: Part<P, [T, U], 'this'>,
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
}

export interface ConstructForms<
  P extends Blueprint,
  Slots extends List,
  Constraints extends List,
  Defaults extends List,
> {
  C: new <T extends As<Constraints[0], Slots, [T]> = As<Defaults[0], Slots, []>>(
    ...args: Takes<P, [T]>
  ) => Gives<P, [T]>;
  c: new <T extends As<Constraints[0], Slots, [T]>>(...args: Takes<P, [T]>) => Gives<P, [T]>;
  CC: new <
    T extends As<Constraints[0], Slots, [T, U]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  cC: new <
    T extends As<Constraints[0], Slots, [T, U]>,
    U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  cc: new <T extends As<Constraints[0], Slots, [T, U]>, U extends As<Constraints[1], Slots, [T, U]>>(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  CCC: new <
    T extends As<Constraints[0], Slots, [T, U, V]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  cCC: new <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  ccC: new <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]>,
    V extends As<Constraints[2], Slots, [T, U, V]> = As<Defaults[2], Slots, [T, U]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  ccc: new <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]>,
    V extends As<Constraints[2], Slots, [T, U, V]>,
  >(
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  CCCC: new <
    T extends As<Constraints[0], Slots, [T, U, V, W]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]> = As<Defaults[3], Slots, [T, U, V]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  cCCC: new <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]> = As<Defaults[3], Slots, [T, U, V]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  ccCC: new <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]> = As<Defaults[3], Slots, [T, U, V]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  cccC: new <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]> = As<Defaults[3], Slots, [T, U, V]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  cccc: new <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  CCCCC: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]> = As<Defaults[4], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  cCCCC: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]> = As<Defaults[4], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  ccCCC: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]> = As<Defaults[4], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  cccCC: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]> = As<Defaults[4], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  ccccC: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]> = As<Defaults[4], Slots, [T, U, V, W]>,
  >(
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  ccccc: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]>,
  >(
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  CCCCCC: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y]> = As<Defaults[4], Slots, [T, U, V, W]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y]> = As<Defaults[5], Slots, [T, U, V, W, X]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y]>
  ) => Gives<P, [T, U, V, W, X, Y]>;
  cccccc: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y]>
  ) => Gives<P, [T, U, V, W, X, Y]>;
  CCCCCCC: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[4], Slots, [T, U, V, W]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[5], Slots, [T, U, V, W, X]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z]> = As<Defaults[6], Slots, [T, U, V, W, X, Y]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y, Z]>
  ) => Gives<P, [T, U, V, W, X, Y, Z]>;
  ccccccc: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y, Z]>
  ) => Gives<P, [T, U, V, W, X, Y, Z]>;
  CCCCCCCC: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[4], Slots, [T, U, V, W]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[5], Slots, [T, U, V, W, X]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[6], Slots, [T, U, V, W, X, Y]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A]> = As<Defaults[7], Slots, [T, U, V, W, X, Y, Z]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A]>;
  cccccccc: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A]>;
  CCCCCCCCC: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[4], Slots, [T, U, V, W]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[5], Slots, [T, U, V, W, X]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[6], Slots, [T, U, V, W, X, Y]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[7], Slots, [T, U, V, W, X, Y, Z]>,
    B extends As<Constraints[8], Slots, [T, U, V, W, X, Y, Z, A, B]> = As<Defaults[8], Slots, [T, U, V, W, X, Y, Z, A]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A, B]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A, B]>;
  ccccccccc: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    B extends As<Constraints[8], Slots, [T, U, V, W, X, Y, Z, A, B]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A, B]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A, B]>;
  CCCCCCCCCC: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[1], Slots, [T]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[2], Slots, [T, U]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[3], Slots, [T, U, V]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[4], Slots, [T, U, V, W]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[5], Slots, [T, U, V, W, X]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[6], Slots, [T, U, V, W, X, Y]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<Defaults[7], Slots, [T, U, V, W, X, Y, Z]>,
    B extends As<Constraints[8], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<
      Defaults[8],
      Slots,
      [T, U, V, W, X, Y, Z, A]
    >,
    C extends As<Constraints[9], Slots, [T, U, V, W, X, Y, Z, A, B, C]> = As<
      Defaults[9],
      Slots,
      [T, U, V, W, X, Y, Z, A, B]
    >,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A, B, C]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A, B, C]>;
  cccccccccc: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    B extends As<Constraints[8], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    C extends As<Constraints[9], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
  >(
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A, B, C]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A, B, C]>;
  u: new <T>(...args: Takes<P, [T]>) => Gives<P, [T]>;
  U: new <T = As<Defaults[0], Slots, []>>(...args: Takes<P, [T]>) => Gives<P, [T]>;
  uu: new <T, U>(...args: Takes<P, [T, U]>) => Gives<P, [T, U]>;
  K: new <const T extends As<Constraints[0], Slots, [T]> = As<Defaults[0], Slots, []>>(
    ...args: Takes<P, [T]>
  ) => Gives<P, [T]>;
  k: new <const T extends As<Constraints[0], Slots, [T]>>(...args: Takes<P, [T]>) => Gives<P, [T]>;
  CK: new <
    T extends As<Constraints[0], Slots, [T, U]> = As<Defaults[0], Slots, []>,
    const U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  cK: new <
    T extends As<Constraints[0], Slots, [T, U]>,
    const U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  ck: new <T extends As<Constraints[0], Slots, [T, U]>, const U extends As<Constraints[1], Slots, [T, U]>>(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  KC: new <
    const T extends As<Constraints[0], Slots, [T, U]> = As<Defaults[0], Slots, []>,
    U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  kC: new <
    const T extends As<Constraints[0], Slots, [T, U]>,
    U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  kc: new <const T extends As<Constraints[0], Slots, [T, U]>, U extends As<Constraints[1], Slots, [T, U]>>(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  KK: new <
    const T extends As<Constraints[0], Slots, [T, U]> = As<Defaults[0], Slots, []>,
    const U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  kK: new <
    const T extends As<Constraints[0], Slots, [T, U]>,
    const U extends As<Constraints[1], Slots, [T, U]> = As<Defaults[1], Slots, [T]>,
  >(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  kk: new <const T extends As<Constraints[0], Slots, [T, U]>, const U extends As<Constraints[1], Slots, [T, U]>>(
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
}

export interface ConstructThisForms<P extends Blueprint, Slots extends List, Constraints extends List> {
  c: new <T extends As<Constraints[0], Slots, [T]>>(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T], 'this'>,
    ...args: Takes<P, [T]>
  ) => Gives<P, [T]>;
  cc: new <T extends As<Constraints[0], Slots, [T, U]>, U extends As<Constraints[1], Slots, [T, U]>>(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U], 'this'>,
    ...args: Takes<P, [T, U]>
  ) => Gives<P, [T, U]>;
  ccc: new <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]>,
    V extends As<Constraints[2], Slots, [T, U, V]>,
  >(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U, V], 'this'>,
    ...args: Takes<P, [T, U, V]>
  ) => Gives<P, [T, U, V]>;
  cccc: new <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U, V, W], 'this'>,
    ...args: Takes<P, [T, U, V, W]>
  ) => Gives<P, [T, U, V, W]>;
  ccccc: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]>,
  >(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U, V, W, X], 'this'>,
    ...args: Takes<P, [T, U, V, W, X]>
  ) => Gives<P, [T, U, V, W, X]>;
  cccccc: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y]>,
  >(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U, V, W, X, Y], 'this'>,
    ...args: Takes<P, [T, U, V, W, X, Y]>
  ) => Gives<P, [T, U, V, W, X, Y]>;
  ccccccc: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z]>,
  >(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U, V, W, X, Y, Z], 'this'>,
    ...args: Takes<P, [T, U, V, W, X, Y, Z]>
  ) => Gives<P, [T, U, V, W, X, Y, Z]>;
  cccccccc: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A]>,
  >(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U, V, W, X, Y, Z, A], 'this'>,
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A]>;
  ccccccccc: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    B extends As<Constraints[8], Slots, [T, U, V, W, X, Y, Z, A, B]>,
  >(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U, V, W, X, Y, Z, A, B], 'this'>,
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A, B]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A, B]>;
  cccccccccc: new <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    B extends As<Constraints[8], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    C extends As<Constraints[9], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
  >(
    /** @ts-ignore TS2681, as in Receiving. */
    this: Part<P, [T, U, V, W, X, Y, Z, A, B, C], 'this'>,
    ...args: Takes<P, [T, U, V, W, X, Y, Z, A, B, C]>
  ) => Gives<P, [T, U, V, W, X, Y, Z, A, B, C]>;
}

export interface ResultForms<P extends Blueprint, Slots extends List, Constraints extends List> {
  c: <T extends As<Constraints[0], Slots, [T]>>() => Gives<P, [T]>;
  cc: <T extends As<Constraints[0], Slots, [T, U]>, U extends As<Constraints[1], Slots, [T, U]>>() => Gives<P, [T, U]>;
  ccc: <
    T extends As<Constraints[0], Slots, [T, U, V]>,
    U extends As<Constraints[1], Slots, [T, U, V]>,
    V extends As<Constraints[2], Slots, [T, U, V]>,
  >() => Gives<P, [T, U, V]>;
  cccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W]>,
    U extends As<Constraints[1], Slots, [T, U, V, W]>,
    V extends As<Constraints[2], Slots, [T, U, V, W]>,
    W extends As<Constraints[3], Slots, [T, U, V, W]>,
  >() => Gives<P, [T, U, V, W]>;
  ccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X]>,
  >() => Gives<P, [T, U, V, W, X]>;
  cccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y]>,
  >() => Gives<P, [T, U, V, W, X, Y]>;
  ccccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z]>,
  >() => Gives<P, [T, U, V, W, X, Y, Z]>;
  cccccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A]>,
  >() => Gives<P, [T, U, V, W, X, Y, Z, A]>;
  ccccccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A, B]>,
    B extends As<Constraints[8], Slots, [T, U, V, W, X, Y, Z, A, B]>,
  >() => Gives<P, [T, U, V, W, X, Y, Z, A, B]>;
  cccccccccc: <
    T extends As<Constraints[0], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    U extends As<Constraints[1], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    V extends As<Constraints[2], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    W extends As<Constraints[3], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    X extends As<Constraints[4], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    Y extends As<Constraints[5], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    Z extends As<Constraints[6], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    A extends As<Constraints[7], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    B extends As<Constraints[8], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
    C extends As<Constraints[9], Slots, [T, U, V, W, X, Y, Z, A, B, C]>,
  >() => Gives<P, [T, U, V, W, X, Y, Z, A, B, C]>;
}

export interface GuardForms<P extends Blueprint, Slots extends List, Constraints extends List> {
  0: {
    u: <T>(value: Takes<P, [T]>[0], ...rest: Part<P, [T], 'rest', [0]>) => value is Part<P, [T], 'guarded'>;
    k: <const T extends As<Constraints[0], Slots, [T]>>(
      value: Takes<P, [T]>[0],
      ...rest: Part<P, [T], 'rest', [0]>
    ) => value is Part<P, [T], 'guarded'>;
    c: <T extends As<Constraints[0], Slots, [T]>>(
      value: Takes<P, [T]>[0],
      ...rest: Part<P, [T], 'rest', [0]>
    ) => value is Part<P, [T], 'guarded'>;
    cc: <T extends As<Constraints[0], Slots, [T, U]>, U extends As<Constraints[1], Slots, [T, U]>>(
      value: Takes<P, [T, U]>[0],
      ...rest: Part<P, [T, U], 'rest', [0]>
    ) => value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends As<Constraints[0], Slots, [T, U, V]>,
      U extends As<Constraints[1], Slots, [T, U, V]>,
      V extends As<Constraints[2], Slots, [T, U, V]>,
    >(
      value: Takes<P, [T, U, V]>[0],
      ...rest: Part<P, [T, U, V], 'rest', [0]>
    ) => value is Part<P, [T, U, V], 'guarded'>;
  };
  1: {
    u: <T>(
      arg0: Takes<P, [T]>[0],
      value: Takes<P, [T]>[1],
      ...rest: Part<P, [T], 'rest', [0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    k: <const T extends As<Constraints[0], Slots, [T]>>(
      arg0: Takes<P, [T]>[0],
      value: Takes<P, [T]>[1],
      ...rest: Part<P, [T], 'rest', [0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    c: <T extends As<Constraints[0], Slots, [T]>>(
      arg0: Takes<P, [T]>[0],
      value: Takes<P, [T]>[1],
      ...rest: Part<P, [T], 'rest', [0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    cc: <T extends As<Constraints[0], Slots, [T, U]>, U extends As<Constraints[1], Slots, [T, U]>>(
      arg0: Takes<P, [T, U]>[0],
      value: Takes<P, [T, U]>[1],
      ...rest: Part<P, [T, U], 'rest', [0, 0]>
    ) => value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends As<Constraints[0], Slots, [T, U, V]>,
      U extends As<Constraints[1], Slots, [T, U, V]>,
      V extends As<Constraints[2], Slots, [T, U, V]>,
    >(
      arg0: Takes<P, [T, U, V]>[0],
      value: Takes<P, [T, U, V]>[1],
      ...rest: Part<P, [T, U, V], 'rest', [0, 0]>
    ) => value is Part<P, [T, U, V], 'guarded'>;
  };
  2: {
    u: <T>(
      arg0: Takes<P, [T]>[0],
      arg1: Takes<P, [T]>[1],
      value: Takes<P, [T]>[2],
      ...rest: Part<P, [T], 'rest', [0, 0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    k: <const T extends As<Constraints[0], Slots, [T]>>(
      arg0: Takes<P, [T]>[0],
      arg1: Takes<P, [T]>[1],
      value: Takes<P, [T]>[2],
      ...rest: Part<P, [T], 'rest', [0, 0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    c: <T extends As<Constraints[0], Slots, [T]>>(
      arg0: Takes<P, [T]>[0],
      arg1: Takes<P, [T]>[1],
      value: Takes<P, [T]>[2],
      ...rest: Part<P, [T], 'rest', [0, 0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    cc: <T extends As<Constraints[0], Slots, [T, U]>, U extends As<Constraints[1], Slots, [T, U]>>(
      arg0: Takes<P, [T, U]>[0],
      arg1: Takes<P, [T, U]>[1],
      value: Takes<P, [T, U]>[2],
      ...rest: Part<P, [T, U], 'rest', [0, 0, 0]>
    ) => value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends As<Constraints[0], Slots, [T, U, V]>,
      U extends As<Constraints[1], Slots, [T, U, V]>,
      V extends As<Constraints[2], Slots, [T, U, V]>,
    >(
      arg0: Takes<P, [T, U, V]>[0],
      arg1: Takes<P, [T, U, V]>[1],
      value: Takes<P, [T, U, V]>[2],
      ...rest: Part<P, [T, U, V], 'rest', [0, 0, 0]>
    ) => value is Part<P, [T, U, V], 'guarded'>;
  };
  3: {
    u: <T>(
      arg0: Takes<P, [T]>[0],
      arg1: Takes<P, [T]>[1],
      arg2: Takes<P, [T]>[2],
      value: Takes<P, [T]>[3],
      ...rest: Part<P, [T], 'rest', [0, 0, 0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    k: <const T extends As<Constraints[0], Slots, [T]>>(
      arg0: Takes<P, [T]>[0],
      arg1: Takes<P, [T]>[1],
      arg2: Takes<P, [T]>[2],
      value: Takes<P, [T]>[3],
      ...rest: Part<P, [T], 'rest', [0, 0, 0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    c: <T extends As<Constraints[0], Slots, [T]>>(
      arg0: Takes<P, [T]>[0],
      arg1: Takes<P, [T]>[1],
      arg2: Takes<P, [T]>[2],
      value: Takes<P, [T]>[3],
      ...rest: Part<P, [T], 'rest', [0, 0, 0, 0]>
    ) => value is Part<P, [T], 'guarded'>;
    cc: <T extends As<Constraints[0], Slots, [T, U]>, U extends As<Constraints[1], Slots, [T, U]>>(
      arg0: Takes<P, [T, U]>[0],
      arg1: Takes<P, [T, U]>[1],
      arg2: Takes<P, [T, U]>[2],
      value: Takes<P, [T, U]>[3],
      ...rest: Part<P, [T, U], 'rest', [0, 0, 0, 0]>
    ) => value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends As<Constraints[0], Slots, [T, U, V]>,
      U extends As<Constraints[1], Slots, [T, U, V]>,
      V extends As<Constraints[2], Slots, [T, U, V]>,
    >(
      arg0: Takes<P, [T, U, V]>[0],
      arg1: Takes<P, [T, U, V]>[1],
      arg2: Takes<P, [T, U, V]>[2],
      value: Takes<P, [T, U, V]>[3],
      ...rest: Part<P, [T, U, V], 'rest', [0, 0, 0, 0]>
    ) => value is Part<P, [T, U, V], 'guarded'>;
  };
}

export interface AssertionForms<P extends Blueprint, Slots extends List, Constraints extends List> {
  0: {
    u: <T>(value: Takes<P, [T]>[0], ...rest: Part<P, [T], 'rest', [0]>) => asserts value is Part<P, [T], 'guarded'>;
    k: <const T extends As<Constraints[0], Slots, [T]>>(
      value: Takes<P, [T]>[0],
      ...rest: Part<P, [T], 'rest', [0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    c: <T extends As<Constraints[0], Slots, [T]>>(
      value: Takes<P, [T]>[0],
      ...rest: Part<P, [T], 'rest', [0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    cc: <T extends As<Constraints[0], Slots, [T, U]>, U extends As<Constraints[1], Slots, [T, U]>>(
      value: Takes<P, [T, U]>[0],
      ...rest: Part<P, [T, U], 'rest', [0]>
    ) => asserts value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends As<Constraints[0], Slots, [T, U, V]>,
      U extends As<Constraints[1], Slots, [T, U, V]>,
      V extends As<Constraints[2], Slots, [T, U, V]>,
    >(
      value: Takes<P, [T, U, V]>[0],
      ...rest: Part<P, [T, U, V], 'rest', [0]>
    ) => asserts value is Part<P, [T, U, V], 'guarded'>;
  };
  1: {
    u: <T>(
      arg0: Takes<P, [T]>[0],
      value: Takes<P, [T]>[1],
      ...rest: Part<P, [T], 'rest', [0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    k: <const T extends As<Constraints[0], Slots, [T]>>(
      arg0: Takes<P, [T]>[0],
      value: Takes<P, [T]>[1],
      ...rest: Part<P, [T], 'rest', [0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    c: <T extends As<Constraints[0], Slots, [T]>>(
      arg0: Takes<P, [T]>[0],
      value: Takes<P, [T]>[1],
      ...rest: Part<P, [T], 'rest', [0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    cc: <T extends As<Constraints[0], Slots, [T, U]>, U extends As<Constraints[1], Slots, [T, U]>>(
      arg0: Takes<P, [T, U]>[0],
      value: Takes<P, [T, U]>[1],
      ...rest: Part<P, [T, U], 'rest', [0, 0]>
    ) => asserts value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends As<Constraints[0], Slots, [T, U, V]>,
      U extends As<Constraints[1], Slots, [T, U, V]>,
      V extends As<Constraints[2], Slots, [T, U, V]>,
    >(
      arg0: Takes<P, [T, U, V]>[0],
      value: Takes<P, [T, U, V]>[1],
      ...rest: Part<P, [T, U, V], 'rest', [0, 0]>
    ) => asserts value is Part<P, [T, U, V], 'guarded'>;
  };
  2: {
    u: <T>(
      arg0: Takes<P, [T]>[0],
      arg1: Takes<P, [T]>[1],
      value: Takes<P, [T]>[2],
      ...rest: Part<P, [T], 'rest', [0, 0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    k: <const T extends As<Constraints[0], Slots, [T]>>(
      arg0: Takes<P, [T]>[0],
      arg1: Takes<P, [T]>[1],
      value: Takes<P, [T]>[2],
      ...rest: Part<P, [T], 'rest', [0, 0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    c: <T extends As<Constraints[0], Slots, [T]>>(
      arg0: Takes<P, [T]>[0],
      arg1: Takes<P, [T]>[1],
      value: Takes<P, [T]>[2],
      ...rest: Part<P, [T], 'rest', [0, 0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    cc: <T extends As<Constraints[0], Slots, [T, U]>, U extends As<Constraints[1], Slots, [T, U]>>(
      arg0: Takes<P, [T, U]>[0],
      arg1: Takes<P, [T, U]>[1],
      value: Takes<P, [T, U]>[2],
      ...rest: Part<P, [T, U], 'rest', [0, 0, 0]>
    ) => asserts value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends As<Constraints[0], Slots, [T, U, V]>,
      U extends As<Constraints[1], Slots, [T, U, V]>,
      V extends As<Constraints[2], Slots, [T, U, V]>,
    >(
      arg0: Takes<P, [T, U, V]>[0],
      arg1: Takes<P, [T, U, V]>[1],
      value: Takes<P, [T, U, V]>[2],
      ...rest: Part<P, [T, U, V], 'rest', [0, 0, 0]>
    ) => asserts value is Part<P, [T, U, V], 'guarded'>;
  };
  3: {
    u: <T>(
      arg0: Takes<P, [T]>[0],
      arg1: Takes<P, [T]>[1],
      arg2: Takes<P, [T]>[2],
      value: Takes<P, [T]>[3],
      ...rest: Part<P, [T], 'rest', [0, 0, 0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    k: <const T extends As<Constraints[0], Slots, [T]>>(
      arg0: Takes<P, [T]>[0],
      arg1: Takes<P, [T]>[1],
      arg2: Takes<P, [T]>[2],
      value: Takes<P, [T]>[3],
      ...rest: Part<P, [T], 'rest', [0, 0, 0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    c: <T extends As<Constraints[0], Slots, [T]>>(
      arg0: Takes<P, [T]>[0],
      arg1: Takes<P, [T]>[1],
      arg2: Takes<P, [T]>[2],
      value: Takes<P, [T]>[3],
      ...rest: Part<P, [T], 'rest', [0, 0, 0, 0]>
    ) => asserts value is Part<P, [T], 'guarded'>;
    cc: <T extends As<Constraints[0], Slots, [T, U]>, U extends As<Constraints[1], Slots, [T, U]>>(
      arg0: Takes<P, [T, U]>[0],
      arg1: Takes<P, [T, U]>[1],
      arg2: Takes<P, [T, U]>[2],
      value: Takes<P, [T, U]>[3],
      ...rest: Part<P, [T, U], 'rest', [0, 0, 0, 0]>
    ) => asserts value is Part<P, [T, U], 'guarded'>;
    ccc: <
      T extends As<Constraints[0], Slots, [T, U, V]>,
      U extends As<Constraints[1], Slots, [T, U, V]>,
      V extends As<Constraints[2], Slots, [T, U, V]>,
    >(
      arg0: Takes<P, [T, U, V]>[0],
      arg1: Takes<P, [T, U, V]>[1],
      arg2: Takes<P, [T, U, V]>[2],
      value: Takes<P, [T, U, V]>[3],
      ...rest: Part<P, [T, U, V], 'rest', [0, 0, 0, 0]>
    ) => asserts value is Part<P, [T, U, V], 'guarded'>;
  };
}
