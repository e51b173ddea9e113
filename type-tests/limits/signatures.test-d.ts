import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

// Limits that are too rare for the manual. Each title has the reason. A test that fails here has found a gain.

test('a default of unknown looks like none, so it may be left out only if a call need not decide it', () => {
  same<O.Instantiate<<A, B = unknown>(a: A, b: B) => B, [Date]>, never>();
  same<O.Instantiate<<A, B = unknown>(key: string) => B, [Date]>, (key: string) => unknown>();
});

test('a constraint that shows only under keyof is read from those keys, which lack an index signature', () => {
  type Keys = <A extends 'a', B>(b: B) => (keyof A)[];
  a<Keys>()(1).push(0);
  // @ts-expect-error The limit.
  void a<O.Asyncify<Keys>>()(1).then((keys) => keys.push(0));
});

test('a generic predicate as an argument is erased, since applying it would lose the predicate', () => {
  type Keep = <T, S extends T>(items: T[], test: (item: T) => item is S) => S[];
  type IsPresent = <V>(value: V) => value is NonNullable<V>;
  typeOf(a<Keep>()(a<(Date | null)[]>(), a<IsPresent>())).is<Date[]>();
  same<O.ReturnTypeFor<Keep, [(Date | null)[], IsPresent]> extends Date[] ? 'exact' : 'inexact', 'inexact'>();
});

test('asserts this, and a bare assertion on a generic signature, have nothing to infer and read as void', () => {
  interface Checked {
    check(): asserts this;
  }
  same<O.OverloadsOf<Checked['check']>, [() => void]>();
  same<O.OverloadsOf<<T>(value: T) => asserts value>, [(value: unknown) => void]>();
});

test('a bound function sees only the later arguments, so after an any it can prefer another overload', () => {
  const pick = a<{ (a: string, b: string): 'first'; (a: string, b: unknown): 'second' }>();
  typeOf(pick(a<any>(), a<any>())).is<'first'>();
  typeOf(a<O.Bind<typeof pick, [any]>>()(a<any>())).is<'second'>();
});

test('arguments are types and not expressions, so no property is in excess and no receiver is checked', () => {
  same<O.IsCallableWith<(this: Date, row: { id: 1 }) => void, [{ id: 1; more: 2 }]>, true>();
});

test('two unrelated classes are taken to have no value in common, which holds but on paper', () => {
  same<O.PossibleReturnTypes<{ (day: Date): 1; (rule: RegExp): 2 }, [RegExp]>, 2>();
});

interface Timer {
  (ms: number): 'earlier';
}
interface Timer {
  (ms: number): 'later';
}

test('no type can see that an interface is merged, so the wrong one of two twins is blamed', () => {
  typeOf(a<Timer>()(1)).is<'later'>();
  same<O.ReturnTypeFor<Timer, [number]>, 'earlier'>();
  same<O.UnreachableOverloads<Timer>, [(ms: number) => 'later']>();
});

test('a step of Curry cannot both end and go on, so the first overload wins', () => {
  typeOf(a<O.Curry<{ (a: string): 1; (a: string, b: number): 2 }>>()('a')).is<1>();
});

test('a holder of one of our types is compared by its type arguments either way round, as one of Parameters is', () => {
  interface Client<F extends (...args: any[]) => unknown> {
    run: O.Asyncify<F>;
  }
  a<Client<() => object>>() satisfies Client<() => Date>;
});

test('StrictMethods leaves a method that cannot be rebuilt exactly, which so stays bivariant', () => {
  interface Bag<Item> {
    put<T, Into extends Set<T>>(item: Item, other: T, into: Into): void;
  }
  a<Bag<number>>() satisfies O.StrictMethods<Bag<number | string>>;
});

test('the safety checks pass over a generic overload whose constraints would raise false alarms', () => {
  same<O.UnreachableOverloads<{ <T>(a: T, b: T): 1; (a: Date, b: Date): 2 }>, []>();
});

test('an overload for a subtype is reported though a fresh literal reaches it, since no variable does', () => {
  type Put = { (row: { id: 1 }): 1; (row: { id: 1; name: 'a' }): 2 };
  typeOf(a<Put>()({ id: 1, name: 'a' })).is<2>();
  same<O.UnreachableOverloads<Put>['length'], 1>();
});
