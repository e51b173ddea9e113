import { test } from 'vitest';
import type { DeclaredOverloadsOf, Overloaded, OverloadsOf } from 'ts-overloads';
import { a, same, typeOf } from '../support/same.js';
import type { Form, IsKind, Job } from '../support/fixtures.js';

test('keeps type parameters, where OverloadsOf erases them', () => {
  type Pack = { (): []; <A>(a: A): [A]; <A, B>(a: A, b: B): [A, B] };
  same<DeclaredOverloadsOf<Pack>, [() => [], <A>(a: A) => [A], <A, B>(a: A, b: B) => [A, B]]>();
  same<OverloadsOf<Pack>[1], (a: unknown) => [unknown]>();
  typeOf(a<DeclaredOverloadsOf<Document['createElement']>[0]>()('a')).is<HTMLAnchorElement>();
});

test('keeps constraints, defaults, this and predicates', () => {
  type Get = <T, K extends keyof T>(of: T, key: K) => T[K];
  type Make = <T extends object = {}, U = T>(seed?: T) => U;
  type At = <T>(this: T[], a: 1, b: 2, c: 3) => T;
  type Is = <T>(a: 1, value: unknown, like: T, d: 4) => value is T;
  same<DeclaredOverloadsOf<Get & Make & At & Is>, [Get, Make, At, Is]>();
});

test('overloads that differ only in their generic parameters', () => {
  type From = [<T>(items: ArrayLike<T>) => T[], <T>(items: Iterable<T>) => T[], <T>(items: Promise<T> | null) => T];
  same<DeclaredOverloadsOf<Overloaded<From>>, From>();
  type Defaulted = [<T = any>(items: ArrayLike<T>) => T[], <T = any>(items: Iterable<T>) => T[]];
  same<DeclaredOverloadsOf<Overloaded<Defaulted>>, Defaulted>();
});

test('a generic rest parameter', () => {
  const [emit] = a<DeclaredOverloadsOf<Job['emit']>>();
  emit('done', 1);
  // @ts-expect-error 'done' takes a number.
  emit('done', 'one');
});

test('one whose default cannot be guessed keeps it', () => {
  type Unguessable = <T = Form>(value?: T) => T[];
  same<DeclaredOverloadsOf<Unguessable>, [Unguessable]>();
  typeOf(a<Unguessable>()()).is<Form[]>();
  typeOf(a<DeclaredOverloadsOf<Unguessable>[0]>()()).is<Form[]>();
});

test("a callable's signatures can be had without its properties", () => {
  const stamp = a<Overloaded<DeclaredOverloadsOf<{ <T>(item: T): { item: T }; (): null; hits: number }>>>();
  typeOf(stamp(new Date())).is<{ item: Date }>();
  // @ts-expect-error It is gone.
  stamp.hits;
});

test('plain overloads read as in OverloadsOf', () => {
  same<DeclaredOverloadsOf<IsKind>, OverloadsOf<IsKind>>();
  same<DeclaredOverloadsOf<never>, never>();
});
