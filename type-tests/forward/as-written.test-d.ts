import type { Invoker, PartialApplier } from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

// Each argument is typed as in the direct call, which stands before ours.

declare const call: Invoker, partial: PartialApplier;

test('an object literal stays fresh', () => {
  const plain = a<(path: string, options?: { retries?: number; quiet?: boolean }) => string>();
  // @ts-expect-error A misspelt option.
  call(plain, 'a', { retrys: 1, quiet: true });
  // @ts-expect-error Likewise.
  partial(plain, 'a', { retrys: 1, quiet: true });

  const find = a<{ (by: { name: string }): 'list'; (by: { name: string; id: number }): 'one' }>();
  typeOf(find({ name: '', id: 1 })).is<'one'>();
  typeOf(call(find, { name: '', id: 1 })).is<'one'>();
  typeOf(partial(find, { name: '', id: 1 })()).is<'one'>();

  const stored = { name: '', id: 1 };
  typeOf(find(stored)).is<'list'>();
  typeOf(call(find, stored)).is<'list'>();
});

test('a literal is widened or kept for each argument', () => {
  const store = a<<T>(initial: T, where: 'local' | 'session') => { value: T }>();
  typeOf(store(0, 'local')).is<{ value: number }>();
  typeOf(call(store, 0, 'local')).is<{ value: number }>();

  const read = a<<T extends { raw?: boolean }>(options: T) => T extends { raw: true } ? Date : string>();
  typeOf(read({ raw: true })).is<Date>();
  typeOf(call(read, { raw: true })).is<Date>();
  typeOf(partial(read, { raw: true })()).is<Date>();

  const oneOf = a<<Option extends string>(options: Option[]) => Option[]>();
  typeOf(oneOf(['a', 'b'])).is<('a' | 'b')[]>();
  typeOf(call(oneOf, ['a', 'b'])).is<('a' | 'b')[]>();

  const of = a<<Values extends readonly unknown[]>(...values: [...Values]) => Set<Values[number]>>();
  typeOf(of(1, 2, 3)).is<Set<number>>();
  typeOf(call(of, 1, 2, 3)).is<Set<number>>();
});

test('a literal is kept where another argument decides its type', () => {
  const including = a<<T>(items: T[], item: T) => T[]>();
  typeOf(including(a<('a' | 'b')[]>(), 'a')).is<('a' | 'b')[]>();
  typeOf(call(including, a<('a' | 'b')[]>(), 'a')).is<('a' | 'b')[]>();
});

test('tuples and const', () => {
  typeOf(call(Promise.all, [a<Promise<string>>(), a<Promise<number>>()])).is<Promise<[string, number]>>();

  const define = a<<const T>(value: T) => { value: T }>();
  typeOf(define(['a'])).is<{ value: readonly ['a'] }>();
  typeOf(call(define, ['a'])).is<{ value: readonly ['a'] }>();
});

test('object literals in one array get the keys of each other', () => {
  const real = Array.of([{ a: 1 }, { b: 2 }, { a: 3 }]);
  const ours = call(Array.of, [{ a: 1 }, { b: 2 }, { a: 3 }]);
  typeOf(real[0]![0]!.b).is<number | undefined>();
  typeOf(ours[0]![0]!.b).is<number | undefined>();
  real satisfies typeof ours;
});

test('a declared constant is not taken for a literal', () => {
  const frozen = { id: 1, tags: ['a'] } as const;
  typeOf(call(Array.of, frozen)).is<(typeof frozen)[]>();
  typeOf(call(a<<A, B>(a: A, b: B) => [A, B]>(), frozen.tags, { id: 1 })).is<[readonly ['a'], { id: number }]>();
});

test('callbacks', () => {
  typeOf(call('a'.replace, /a/, (match) => match.toUpperCase())).is<string>();
  typeOf(
    call(a<<T>(options: { rows: T[]; by(row: T): string }) => T>(), { rows: [1], by: (n) => n.toFixed() }),
  ).is<number>();
  call(a<<Listener extends (at: Date) => unknown>(listener: Listener) => void>(), (at) => typeOf(at).is<Date>());

  const visit = a<{ (each: (at: Date) => void): 1; (handlers: { day(at: Date): void }): 2 }>();
  typeOf(call(visit, { day: (at) => typeOf(at).is<Date>() })).is<2>();
});

