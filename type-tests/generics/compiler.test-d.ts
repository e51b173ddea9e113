import { test } from 'vitest';
import type { SignaturesOf } from '../../src/signature/read.js';
import { same } from '../support/same.js';
import type { Distinct, Taking, Twice } from '../../src/engine/generic/combine/sets.js';
import type { StandInConstraint } from '../../src/engine/generic/apply/stand-in-constraint.js';
import type { FitsNow, IsSameNow } from '../../src/compiler/now.js';
import type { ConstraintOf } from '../../src/compiler/constraint-of.js';
import type { MeetsExpectations } from '../../src/engine/generic/type-parameters/measure.js';
import type { Constant } from '../../src/engine/generic/forms/proposal.js';
import type { Inheriting } from '../../src/compiler/inheriting.js';
import type { Testers } from '../../src/engine/generic/type-parameters/testers.generated.js';
import type { AsSource } from '../../src/compiler/staged-type.js';
import type { Chain } from '../support/fixtures.js';
import type { Members, Seal } from '../../src/compiler/inheriting.js';

// Each compiler behaviour that src/engine/generic relies on, by itself. If a new compiler changes one, its test says which.

type Read<F> = F extends ((...args: infer Params extends unknown[]) => infer Return) | NoInfer<infer _>
  ? [Params, Return]
  : never;
type Count<F> = SignaturesOf<F>['length'];

test('an interface inherits the resolved signatures of a union', () => {
  same<Read<Members<{ (a: 1): 'a'; (b: 2): 'b' } | { (a: 1): 'c'; (b: 3): 'd' }>>[1], 'a' | 'c'>();
});

test('a union keeps a generic signature that all members have', () => {
  same<Count<Members<{ <T>(a: T): T; <T>(a: T[]): 1 } | { <T>(a: T): T; <T>(a: Set<T>): 2 }>>, 1>();
});

test('otherwise it combines each overload with the other member', () => {
  same<Read<Members<{ <T>(a: T): 1; <T>(a: T[]): 2 } | ((a: unknown, b: Date) => 3)>>, [[unknown[], Date], 2 | 3]>();
});

test('two overloaded members do not combine', () => {
  same<Count<Members<Twice<<T>(a: T) => 1> | Twice<() => 2>>>, 0>();
});

test('generic signatures combine only if their constraints are identical', () => {
  same<Count<Members<Twice<<T extends string>() => 1> | (<T>(a: T) => 2)>>, 0>();
  same<Count<Members<Twice<<T, _U>(a: T) => 1> | (<T>(a: T) => 2)>>, 0>();
});

test("the overloaded member's type parameters stay, and the other's are mapped to them", () => {
  same<
    ReturnType<Members<Twice<<_T extends StandInConstraint<_T, Date, _T, false>>() => never> | (<T>() => T[])>>,
    Date[]
  >();
});

test("a waiting conditional type has the members of its constraint's", () => {
  type Found = <T extends Date, K extends keyof T, Free>() => [
    IsSameNow<ConstraintOf<T, 'now'>, Date, 0>,
    IsSameNow<ConstraintOf<K, 'now'>, keyof T, 0>,
    IsSameNow<ConstraintOf<Free, 'now'>, unknown, 0>,
  ];
  same<ReturnType<Found>, [true, true, true]>();
});

test('the search for that constraint stops at a conditional type that simplifies to never', () => {
  type Found = <T, K extends keyof T | 'none', V extends T[K & keyof T]>() => [
    IsSameNow<ConstraintOf<K, 'now'>, keyof T | 'none', 0>,
    IsSameNow<ConstraintOf<V, 'now'>, T[K & keyof T], 0>,
  ];
  same<ReturnType<Found>, [true, true]>();
});

test('an index into a generic mapped type is simplified one way for a target, and another for a source', () => {
  same<MeetsExpectations<<T extends Date>(a: T) => 1, 'call', 1, []>, true>();
  same<MeetsExpectations<<T extends Date>(a: T) => 1, 'call', 1, [Constant<RegExp>]>, false>();
  same<
    Count<
      Distinct<
        Inheriting<Testers<[], AsSource, [Constant, Constant]>['call'][1], <_T extends Date>(...rest: unknown[]) => 1>
      >
    >,
    1
  >();
});

test('a constraint on infer is checked without waiting', () => {
  same<ReturnType<<T extends string>() => FitsNow<T, string, 0>>, true>();
  same<ReturnType<<T>() => FitsNow<T, string, 0>>, false>();
});

test('a generic rest parameter is combined as an array of its first element', () => {
  same<Read<Members<Twice<<A extends [1, 2]>(...args: A) => 0> | Taking<[unknown[]]>>>[0], 1[]>();
});

test('identity overlooks a this that only one side has', () => {
  same<Count<((this: 1, a: 1) => 1) & ((a: 1) => 1)>, 1>();
  same<Count<((this: 1, a: 1) => 1) & ((this: 2, a: 1) => 1)>, 2>();
});

test("a union drops a signature that repeats an earlier one's parameters", () => {
  same<Count<Distinct<{ <T>(a: T): 1; <T>(a: T): 2; <T>(a: T[]): 3 }>>, 2>();
});

test('a this that only one side has keeps its own type parameters', () => {
  type Leaked = ThisParameterType<Members<Twice<<_T>() => never> | (<T>(this: [T]) => 1)>>;
  same<FitsNow<[unknown], Leaked, 0>, false>();
});

test('assignability applies a lone generic signature, defaults included', () => {
  same<(<T>(a: T, b: T) => 0) extends (a: 1, b: 'b') => 0 ? true : false, false>();
  same<(<T = 1>(this: NoInfer<T>) => 0) extends (this: 2) => 0 ? true : false, false>();
  same<(<T = 2>(this: NoInfer<T>) => 0) extends (this: 2) => 0 ? true : false, true>();
});

test('a union with a member that reduces to never is inherited without rebinding this', () => {
  same<ReturnType<Inheriting<{}, Chain | Seal>>, Chain>();
});
