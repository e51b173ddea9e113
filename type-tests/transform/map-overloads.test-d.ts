import { expectTypeOf } from 'expect-type';
import type { MapOverloads, OverloadMapper, OverloadsOf } from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';
import type { Convert, Hook, Lookup, Pad, Run, Split } from '../support/fixtures.js';

interface WithContext extends OverloadMapper {
  result: (context: symbol, ...args: this['parameters']) => this['returnType'] | null;
}

test('rewrites each overload, and keeps properties', () => {
  const guarded = {} as MapOverloads<Split, WithContext>;
  expectTypeOf(guarded(Symbol(), 'abc')).toEqualTypeOf<string[] | null>();
  expectTypeOf(guarded(Symbol(), 3, 1)).toEqualTypeOf<Promise<number[]> | null>();
  same<Pick<typeof guarded, 'version'>, { readonly version: string }>();
});

test('keeps this unless the result declares its own', () => {
  interface Detached extends OverloadMapper {
    result: (this: void, receiver: this['thisType'], ...args: this['parameters']) => this['returnType'];
  }
  same<ThisParameterType<MapOverloads<Lookup, WithContext>>, Date>();
  same<ThisParameterType<MapOverloads<Lookup, Detached>>, void>();
  same<Parameters<MapOverloads<Lookup, Detached>>, [Date, ...number[]]>();
});

test('never drops an overload', () => {
  interface OnlyUnary extends OverloadMapper {
    result: this['parameters'] extends [unknown] ? this['overload'] : never;
  }
  same<MapOverloads<Lookup, OnlyUnary>, (id: number) => 'by id'>();
  same<MapOverloads<Pad, OnlyUnary>, never>();
});

test('keeps the order, unless that would change a call', () => {
  same<ReturnType<OverloadsOf<MapOverloads<{ (n: number): 1; (s: 'a'): 2 }, WithContext>>[0]>, 1 | null>();
  same<
    ReturnType<OverloadsOf<MapOverloads<{ (s: string, n: number): 1; (s: 'a', t: string): 2 }, WithContext>>[0]>,
    1 | null
  >();
  expectTypeOf(({} as MapOverloads<Hook, WithContext>)(Symbol(), 'start')).toEqualTypeOf<'start' | null>();
});

test('distributes', () => {
  same<
    MapOverloads<(() => 1) | (() => 2), WithContext>,
    ((context: symbol) => 1 | null) | ((context: symbol) => 2 | null)
  >();
  same<MapOverloads<never, WithContext>, never>();
});

test('a generic overload stays generic [generics]', () => {
  typeOf(a<MapOverloads<Convert, WithContext>>()(Symbol(), [1], (n) => n.toFixed())).is<string[] | null>();
  a<MapOverloads<Run, WithContext>>()(Symbol(), 'scale', 2);
  // @ts-expect-error 'scale' takes a number.
  a<MapOverloads<Run, WithContext>>()(Symbol(), 'scale', 'twice');
});

test('a mapper that waits for a type parameter gets the erased overload', () => {
  interface OnlyText extends OverloadMapper {
    result: this['returnType'] extends string ? (...args: this['parameters']) => 'text' : never;
  }
  same<MapOverloads<<T extends string>(value: T) => T, OnlyText>, (value: string) => 'text'>();
});

test('a literal that the mapper writes does not reorder the overloads [generics]', () => {
  interface Commanded extends OverloadMapper {
    result: (command: 'run', ...args: this['parameters']) => this['returnType'];
  }
  type Load = { <Row>(rows: Row[]): Row; (rows: unknown): null };
  typeOf(a<Load>()([new Date()])).is<Date>();
  typeOf(a<MapOverloads<Load, Commanded>>()('run', [new Date()])).is<Date>();
});

test('a mapper may give several overloads for one', () => {
  interface OrNothing extends OverloadMapper {
    result: ((...args: this['parameters']) => 'given') & (() => 'nothing');
  }
  const find = a<MapOverloads<{ (this: Date, id: number): 1; (name: string): 2 }, OrNothing>>();
  typeOf(find(1)).is<'given'>();
  typeOf(find()).is<'nothing'>();
  // @ts-expect-error No overload takes a date.
  find(new Date());
});

test('a mapper that gives a generic or an overloaded function has the loosened overload [generics]', () => {
  interface Twice extends OverloadMapper {
    result: ((...args: this['parameters']) => this['returnType']) & (() => null);
  }
  const first = a<MapOverloads<<T extends Date>(items: T[]) => T, Twice>>();
  typeOf(first([new Date()])).is<Date>();
  typeOf(first()).is<null>();

  interface Same extends OverloadMapper {
    result: this['overload'];
  }
  type IsList = <T>(value: T | T[]) => value is T[];
  same<MapOverloads<IsList, Same>, IsList>();

  interface Dropped extends OverloadMapper {
    result: this['parameters'] extends [unknown] ? never : this['overload'];
  }
  same<MapOverloads<{ <T>(item: T): T; (): null }, Dropped>, () => null>();
});