test('a nested call gets its context', () => {
  const tally = a<{ (seen: Set<string>): 1; (seen: number, again: true): 2 }>();
  typeOf(call(tally, new Set())).is<1>();
});

test('a callee that is itself a generic call', () => {
  const make = a<<T>(seed: T) => <U>(by: (seed: T) => U) => U>();
  typeOf(call(make(1), (seed) => seed.toFixed())).is<string>();
});

test('spreads, and more arguments than have a parameter of their own', () => {
  typeOf(call(Array.of, ...a<Date[]>())).is<Date[]>();
  typeOf(call(Array.of, 1, 2, 3, 4, 5, 6, 7, 8)).is<number[]>();
  // @ts-expect-error The last is no number.
  call(a<{ (...all: number[]): 1; (): 2 }>(), 1, 2, 3, 4, 5, 6, 7, 'a');
});

test('a predicate survives', () => {
  const isText = a<(label: string, value: unknown) => value is string>();
  typeOf(a<unknown[]>().filter(partial(isText, 'name'))).is<string[]>();
});

test('inside a generic function', <Table, F extends (...args: any[]) => 1>() => {
  const get = a<<Key extends keyof Table>(key: Key) => Table[Key]>();
  call(get, a<keyof Table>()) satisfies Table[keyof Table];
  // @ts-expect-error It may be anything.
  call(get, a<keyof Table>()) satisfies string;
  typeOf(call(Array.of, a<Exclude<Table, null>>())).is<Exclude<Table, null>[]>();
  typeOf(call(a<F>(), ...a<Parameters<F>>())).is<1>();
});

test('each overload gives a bound literal its own type', () => {
  const tag = a<{ <Value>(value: Value, note: string): [Value]; (kind: 'a' | 'b', at: Date): Date }>();
  const bound = partial(tag, 'a');
  const [noted, dated] = [tag('a', 'note'), tag('a', new Date())] as const;
  typeOf(bound('note')).is<typeof noted>();
  typeOf(bound(new Date())).is<typeof dated>();
  // @ts-expect-error No overload takes a number there.
  bound(1);
});

test('an object of callbacks alone gets its context from a later overload too', () => {
  const watch = a<{ (options: { mode: 'a' }): 0; (observer: { done(at: Date): void }): 1 }>();
  typeOf(call(watch, { done: (at) => void at.getTime() })).is<1>();
  // @ts-expect-error A date has no length.
  call(watch, { done: (at) => void at.length });
});

test('an object literal stays fresh before an array literal', () => {
  const open = a<{ (): 0; (path: string, options: { mode: 'a'; quiet?: boolean }, range: [number, number]): 1 }>();
  typeOf(call(open, 'a', { mode: 'a', quiet: true }, [0, 1])).is<1>();
  // @ts-expect-error A misspelt option.
  call(open, 'a', { mode: 'a', quit: true }, [0, 1]);
});

test('a literal for a union of objects', () => {
  const unwrap = a<<T>(reply: { kind: 'one'; data: T } | { kind: 'many'; data: T[] }) => T>();
  typeOf(unwrap({ kind: 'many', data: [1, 2] })).is<number>();
  typeOf(a<Invoker>()(unwrap, { kind: 'many', data: [1, 2] })).is<number>();
  typeOf(a<Invoker>()(unwrap, { kind: 'many', data: [true] })).is<boolean>();
  // @ts-expect-error Many need a list.
  a<Invoker>()(unwrap, { kind: 'many', data: 1 });
});

