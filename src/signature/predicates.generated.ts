// Written by `npm run generate` from scripts/predicates.ts. Do not edit.
import type { List } from '../basic/list.js';

export type Position = 0 | 1 | 2 | 3;

/** Something to infer a predicate's type into, by kind and position. */
export interface Slots<Type> {
  guard: [
    (value: any) => value is Type,
    (arg0: any, value: any) => value is Type,
    (arg0: any, arg1: any, value: any) => value is Type,
    (arg0: any, arg1: any, arg2: any, value: any) => value is Type,
  ];
  assertion: [
    (value: any) => asserts value is Type,
    (arg0: any, value: any) => asserts value is Type,
    (arg0: any, arg1: any, value: any) => asserts value is Type,
    (arg0: any, arg1: any, arg2: any, value: any) => asserts value is Type,
  ];
}

/** By position, by how many parameters up to there are required, by kind, and without and with `this`. */
export interface PredicateForms<This, Params extends any[], Rest extends List, Type extends [any]> {
  0: {
    0: {
      guard: [
        (value?: Params[0], ...rest: Rest) => value is Type[0],
        (this: This, value?: Params[0], ...rest: Rest) => value is Type[0],
      ];
      assertion: [
        (value?: Params[0], ...rest: Rest) => asserts value is Type[0],
        (this: This, value?: Params[0], ...rest: Rest) => asserts value is Type[0],
      ];
      bareAssertion: [
        (value?: Params[0], ...rest: Rest) => asserts value,
        (this: This, value?: Params[0], ...rest: Rest) => asserts value,
      ];
    };
    1: {
      guard: [
        (value: Params[0], ...rest: Rest) => value is Type[0],
        (this: This, value: Params[0], ...rest: Rest) => value is Type[0],
      ];
      assertion: [
        (value: Params[0], ...rest: Rest) => asserts value is Type[0],
        (this: This, value: Params[0], ...rest: Rest) => asserts value is Type[0],
      ];
      bareAssertion: [
        (value: Params[0], ...rest: Rest) => asserts value,
        (this: This, value: Params[0], ...rest: Rest) => asserts value,
      ];
    };
  };
  1: {
    0: {
      guard: [
        (arg0?: Params[0], value?: Params[1], ...rest: Rest) => value is Type[0],
        (this: This, arg0?: Params[0], value?: Params[1], ...rest: Rest) => value is Type[0],
      ];
      assertion: [
        (arg0?: Params[0], value?: Params[1], ...rest: Rest) => asserts value is Type[0],
        (this: This, arg0?: Params[0], value?: Params[1], ...rest: Rest) => asserts value is Type[0],
      ];
      bareAssertion: [
        (arg0?: Params[0], value?: Params[1], ...rest: Rest) => asserts value,
        (this: This, arg0?: Params[0], value?: Params[1], ...rest: Rest) => asserts value,
      ];
    };
    1: {
      guard: [
        (arg0: Params[0], value?: Params[1], ...rest: Rest) => value is Type[0],
        (this: This, arg0: Params[0], value?: Params[1], ...rest: Rest) => value is Type[0],
      ];
      assertion: [
        (arg0: Params[0], value?: Params[1], ...rest: Rest) => asserts value is Type[0],
        (this: This, arg0: Params[0], value?: Params[1], ...rest: Rest) => asserts value is Type[0],
      ];
      bareAssertion: [
        (arg0: Params[0], value?: Params[1], ...rest: Rest) => asserts value,
        (this: This, arg0: Params[0], value?: Params[1], ...rest: Rest) => asserts value,
      ];
    };
    2: {
      guard: [
        (arg0: Params[0], value: Params[1], ...rest: Rest) => value is Type[0],
        (this: This, arg0: Params[0], value: Params[1], ...rest: Rest) => value is Type[0],
      ];
      assertion: [
        (arg0: Params[0], value: Params[1], ...rest: Rest) => asserts value is Type[0],
        (this: This, arg0: Params[0], value: Params[1], ...rest: Rest) => asserts value is Type[0],
      ];
      bareAssertion: [
        (arg0: Params[0], value: Params[1], ...rest: Rest) => asserts value,
        (this: This, arg0: Params[0], value: Params[1], ...rest: Rest) => asserts value,
      ];
    };
  };
  2: {
    0: {
      guard: [
        (arg0?: Params[0], arg1?: Params[1], value?: Params[2], ...rest: Rest) => value is Type[0],
        (this: This, arg0?: Params[0], arg1?: Params[1], value?: Params[2], ...rest: Rest) => value is Type[0],
      ];
      assertion: [
        (arg0?: Params[0], arg1?: Params[1], value?: Params[2], ...rest: Rest) => asserts value is Type[0],
        (this: This, arg0?: Params[0], arg1?: Params[1], value?: Params[2], ...rest: Rest) => asserts value is Type[0],
      ];
      bareAssertion: [
        (arg0?: Params[0], arg1?: Params[1], value?: Params[2], ...rest: Rest) => asserts value,
        (this: This, arg0?: Params[0], arg1?: Params[1], value?: Params[2], ...rest: Rest) => asserts value,
      ];
    };
    1: {
      guard: [
        (arg0: Params[0], arg1?: Params[1], value?: Params[2], ...rest: Rest) => value is Type[0],
        (this: This, arg0: Params[0], arg1?: Params[1], value?: Params[2], ...rest: Rest) => value is Type[0],
      ];
      assertion: [
        (arg0: Params[0], arg1?: Params[1], value?: Params[2], ...rest: Rest) => asserts value is Type[0],
        (this: This, arg0: Params[0], arg1?: Params[1], value?: Params[2], ...rest: Rest) => asserts value is Type[0],
      ];
      bareAssertion: [
        (arg0: Params[0], arg1?: Params[1], value?: Params[2], ...rest: Rest) => asserts value,
        (this: This, arg0: Params[0], arg1?: Params[1], value?: Params[2], ...rest: Rest) => asserts value,
      ];
    };
    2: {
      guard: [
        (arg0: Params[0], arg1: Params[1], value?: Params[2], ...rest: Rest) => value is Type[0],
        (this: This, arg0: Params[0], arg1: Params[1], value?: Params[2], ...rest: Rest) => value is Type[0],
      ];
      assertion: [
        (arg0: Params[0], arg1: Params[1], value?: Params[2], ...rest: Rest) => asserts value is Type[0],
        (this: This, arg0: Params[0], arg1: Params[1], value?: Params[2], ...rest: Rest) => asserts value is Type[0],
      ];
      bareAssertion: [
        (arg0: Params[0], arg1: Params[1], value?: Params[2], ...rest: Rest) => asserts value,
        (this: This, arg0: Params[0], arg1: Params[1], value?: Params[2], ...rest: Rest) => asserts value,
      ];
    };
    3: {
      guard: [
        (arg0: Params[0], arg1: Params[1], value: Params[2], ...rest: Rest) => value is Type[0],
        (this: This, arg0: Params[0], arg1: Params[1], value: Params[2], ...rest: Rest) => value is Type[0],
      ];
      assertion: [
        (arg0: Params[0], arg1: Params[1], value: Params[2], ...rest: Rest) => asserts value is Type[0],
        (this: This, arg0: Params[0], arg1: Params[1], value: Params[2], ...rest: Rest) => asserts value is Type[0],
      ];
      bareAssertion: [
        (arg0: Params[0], arg1: Params[1], value: Params[2], ...rest: Rest) => asserts value,
        (this: This, arg0: Params[0], arg1: Params[1], value: Params[2], ...rest: Rest) => asserts value,
      ];
    };
  };
  3: {
    0: {
      guard: [
        (arg0?: Params[0], arg1?: Params[1], arg2?: Params[2], value?: Params[3], ...rest: Rest) => value is Type[0],
        (
          this: This,
          arg0?: Params[0],
          arg1?: Params[1],
          arg2?: Params[2],
          value?: Params[3],
          ...rest: Rest
        ) => value is Type[0],
      ];
      assertion: [
        (
          arg0?: Params[0],
          arg1?: Params[1],
          arg2?: Params[2],
          value?: Params[3],
          ...rest: Rest
        ) => asserts value is Type[0],
        (
          this: This,
          arg0?: Params[0],
          arg1?: Params[1],
          arg2?: Params[2],
          value?: Params[3],
          ...rest: Rest
        ) => asserts value is Type[0],
      ];
      bareAssertion: [
        (arg0?: Params[0], arg1?: Params[1], arg2?: Params[2], value?: Params[3], ...rest: Rest) => asserts value,
        (
          this: This,
          arg0?: Params[0],
          arg1?: Params[1],
          arg2?: Params[2],
          value?: Params[3],
          ...rest: Rest
        ) => asserts value,
      ];
    };
    1: {
      guard: [
        (arg0: Params[0], arg1?: Params[1], arg2?: Params[2], value?: Params[3], ...rest: Rest) => value is Type[0],
        (
          this: This,
          arg0: Params[0],
          arg1?: Params[1],
          arg2?: Params[2],
          value?: Params[3],
          ...rest: Rest
        ) => value is Type[0],
      ];
      assertion: [
        (
          arg0: Params[0],
          arg1?: Params[1],
          arg2?: Params[2],
          value?: Params[3],
          ...rest: Rest
        ) => asserts value is Type[0],
        (
          this: This,
          arg0: Params[0],
          arg1?: Params[1],
          arg2?: Params[2],
          value?: Params[3],
          ...rest: Rest
        ) => asserts value is Type[0],
      ];
      bareAssertion: [
        (arg0: Params[0], arg1?: Params[1], arg2?: Params[2], value?: Params[3], ...rest: Rest) => asserts value,
        (
          this: This,
          arg0: Params[0],
          arg1?: Params[1],
          arg2?: Params[2],
          value?: Params[3],
          ...rest: Rest
        ) => asserts value,
      ];
    };
    2: {
      guard: [
        (arg0: Params[0], arg1: Params[1], arg2?: Params[2], value?: Params[3], ...rest: Rest) => value is Type[0],
        (
          this: This,
          arg0: Params[0],
          arg1: Params[1],
          arg2?: Params[2],
          value?: Params[3],
          ...rest: Rest
        ) => value is Type[0],
      ];
      assertion: [
        (
          arg0: Params[0],
          arg1: Params[1],
          arg2?: Params[2],
          value?: Params[3],
          ...rest: Rest
        ) => asserts value is Type[0],
        (
          this: This,
          arg0: Params[0],
          arg1: Params[1],
          arg2?: Params[2],
          value?: Params[3],
          ...rest: Rest
        ) => asserts value is Type[0],
      ];
      bareAssertion: [
        (arg0: Params[0], arg1: Params[1], arg2?: Params[2], value?: Params[3], ...rest: Rest) => asserts value,
        (
          this: This,
          arg0: Params[0],
          arg1: Params[1],
          arg2?: Params[2],
          value?: Params[3],
          ...rest: Rest
        ) => asserts value,
      ];
    };
    3: {
      guard: [
        (arg0: Params[0], arg1: Params[1], arg2: Params[2], value?: Params[3], ...rest: Rest) => value is Type[0],
        (
          this: This,
          arg0: Params[0],
          arg1: Params[1],
          arg2: Params[2],
          value?: Params[3],
          ...rest: Rest
        ) => value is Type[0],
      ];
      assertion: [
        (
          arg0: Params[0],
          arg1: Params[1],
          arg2: Params[2],
          value?: Params[3],
          ...rest: Rest
        ) => asserts value is Type[0],
        (
          this: This,
          arg0: Params[0],
          arg1: Params[1],
          arg2: Params[2],
          value?: Params[3],
          ...rest: Rest
        ) => asserts value is Type[0],
      ];
      bareAssertion: [
        (arg0: Params[0], arg1: Params[1], arg2: Params[2], value?: Params[3], ...rest: Rest) => asserts value,
        (
          this: This,
          arg0: Params[0],
          arg1: Params[1],
          arg2: Params[2],
          value?: Params[3],
          ...rest: Rest
        ) => asserts value,
      ];
    };
    4: {
      guard: [
        (arg0: Params[0], arg1: Params[1], arg2: Params[2], value: Params[3], ...rest: Rest) => value is Type[0],
        (
          this: This,
          arg0: Params[0],
          arg1: Params[1],
          arg2: Params[2],
          value: Params[3],
          ...rest: Rest
        ) => value is Type[0],
      ];
      assertion: [
        (
          arg0: Params[0],
          arg1: Params[1],
          arg2: Params[2],
          value: Params[3],
          ...rest: Rest
        ) => asserts value is Type[0],
        (
          this: This,
          arg0: Params[0],
          arg1: Params[1],
          arg2: Params[2],
          value: Params[3],
          ...rest: Rest
        ) => asserts value is Type[0],
      ];
      bareAssertion: [
        (arg0: Params[0], arg1: Params[1], arg2: Params[2], value: Params[3], ...rest: Rest) => asserts value,
        (
          this: This,
          arg0: Params[0],
          arg1: Params[1],
          arg2: Params[2],
          value: Params[3],
          ...rest: Rest
        ) => asserts value,
      ];
    };
  };
}
