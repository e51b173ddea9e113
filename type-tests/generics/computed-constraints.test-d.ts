import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, typeOf } from '../support/same.js';

interface Later extends O.OverloadMapper {
  result: (...args: this['parameters']) => Promise<Awaited<this['returnType']>>;
}
declare const retry: O.Wrapper<Later, [times: number, wait?: number]>;
interface Rows {
  user: { id: number };
  post: { title: string };
}
declare function cell<Table extends keyof Rows, Key extends keyof Rows[Table]>(
  table: Table,
  key: Key,
): Rows[Table][Key];
declare function find(id: number): Date;
declare function find(name: string): Date[];
declare function fetchCell<Table extends keyof Rows, Key extends keyof Rows[Table]>(
  table: Table,
  key: Key,
): Promise<Rows[Table][Key]>;
type Both = typeof fetchCell & (<T, Into extends Set<T>>(item: T, into: Into, more: 1) => Promise<Into>);

test('a wrapper with parameters of its own', () => {
  typeOf(retry(cell, 3)('post', 'title')).is<Promise<string>>();
  typeOf(retry(find, 3, 100)(1)).is<Promise<Date>>();
  // @ts-expect-error A mistake.
  retry(cell, 3)('user', 'title');
  // @ts-expect-error A mistake.
  retry(find);
});

test('a rewrite that changes nothing loses nothing', () => {
  typeOf(a<O.Asyncify<typeof fetchCell>>()('user', 'id')).is<Promise<number>>();
  // @ts-expect-error A mistake.
  a<O.Asyncify<typeof fetchCell>>()('user', 'title');
});

test('several such overloads stay as they are, and so does one beside an overload that changes', () => {
  // @ts-expect-error A mistake.
  a<O.Asyncify<Both>>()(1, a<Set<string>>(), 1);
  typeOf(a<O.Asyncify<typeof fetchCell & (() => 1)>>()()).is<Promise<1>>();
  // @ts-expect-error A mistake.
  a<O.Asyncify<typeof fetchCell & (() => 1)>>()('user', 'title');
});
