import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

interface Tables {
  users: { id: number; name: string };
  posts: { title: string };
}
type Columns<Table> = Table extends keyof Tables ? keyof Tables[Table] : never;
type Select = <T extends keyof Tables, C extends Columns<T> = Columns<T>>(table: T, only?: C[]) => C[];
type Decode = <Body, Value = Body extends { sample: infer V } ? V : null>(body: Body, options?: { ms?: 1 }) => [Value];

interface Cancellable extends O.OverloadMapper {
  result: (...args: [...this['parameters'], cancel?: symbol]) => this['returnType'] | undefined;
}
interface OrNull extends O.OverloadMapper {
  result: (...args: this['parameters']) => this['returnType'] | null;
}

test('a parameter at the end, and a member in the result', () => {
  const select = a<O.MapOverloads<Select, Cancellable>>();
  typeOf(select('posts', ['title'], Symbol())).is<'title'[] | undefined>();
  typeOf(select('users')).is<('id' | 'name')[] | undefined>();
  // @ts-expect-error That is a column of another table.
  select('users', ['title']);
  // @ts-expect-error The new parameter is checked.
  select('users', ['id'], 1);
  // @ts-expect-error There is no fourth.
  select('users', ['id'], Symbol(), 1);
});

test('a required parameter at the end', () => {
  interface Signed extends O.OverloadMapper {
    result: (...args: [...this['parameters'], by: Date]) => this['returnType'];
  }
  const select = a<O.MapOverloads<Select, Signed>>();
  typeOf(select('posts', undefined, new Date())).is<'title'[]>();
  // @ts-expect-error The date is missing.
  select('posts', ['title']);
});

test('a narrower parameter', () => {
  const traced = a<O.SetParameterType<Decode, { 1: { ms?: 1; trace?: string } }>>();
  typeOf(traced({ sample: new Date() }, { trace: 'on' })).is<[Date]>();
  typeOf(traced({})).is<[null]>();
  // @ts-expect-error A trace is a string.
  traced({}, { trace: 1 });
});

test('a generic parameter that is intersected', () => {
  type WithId<List> = { [K in keyof List]: K extends '0' ? List[K] & { id: number } : List[K] };
  interface Identified extends O.OverloadMapper {
    result: (...args: AsList<WithId<this['parameters']>>) => this['returnType'];
  }
  type AsList<T> = [T] extends [infer List extends unknown[]] ? List : never;
  const decode = a<O.MapOverloads<Decode, Identified>>();
  typeOf(decode({ id: 1, sample: new Date() })).is<[Date]>();
  // @ts-expect-error It has no id.
  decode({ sample: new Date() });
});

test('a parameter that is replaced is not added to', () => {
  const replaced = a<O.SetParameterType<Decode, { 1: { trace?: string } }>>();
  replaced({}, { trace: 'on' });
  // @ts-expect-error That option has gone.
  replaced({}, { ms: 1 });

  const checked = a<O.SetParameterType<<T, R = Awaited<T>>(value: T, note: any) => R, { 1: string }>>();
  // @ts-expect-error It is no longer any.
  checked(1, 1);
  // A result that is replaced, too.
  typeOf(a<O.SetReturnType<Select, null>>()('posts')).is<null>();
});

test('among overloads', () => {
  type Get = { (): null; <Data = any, Reply = { data: Data }>(url: string): Reply };
  typeOf(a<O.MapOverloads<Get, Cancellable>>()<Date>('/', Symbol())).is<{ data: Date } | undefined>();
  typeOf(a<O.MapOverloads<Get, Cancellable>>()(Symbol())).is<null | undefined>();

  const select = a<O.MapOverloads<Select & (<Row>(sql: URL, a: 1, b: 2) => Row[]), OrNull>>();
  typeOf(select('posts')).is<'title'[] | null>();
  // @ts-expect-error That is a column of another table.
  select('users', ['title']);
  // @ts-expect-error There is no third.
  select('users', ['id'], 1);
});

test('a rest parameter stays', () => {
  const select = a<O.MapOverloads<<T, C extends Columns<T>>(table: T, ...only: C[]) => C, OrNull>>();
  typeOf(select(a<'users'>(), 'id', 'name')).is<'id' | 'name' | null>();
  // @ts-expect-error That is a column of another table.
  select(a<'users'>(), 'title');
});

test('a promise of an awaited promise adds nothing', () => {
  type Get = <Data = any, Reply = { data: Data }>(url: string) => Promise<Reply>;
  interface Remotely extends O.OverloadMapper {
    result: (this: void, ...args: [...this['parameters'], cancel?: symbol]) => Promise<Awaited<this['returnType']>>;
  }
  same<O.Asyncify<Get>, Get>();
  typeOf(a<O.MapOverloads<Get, Remotely>>()<Date>('/', Symbol())).is<Promise<{ data: Date }>>();
});

test('a new `this` is not lost', () => {
  interface Detached extends O.OverloadMapper {
    result: (this: void, ...args: this['parameters']) => this['returnType'];
  }
  const select = a<O.MapOverloads<<T, Into extends Set<T>>(this: Date, item: T, into: Into) => Into, Detached>>();
  typeOf(select(new Date(), new Set<Date>())).is<Set<Date>>();
});

test('a signature with a generic rest parameter is rebuilt, since nothing can be appended to it in place', () => {
  interface OrNull extends O.OverloadMapper {
    result: (...args: this['parameters']) => this['returnType'] | null;
  }
  type Pick = <T extends { a: { b: 1 } }, K extends keyof T['a'] | 0, Rest extends unknown[]>(
    from: T,
    key: K,
    ...rest: Rest
  ) => Rest;
  const pick = a<O.MapOverloads<Pick, OrNull>>();
  typeOf(pick({ a: { b: 1 } }, 'b', new Date())).is<[Date] | null>();
  // @ts-expect-error The key is missing.
  pick({ a: { b: 1 } });
});
