import { a, same } from '../support/same.js';
import { test } from 'vitest';

import type {
  AllAtOnce,
  HasExcess,
  HoldsConstant,
  MayHaveLiteral,
  OneByOne,
  Spreadable,
} from '../../src/forward/collected.js';
import type { Written } from '../../src/signature/written.js';

type Literal<T> = Written<T, 'literal'>;

test('a primitive that was not widened is a variable', () => {
  same<OneByOne<[number, 1], [1, 1], false>, [Written<1, 'primitive', number>, Written<1, 'typed'>]>();
});

test('a writable object is a literal only beside a constant', () => {
  type WithConstant = { roles: readonly ['admin'] };
  type Forms<Args extends unknown[]> = OneByOne<Args, Args, false>[number]['form'];
  same<Forms<[{ id: number }]>, 'typed'>();
  same<Forms<[WithConstant, { id: number }]>, 'literal'>();
  same<Forms<[WithConstant, Date]>, 'literal' | 'typed'>();
});

test('an argument with a gap is pending, and has never there', () => {
  type Options = { readonly at: Date; readonly on: { readonly done: unknown } };
  type Pending = { readonly at: Date; readonly on: { readonly done: never } };
  same<AllAtOnce<[Options], true>, [Written<Pending, 'pending'>]>();
  same<AllAtOnce<[Date, { data: unknown }], true>[number]['form'], 'typed'>();
  same<AllAtOnce<[{ readonly id: 1 }], true>[number]['form'], 'literal'>();
  same<AllAtOnce<[any]>[number]['form'], 'typed'>();
});

test('only an array or an object with keys may be a literal', () => {
  same<MayHaveLiteral<[{ id: 1 }], 'any'> | MayHaveLiteral<[1, Date[]], 'any'>, true>();
  same<MayHaveLiteral<[any, {}, Date, string], 'any'>, false>();
  void (<T>() => same<MayHaveLiteral<[T], 'any'>, false>());
});

test('a constant is found inside a writable literal, to some depth', () => {
  same<HoldsConstant<{ roles: readonly [1] }[], [0, 0, 0]>, true>();
  same<HoldsConstant<{ roles: readonly [1] }[], [0, 0]>, false>();
  same<HoldsConstant<any, [0, 0]>, false>();
  void (<T>() => same<HoldsConstant<T, [0, 0]>, false>());
});

test('a list that is a type parameter is spread as an array', () => {
  void (<Args extends number[]>() => a<Spreadable<Args, 0>>());
  same<Spreadable<never, 0>, []>();
});

test('an excess property counts in a literal, also inside an array literal', () => {
  type Row = { readonly id: 1; readonly typo: 1 };
  same<HasExcess<[Literal<readonly [Row]>], [{ id: number }[] | Date]>, true>();
  same<HasExcess<[Literal<readonly [Row]>], [{ id: number; typo?: number }[]]>, false>();
  same<HasExcess<[Literal<readonly [Row]>], [{ length: number }]>, false>();
});

test('it does not count in a variable, or for a parameter that takes anything', () => {
  type Row = { readonly id: 1; readonly typo: 1 };
  same<HasExcess<[Written<Row, 'typed'>, Literal<{ readonly id: 1 }>], [{ id: number }, { id: number }]>, false>();
  same<HasExcess<[Literal<{ readonly rows: Row[] }>], [{ rows: { id: number }[] }]>, false>();
  same<HasExcess<[Literal<{ readonly row: any }>], [{ row: { id: number }[] }]>, false>();
  same<HasExcess<[Literal<Row>], [unknown]>, false>();
});
