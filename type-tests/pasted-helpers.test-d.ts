import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from './support/same.js';

// Each row of docs/migrating.md, beside a helper of the kind that it replaces.

type Ladder<F> = F extends { (...args: infer A): infer R; (...args: infer B): infer S; (...args: infer C): infer T }
  ? [(...args: A) => R, (...args: B) => S, (...args: C) => T]
  : never;
type UnionToIntersection<U> = (U extends unknown ? (each: U) => void : never) extends (all: infer All) => void
  ? All
  : never;
type EachParameters<All> = { [K in keyof All]: All[K] extends (...args: infer P) => unknown ? P : never };
type EachResult<All> = { [K in keyof All]: All[K] extends (...args: never) => infer R ? R : never };

interface Find {
  (id: number): Date;
  (name: string, exact?: boolean): Date[];
  (day: Date, limit: number): null;
}

test('a ladder, which loses what is past its longest case', () => {
  same<O.OverloadsOf<Find>, Ladder<Find>>();
  type More = (() => 0) & Find;
  same<Ladder<More>['length'], 3>();
  same<O.OverloadsOf<More>['length'], 4>();
});

test('its UnionToIntersection', () => {
  a<O.Overloaded<O.OverloadsOf<Find>>>() satisfies UnionToIntersection<Ladder<Find>[number]>;
  a<UnionToIntersection<Ladder<Find>[number]>>() satisfies O.Overloaded<O.OverloadsOf<Find>>;
  same<O.OverloadsOf<O.Overloaded<O.OverloadsOf<Find>>>, Ladder<Find>>();
});

test('OverloadUnion, and the first overload', () => {
  same<O.OverloadsOf<Find>[number], Ladder<Find>[number]>();
  same<O.OverloadsOf<Find>[0], Ladder<Find>[0]>();
});

test('OverloadedParameters and OverloadedReturnType, as a union and as a tuple', () => {
  same<O.OverloadParameters<Find>, Parameters<Ladder<Find>[number]>>();
  same<O.OverloadReturnType<Find>, ReturnType<Ladder<Find>[number]>>();
  same<EachParameters<O.OverloadsOf<Find>>, EachParameters<Ladder<Find>>>();
  same<EachResult<O.OverloadsOf<Find>>, [Date, Date[], null]>();
});

test('ReturnTypeWithArgs', () => {
  type ReturnTypeWithArgs<F, Args extends unknown[]> = ReturnType<
    Extract<Ladder<F>[number], (...args: Args) => unknown>
  >;
  same<O.ReturnTypeFor<Find, [number]>, ReturnTypeWithArgs<Find, [number]>>();
  same<O.ReturnTypeFor<Find, [string, true]>, ReturnTypeWithArgs<Find, [string, true]>>();
  same<O.ReturnTypeFor<Find, [RegExp]>, ReturnTypeWithArgs<Find, [RegExp]>>();
});

test('OmitFirstArg', () => {
  type OmitFirstArg<F> = F extends (first: any, ...rest: infer P) => infer R ? (...args: P) => R : never;
  type One = (day: Date, limit: number) => null;
  same<O.Bind<One, [Date]>, OmitFirstArg<One>>();
  same<O.Bind<One, [never]>, OmitFirstArg<One>>();
  same<O.Bind<Find, [Date]>, OmitFirstArg<Find>>();
  typeOf(a<O.Bind<Find, [never]>>()(true)).is<Date[]>();
});

test('a helper whose argument need not be a function', () => {
  type Overloads<T> = T extends (...args: never) => unknown ? O.OverloadsOf<T> : never;
  same<Overloads<Find>, Ladder<Find>>();
  same<Overloads<Date>, Ladder<Date>>();
});