test('the literals inside one argument are united', () => {
  const both = a<<const T>(both: [T, T]) => T>();
  const real = both([{ a: 1 }, { a: 2 }]);
  typeOf(a<Invoker>()(both, [{ a: 1 }, { a: 2 }])).is<typeof real>();

  const change = a<<T>(change: { from: T; to: T }) => T>();
  // @ts-expect-error The direct call.
  change({ from: 1, to: 'one' });
  // @ts-expect-error Primitives are not united.
  a<Invoker>()(change, { from: 1, to: 'one' });
  // @ts-expect-error Nor is a variable with a literal.
  a<Invoker>()(change, { from: new Date(), to: { id: 1 } });
});

test('an array literal for an iterable has the context of its elements', () => {
  const first = a<<K extends 'a' | 'b'>(keys: Iterable<K>) => { key: K }>();
  typeOf(first(['a'])).is<{ key: 'a' }>();
  typeOf(call(first, ['a'])).is<{ key: 'a' }>();
});

test('a bigint is widened or kept, as a number is', () => {
  const [keep, box] = [a<<T extends bigint>(size: T) => { size: T }>(), a<<T>(size: T) => { size: T }>()];
  typeOf(call(keep, 1n)).is<{ size: 1n }>();
  typeOf(call(box, 1n)).is<{ size: bigint }>();
  typeOf(call(box, [1n])).is<{ size: bigint[] }>();
});

test('only the literals for one type parameter are united', () => {
  const both = a<<T, U>(one: T, two: T, other: U, count: number) => [T, U]>();
  const [united, alone] = call(both, { a: 1 }, { b: 1 }, { c: 1 }, 1);
  typeOf(united.b).is<number | undefined>();
  typeOf(alone).is<{ c: number }>();
});

test('a literal is widened for a type parameter that is not the result', () => {
  const list = a<<T, U>(one: T, two: U) => U | T[]>();
  const [real, ours] = [list(1, 'a'), call(list, 1, 'a')];
  same<typeof ours, typeof real>();
});

test('the elements of an array literal may be anything', () => {
  const box = a<<T>(items: T[]) => { item: T }>();
  typeOf(call(box, [new Date(), a<any>()])).is<{ item: any }>();
  typeOf(call(box, [new Date(), a<unknown>()])).is<{ item: unknown }>();
  const [id, counts] = [{ id: 1 }, a<Record<string, string>>()];
  typeOf(call(box, [id, counts])).is<{ item: typeof id | typeof counts }>();
  typeOf(call(box, [{ id: 1 }, null])).is<{ item: { id: number } | null }>();
  const inGeneric = <V>(value: V) => call(box, [{ value }, value]);
  a<unknown[]>().push(inGeneric(1).item);
});

test('a literal is looked into six levels deep', () => {
  const take = a<(tree: { a: { b: { c: { d: { e: { f: { g: number } } } } } } }) => 'taken'>();
  typeOf(call(take, { a: { b: { c: { d: { e: { f: { g: 1 } } } } } } })).is<'taken'>();
  const box = a<<T>(tree: T) => T>();
  const deep: number = call(box, { a: { b: { c: { d: { e: { f: { g: 1 } } } } } } }).a.b.c.d.e.f.g;
  typeOf(deep).is<number>();
  // @ts-expect-error The last one is a number.
  call(take, { a: { b: { c: { d: { e: { f: { g: '' } } } } } } });
});

test('the objects in an array literal are checked against the elements of any kind of list', () => {
  type Row = { id: number };
  const count = a<{ (rows: Iterable<Row>): 'rows'; (other: unknown): 'other' }>();
  typeOf(count([{ id: 1 }])).is<'rows'>();
  typeOf(call(count, [{ id: 1 }])).is<'rows'>();
  typeOf(count([{ id: 1, typo: 1 }])).is<'other'>();
  typeOf(call(count, [{ id: 1, typo: 1 }])).is<'other'>();
  typeOf(call(a<{ (rows: ArrayLike<Row>): 'rows'; (other: unknown): 'other' }>(), [{ id: 1 }])).is<'rows'>();
  typeOf(call(a<{ (rows: object): 'object'; (other: unknown): 'other' }>(), [{ id: 1 }])).is<'object'>();
});
