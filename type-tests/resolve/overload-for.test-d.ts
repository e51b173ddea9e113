import type { OverloadFor } from 'ts-overloads';
import { test } from 'vitest';
import { a, same } from '../support/same.js';
import type { IsKind, Lookup, Read } from '../support/fixtures.js';

test('gives the overload that a call picks', () => {
  same<OverloadFor<Read, [string, 'utf8']>, (path: string, encoding: 'utf8') => string>();
  same<OverloadFor<Read, [boolean]>, never>();
  same<OverloadFor<IsKind, [1, 'text']>, (value: unknown, kind: 'text') => value is string>();
  same<ThisParameterType<OverloadFor<Lookup, [1, 2]>>, Date>();
});

test('applies a lone generic signature [generics]', () => {
  same<OverloadFor<<T>(value: T) => T[], [Date]>, (value: Date) => Date[]>();
});

test('the overload of a constraint refuses the arguments of another', () => {
  interface Find {
    (id: number): Date;
    (name: string, exact: boolean): Date[];
  }

  // @ts-expect-error Those are the other overload's arguments.
  const chosen = <F extends Find>(fn: OverloadFor<F, [number]>) => fn('name', true);
});

test('the overload of a union of functions takes the arguments, which TypeScript 5.4 garbles', () => {
  interface Bin<T> {
    take(hint: T, count: number): T;
    take(hint: T, all: true): T[];
  }

  a<OverloadFor<(Bin<{ a?: 1 }> | Bin<{ b?: 2 }>)['take'], [{}, 1]>>()({}, 1);
});

test('inside a generic function it can be called with the arguments', () => {
  type Find = { (id: number): Date; (name: string): Date[] };
  void (<Id extends number>(id: Id, find: OverloadFor<Find, [Id]>) => {
    find(id) satisfies Date;
    // @ts-expect-error That is the other overload.
    find('');
  });
  void (<Key>(find: OverloadFor<Find, [Key]>) => find satisfies (...args: never) => unknown);
});
