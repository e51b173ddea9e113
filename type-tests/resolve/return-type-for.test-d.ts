import { of, zip, type Observable } from 'rxjs';
import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';
import type { Cell, Chain, Either, Form, GenericChain, Hook, Read, Sort } from '../support/fixtures.js';

test('follows the arguments', () => {
  same<O.ReturnTypeFor<Read, [string, 'utf8']>, string>();
  same<O.ReturnTypeFor<Read, ['a.txt']>, Uint8Array>();
  same<O.ReturnTypeFor<Read, readonly [3, 0, 10]>, Uint8Array[]>();
  same<O.ReturnTypeFor<Read, [number, ...number[]]>, Uint8Array[]>();
  same<O.ReturnTypeFor<Read, [boolean]>, never>();
  same<O.ReturnTypeFor<Sort, ['key', 'a*', 'DESC']>, 'sorted'>();
});

test('distributes', () => {
  same<O.ReturnTypeFor<Read, [string] | [string, 'utf8']>, string | Uint8Array>();
  same<O.ReturnTypeFor<Read | Hook, [string]>, Uint8Array | 'other'>();
  same<O.ReturnTypeFor<never, []>, never>();
  same<O.ReturnTypeFor<any, [1]>, any>();
});

declare enum Level {
  Low,
  High,
}
declare enum Tone {
  Soft = 'soft',
  Loud = 'loud',
}

test('a single literal goes first', () => {
  type Second<Parameter, Argument = Parameter> = O.ReturnTypeFor<
    { (value: unknown): false; (value: Parameter): true },
    [Argument]
  >;
  same<O.ReturnTypeFor<Hook, ['start']>, 'start'>();
  same<Second<-1> | Second<1n> | Second<false> | Second<null> | Second<''>, true>();
  same<O.ReturnTypeFor<{ (value?: unknown): false; (value?: 'a'): true }, []>, true>();

  same<O.ReturnTypeFor<Hook, ['stop']>, 'other'>();
  same<Second<undefined> | Second<boolean> | Second<'a' | undefined> | Second<`a${string}`, 'ab'>, false>();
  same<
    Second<Level.Low> | Second<Tone.Soft> | Second<string & { brand: 1 }> | Second<number> | Second<bigint>,
    false
  >();
  same<O.ReturnTypeFor<{ (value: unknown): false; (...values: 'a'[]): true }, ['a']>, false>();
});

test('subtypes go before assignability', () => {
  same<O.ReturnTypeFor<{ (text: string): 'text'; (value: unknown): 'other' }, [any]>, 'other'>();
  same<O.ReturnTypeFor<{ (text: string): 'text'; (count: number): 'count' }, [any]>, 'text'>();
  same<O.ReturnTypeFor<{ (all: string[]): 1; (all: unknown[]): 2 }, [any[]]>, 2>();
  same<O.ReturnTypeFor<{ (point: { x: 1; y?: 2 }): 1; (point: { x: 1 }): 2 }, [{ x: 1 }]>, 2>();
  same<O.ReturnTypeFor<(...all: string[]) => 1, [any, number]>, never>();
});

interface Settings {
  port: number;
  host: string;
  secure: boolean;
  since?: Date;
}

test('a lone generic signature is applied [generics]', () => {
  same<O.ReturnTypeFor<<T>(value: T) => T, [Date]>, Date>();
  same<O.ReturnTypeFor<<T>(value: T) => T, [boolean]>, boolean>();
  same<O.ReturnTypeFor<<T>(value: T) => T, [undefined]>, undefined>();
  same<O.ReturnTypeFor<<T>(value: T) => T, [any]>, any>();
  same<O.ReturnTypeFor<<T>(value: T) => T, [any[]]>, any[]>();
  same<O.ReturnTypeFor<<T>(items: readonly T[]) => T | undefined, [Date[]]>, Date | undefined>();
  same<O.ReturnTypeFor<<T>(value: T) => NonNullable<T>, [Date | string | null]>, Date | string>();
  same<O.ReturnTypeFor<<A, B>(a: A, b: B) => A | B, [Date, string]>, Date | string>();
  same<O.ReturnTypeFor<<A, B>(a: A, b: B) => A & B, [{ a: 1 }, { b: 2 }]>, { a: 1 } & { b: 2 }>();
  same<O.ReturnTypeFor<<T extends unknown[]>(...args: T) => T, [1, 'a']>, [1, 'a']>();
  same<O.ReturnTypeFor<<T>(a: T, b: T) => T, [string, number]>, never>();
});

test('inside containers [generics]', () => {
  interface Box<T> {
    value: T;
    size: number;
  }
  same<O.ReturnTypeFor<<T>(value: T) => T[], [Date]>, Date[]>();
  same<O.ReturnTypeFor<<T>(value: T) => Promise<T>, [Date]>, Promise<Date>>();
  same<O.ReturnTypeFor<<T>(value: T) => Promise<readonly T[]> | null, [Date]>, Promise<readonly Date[]> | null>();
  same<O.ReturnTypeFor<<T>(value: T) => { value: T }, [Date]>, { value: Date }>();
  same<O.ReturnTypeFor<<T>(value: T) => Box<T>, [Date]>, Box<Date>>();
  same<O.ReturnTypeFor<<T>(box: Box<T>) => T, [Box<Date>]>, Date>();
  same<O.ReturnTypeFor<<A, B>(a: A, b: B) => [B, A], [Date, string]>, [string, Date]>();
  same<O.ReturnTypeFor<<T>(items: T[]) => Set<T>, [(1 | 2)[]]>, Set<1 | 2>>();
  same<O.ReturnTypeFor<<K, V>(key: K, value: V) => Map<K, V[]>, [string, Date]>, Map<string, Date[]>>();
  same<
    O.ReturnTypeFor<<K, V>(map: Map<K, V>, key: K) => V | undefined, [Map<string, Date>, string]>,
    Date | undefined
  >();
  same<O.ReturnTypeFor<<T>(value: T) => T | Promise<T>, [Date]>, Date | Promise<Date>>();
  same<O.ReturnTypeFor<<T>(from: Observable<T>) => Observable<T>, [Observable<Date>]>, Observable<Date>>();
  same<O.ReturnTypeFor<<T>(value: T, extra: any[]) => T[], [Date, any[]]>, Date[]>();
  same<O.ReturnTypeFor<<T>(value: T) => () => T, [Date]>, () => Date>();
});

test('a constraint with any or an optional property hides nothing [generics]', () => {
  same<O.ReturnTypeFor<<T extends { id: number }>(row: T) => T, [{ id: 1; note?: any }]>, { id: 1; note?: any }>();
  same<O.ReturnTypeFor<<T extends (...args: any[]) => any>(fn: T) => T, [(n: 1) => 2]>, (n: 1) => 2>();
  same<O.ReturnTypeFor<<T extends any[]>(all: T) => T, [Date[]]>, Date[]>();
  same<O.ReturnTypeFor<<A, B>(a: A, b: B) => [B, A], [Date, any]>, [any, Date]>();
});

test('through callbacks [generics]', () => {
  same<O.ReturnTypeFor<<T, U>(items: T[], map: (item: T) => U) => U[], [number[], (n: number) => string]>, string[]>();
  same<O.ReturnTypeFor<<T>(make: () => Promise<T>) => T, [() => Promise<Date>]>, Date>();
  same<O.ReturnTypeFor<<T>(make: () => T) => T, [() => void]>, void>();
});

test('through keys [generics]', () => {
  same<O.ReturnTypeFor<<K extends keyof Settings>(key: K) => Settings[K], ['port']>, number>();
  same<O.ReturnTypeFor<<K extends keyof Settings>(key: K) => Promise<Settings[K]>, ['secure']>, Promise<boolean>>();
  same<O.ReturnTypeFor<<T, K extends keyof T>(from: T, key: K) => T[K], [Settings, 'since']>, Date | undefined>();
  same<O.ReturnTypeFor<<T extends object>(from: T) => (keyof T)[], [{ a: 1; b: 2 }]>, ('a' | 'b')[]>();
  same<
    O.ReturnTypeFor<<K extends keyof HTMLElementTagNameMap>(name: K) => HTMLElementTagNameMap[K], ['input']>,
    HTMLInputElement
  >();
});

test('what the arguments leave open is the constraint, never a guess [generics]', () => {
  same<O.ReturnTypeFor<<T>(json: string) => T, [string]>, unknown>();
  same<O.ReturnTypeFor<<T>(json: string) => [T, T[]], [string]>, [unknown, unknown[]]>();
  same<O.ReturnTypeFor<<T extends object>(seed: Date) => Promise<T>, [Date]>, Promise<object>>();
  same<O.ReturnTypeFor<<T>(key: string) => T | null, [string]>, unknown>();
  same<O.ReturnTypeFor<<T>(key: string) => Promise<T | null>, [string]>, Promise<unknown>>();
  same<O.ReturnTypeFor<<T extends Element>(selector: string) => T | null, [string]>, Element | null>();
  same<O.ReturnTypeFor<<T extends string>(seed: number) => T | false, [number]>, string | false>();
  same<O.ReturnTypeFor<<T>(seeds: Date[]) => T[], [Date[]]>, unknown[]>();
  same<O.ReturnTypeFor<<T, U>(a: T, b: string) => [T, U], [Date, string]>, [Date, unknown]>();
  same<O.ReturnTypeFor<<T, U>(from: Observable<T>) => Observable<U>, [Observable<Date>]>, Observable<unknown>>();
  same<O.ReturnTypeFor<<T>(a: T, b: Date[]) => T, [any[], Date[]]>, any[]>();
  same<O.ReturnTypeFor<<T>(value: T, note: string) => string, [Date, 'a']>, string>();
});

test('a generic overload among several takes a typed callback [generics]', () => {
  type Reducer = (all: string, next: number) => string;
  typeOf([1].reduce(a<Reducer>(), a<string>())).is<O.ReturnTypeFor<number[]['reduce'], [Reducer, string]>>();
  same<O.ReturnTypeFor<number[]['reduce'], [Reducer, string]>, string>();

  type Get = { <T, K extends keyof T>(from: T, key: K): 1; (): 2 };
  a<Get>()(a<Settings>(), 'port');
  same<O.OverloadFor<Get, [Settings, 'port']>, (from: Settings, key: 'port') => 1>();
});

test('whatever the result is made of [generics]', () => {
  type Conditional = <T>(value: T) => T extends string ? 1 : 2;
  typeOf(a<Conditional>()('a')).is<1>();
  same<O.ReturnTypeFor<Conditional, ['a']>, 1>();
  same<O.ReturnTypeFor<<T>(value: T) => Cell<T>, [Date | undefined]>, Cell<Date | undefined>>();
  same<O.ReturnTypeFor<<T>(value: T) => (next: T) => void, [Date]>, (next: Date) => void>();
  same<O.ReturnTypeFor<<T extends string>(id: T) => `#${T}`, ['top']>, '#top'>();
  same<O.ReturnTypeFor<<T>(value: T) => { [K in keyof T]: T[K][] }, [{ a: 1 }]>, { a: 1[] }>();
  same<O.ReturnTypeFor<<K extends 'mode' | 'host'>(key: K) => { mode: 'a'; host: string }[K], ['mode']>, 'a'>();
});

test('the standard library [generics]', () => {
  typeOf(document.createElement('a')).is<O.ReturnTypeFor<Document['createElement'], ['a']>>();
  typeOf(document.createElement('marquee')).is<O.ReturnTypeFor<Document['createElement'], ['marquee']>>();
  typeOf(document.createElement('my-tag')).is<O.ReturnTypeFor<Document['createElement'], ['my-tag']>>();
  typeOf(document.querySelector('circle')).is<O.ReturnTypeFor<Document['querySelector'], ['circle']>>();
  typeOf(document.querySelector('.row')).is<O.ReturnTypeFor<Document['querySelector'], ['.row']>>();
  typeOf(Promise.resolve(a<Date>())).is<O.ReturnTypeFor<typeof Promise.resolve, [Date]>>();
  typeOf(Promise.all(a<[Promise<1>, 2]>())).is<O.ReturnTypeFor<typeof Promise.all, [[Promise<1>, 2]]>>();
  typeOf(Promise.all(a<Set<Promise<1>>>())).is<O.ReturnTypeFor<typeof Promise.all, [Set<Promise<1>>]>>();
  typeOf(Array.from(a<Set<Date>>())).is<O.ReturnTypeFor<typeof Array.from, [Set<Date>]>>();
  typeOf(Object.freeze(a<Form>())).is<O.ReturnTypeFor<typeof Object.freeze, [Form]>>();
});

test('an open type parameter takes its default, else its constraint [generics]', () => {
  interface State {
    <S>(initial: S | (() => S)): [S, (next: S) => void];
    <S = undefined>(): [S | undefined, (next: S) => void];
  }
  typeOf(a<State>()(a<Date>())).is<O.ReturnTypeFor<State, [Date]>>();
  typeOf(a<State>()()).is<O.ReturnTypeFor<State, []>>();
  same<O.ReturnTypeFor<<T, Fallback>(value: T, fallback?: Fallback) => T | Fallback, [Date]>, unknown>();
  same<O.ReturnTypeFor<<T, U = T>(value: T) => [U], [Date]>, [Date]>();
  same<O.ReturnTypeFor<<T = any>() => [T], []>, [any]>();
  same<O.ReturnTypeFor<<T extends 'a' | 'b' = 'b'>() => T, []>, 'b'>();
  same<O.ReturnTypeFor<<T>(...all: T[]) => T[], []>, unknown[]>();
  type Unbound = <T, U = never>(this: void, value: T) => [T, U];
  typeOf(a<Unbound>()(a<Date>())).is<O.ReturnTypeFor<Unbound, [Date]>>();
});

test('a type argument that misses its constraint gives way to it', () => {
  type Listen = <T extends string>(listener: (text: T) => void) => T[];
  typeOf(a<Listen>()(a<(value: unknown) => void>())).is<O.ReturnTypeFor<Listen, [(value: unknown) => void]>>();
});

test('generic rest parameters [generics]', () => {
  same<O.ReturnTypeFor<<A extends unknown[]>(...args: [...A, Date]) => A, [1, 2, Date]>, [1, 2]>();
  typeOf(of(a<1>(), a<2>())).is<O.ReturnTypeFor<typeof of, [1, 2]>>();
  typeOf(zip(a<Observable<1>>(), a<Observable<2>>())).is<O.ReturnTypeFor<typeof zip, [Observable<1>, Observable<2>]>>();
});

test('overloads that only their type parameters tell apart [generics]', () => {
  interface Twins {
    <T>(a: T, b: T): T[];
    <T, U>(a: T, b: U): U[];
  }
  same<O.ReturnTypeFor<Twins, [Date, Date]>, Date[]>();
  same<O.ReturnTypeFor<Twins, [Date, RegExp]>, RegExp[]>();

  interface Constrained {
    <T extends Date>(value: T): [T];
    <T extends RegExp>(value: T): Set<T>;
  }
  same<O.ReturnTypeFor<Constrained, [RegExp & Form]>, Set<RegExp & Form>>();
});

test('one that cannot be applied is not too narrow, and refuses no valid call [generics]', () => {
  interface Opaque {
    <T, K extends keyof T, _Tag = Date>(from: T, key: K, use: (from: T) => void): (keyof T)[];
    <T, K, _Tag = RegExp>(from: T, key: K, use: (from: T) => void): Set<K>;
  }
  type Args = [Form, 'age', (from: Form) => void];
  typeOf(a<Opaque>()(...a<Args>())).is<(keyof Form)[]>();
  same<O.ReturnTypeFor<Opaque, Args>, unknown>();
});

test('a signature that mentions this [generics]', () => {
  same<O.ReturnTypeFor<Chain, ['a']>, Chain>();
  same<O.ReturnTypeFor<GenericChain, [Date]>, [GenericChain, Date]>();
  same<O.ReturnTypeFor<Chain & ((count: number) => 1), [1]>, 1>();
});

test('a union of functions', () => {
  typeOf(a<Either>()('x')).is<O.ReturnTypeFor<Either, ['x']>>();
  same<O.ReturnTypeFor<Either, [number]>, never>();
});

test('spread and optional arguments [generics]', () => {
  interface Span {
    (from: string, to?: number): 'optional';
    (from: string, ...more: number[]): 'rest';
  }
  typeOf(a<Span>()(...a<[string, ...number[]]>())).is<O.ReturnTypeFor<Span, [string, ...number[]]>>();
  type Repeat = <T>(value: T, times?: number) => T[];
  typeOf(a<Repeat>()(...a<[Date, number?]>())).is<O.ReturnTypeFor<Repeat, [Date, number?]>>();
});

test('a literal before a union of lists goes first', () => {
  type Send = { (tag: string, value: unknown): 'other'; (tag: 'a', ...rest: [1] | [2, 3]): 'a' };
  typeOf(a<Send>()('a', 1)).is<O.ReturnTypeFor<Send, ['a', 1]>>();
});

test('two overloads that are assignable to each other', () => {
  type Twins = { (text?: string): ReferenceError; (text?: string): Error };
  typeOf(a<Twins>()('a')).is<O.ReturnTypeFor<Twins, ['a']>>();
});

test('merged declarations are tried in the order of a call on either entry', () => {
  const timer = setTimeout(() => {}, 1);
  same<O.ReturnTypeFor<typeof setTimeout, [() => void, number]>, typeof timer>();
});

test('an optional element of a rest tuple takes undefined, also under exactOptionalPropertyTypes', () => {
  same<O.ReturnTypeFor<(...args: [name?: string]) => 1, [undefined]>, 1>();
  same<O.ReturnTypeFor<(...args: [name: string]) => 1, [undefined]>, never>();
});

test('a union of functions takes as many arguments as its longest member, and only what every member takes [generics]', () => {
  const call = a<O.Invoker>();
  const handler = a<(() => 'bare') | ((event: Date) => 'full')>();
  interface Shelf<Key> {
    get(key: Key, text: string): 1;
    get(all: boolean): 2;
  }
  const shelf = a<Shelf<'a'> | Shelf<'a' | 'c'>>();
  interface Finder<Column> {
    by<K extends Column>(column: K, text: string): Column[];
    by<B extends boolean>(all: B): Column[];
  }

  const handled = handler(new Date());
  same<O.ReturnTypeFor<typeof handler, [Date]>, typeof handled>();
  same<O.PossibleReturnTypes<typeof handler, [Date]>, typeof handled>();
  call(handler, new Date());
  // @ts-expect-error A mistake.
  shelf.get('c', '');
  // @ts-expect-error A mistake.
  call(shelf.get, 'c', '');
  same<O.OverloadFor<(Finder<'a'> | Finder<'a' | 'c'>)['by'], ['c', string]>, never>();
});

test('a union of arrays for a rest parameter takes no mixture', () => {
  const pick = a<{ (...ids: string[] | number[]): 'uniform'; (...ids: unknown[]): 'mixed' }>();

  const picked = pick('a', 1);
  same<O.ReturnTypeFor<typeof pick, [string, number]>, typeof picked>();
});

test('a const rest parameter with a readonly constraint [generics]', () => {
  const tuple = a<<const Items extends readonly string[]>(...items: Items) => Items>();

  const pair = tuple('a', 'b');
  same<O.ReturnTypeFor<typeof tuple, ['a', 'b']>, typeof pair>();
});

test('a type parameter is not a written literal, even where it erases to one [generics]', () => {
  interface Channel<Map> {
    (name: string, value: unknown): 'other';
    <K extends keyof Map>(name: K, value: Map[K]): 'known';
  }

  const sent = a<Channel<{ tick: number }>>()('tick', 1);
  same<O.ReturnTypeFor<Channel<{ tick: number }>, ['tick', number]>, typeof sent>();
});

test('where a constraint is computed the result may be wide, but never any [generics]', () => {
  interface Row {
    id: number;
    name: string;
  }
  type At<T, Path> = Path extends keyof T ? T[Path] : never;
  const lookUp =
    a<<T = Row, Path extends keyof T = any, Found extends At<T, Path> = At<T, Path>>(path: Path) => Found>();

  // @ts-expect-error A mistake.
  const real: Date = lookUp('id');
  // @ts-expect-error A mistake.
  const ours: Date = a<O.ReturnTypeFor<typeof lookUp, ['id']>>();
});

test("a callback's candidate wins where a dependent type parameter exceeds the other [generics]", () => {
  const within = a<<T, U extends T>(first: T, second: U, use: (item: T) => void) => T[]>();

  const real = within(a<'a'>(), a<'b'>(), a<(item: string) => void>());
  same<O.ReturnTypeFor<typeof within, ['a', 'b', (item: string) => void]>, typeof real>();
  same<O.IsCallableWith<typeof within, ['a', 1, (item: string) => void]>, false>();
});

test('an optional literal moves a generic overload forward too', () => {
  type Pick = { <Item>(kind?: 'first'): Item[]; <Item>(kind: 'first', item?: Item): Set<Item> };
  const real = a<Pick>()('first');
  same<O.ReturnTypeFor<Pick, ['first']>, typeof real>();
});

test('a constraint that erases to an index signature still takes an interface [generics]', () => {
  interface Row {
    id: number;
    name: string;
  }
  const rows = a<Row[]>();
  class Emitter<Events extends Record<keyof Events, unknown[]>> {
    events!: Events;
  }

  const maxBy = a<<Key extends PropertyKey, T extends Record<Key, number>>(items: T[], key: Key) => T>();
  typeOf(maxBy(rows, 'id')).is<Row>();
  same<O.ReturnTypeFor<typeof maxBy, [Row[], 'id']>, Row>();
  typeOf(a<O.Asyncify<typeof maxBy>>()(rows, 'id')).is<Promise<Row>>();
  typeOf(a<O.Bind<typeof maxBy, [Row[]]>>()('id')).is<Row>();
  typeOf(a<O.Curry<typeof maxBy>>()(rows)('id')).is<Row>();

  interface Ticks {
    tick: [count: number];
  }
  typeOf(a<O.Instantiate<O.FactoryOf<typeof Emitter>, [Ticks]>>()()).is<Emitter<Ticks>>();
});

test('an unknown type argument in a contravariant place, or under keyof [generics]', () => {
  interface Row {
    id: number;
    name: string;
  }
  const rows = a<Row[]>();

  const sink = a<<T = Date>() => (value: T) => void>();
  const sunk = sink();
  sunk satisfies O.ReturnTypeFor<typeof sink, []>;

  const form = a<<T = Row>(name: string) => { fields: (keyof T)[] }>();
  const made = form('f');
  const boundForm = a<O.Bind<typeof form, ['f']>>()();
  made satisfies typeof boundForm;

  const writer = a<{
    <T, Tag = Date>(into: T[], tag?: Tag): (item: T) => void;
    <T, Tag = RegExp>(into: Set<T>, tag?: Tag): (item: T) => void;
  }>();
  const write = writer(rows);
  write satisfies O.ReturnTypeFor<typeof writer, [Row[]]>;
});

test('a generic function as an argument [generics]', () => {
  interface Row {
    id: number;
    name: string;
  }
  const rows = a<Row[]>();

  const convert = a<<T, U>(items: T[], by: (item: T) => U) => U[]>();
  const keysOf = a<<T>(from: T) => (keyof T)[]>();
  const real = convert(rows, keysOf);
  same<O.ReturnTypeFor<typeof convert, [Row[], typeof keysOf]>, typeof real>();
});

test('the overloads of a later declaration go first, in the known merges', () => {
  const real = setTimeout(a<() => void>(), 1);
  same<O.ReturnTypeFor<typeof setTimeout, [() => void, number]>, typeof real>();
  typeOf(a<O.Asyncify<typeof setInterval>>()(a<() => void>(), 1)).is<Promise<typeof real>>();
});

test('a default that takes the keys of one that cannot be guessed', () => {
  interface Row {
    id: number;
    name: string;
  }

  const firstKey = a<<T extends object = Row, Key = keyof T>() => Key[]>();
  const keys = firstKey();
  keys satisfies O.ReturnTypeFor<typeof firstKey, []>;
});

test('without arguments, the erased result stays where it is wide enough', () => {
  const keysOfMode = a<<Mode extends 'a' | 'b' = 'a'>() => (keyof Mode)[]>();
  const real = keysOfMode();
  same<O.ReturnTypeFor<typeof keysOfMode, []>, typeof real>();
});

test('without arguments, one part that is too narrow rules the erased result out [generics]', () => {
  const form = a<<Mode extends 'a' | 'b' = 'a', T = Date>() => { keys: (keyof Mode)[]; put: (value: T) => void }>();
  const real = form();
  real satisfies O.ReturnTypeFor<typeof form, []>;
});

test('a literal goes first among the overloads that match by subtype, and among those that do not', () => {
  const strictly = a<{ (tag: string): 1; (tag: 'a'): 2 }>();
  typeOf(strictly('a')).is<O.ReturnTypeFor<typeof strictly, ['a']>>();
  const loosely = a<{ (tag: string, at: Date): 1; (tag: 'a', at: Date): 2 }>();
  typeOf(loosely('a', a<any>())).is<O.ReturnTypeFor<typeof loosely, ['a', any]>>();
});

test('a literal before a rest parameter that is a union goes first, and one inside it does not', () => {
  const before = a<{ (tag: string, at?: Date): 1; (tag: 'a', ...rest: [] | [Date]): 2 }>();
  typeOf(before('a')).is<O.ReturnTypeFor<typeof before, ['a']>>();
  const inside = a<{ (tag: string, at?: Date): 1; (...all: ['a'] | ['b', Date]): 2 }>();
  typeOf(inside('a')).is<O.ReturnTypeFor<typeof inside, ['a']>>();
  const after = a<{ (...all: unknown[]): 1; (...all: [...Date[], 'a']): 2 }>();
  typeOf(after('a')).is<O.ReturnTypeFor<typeof after, ['a']>>();
});

test('a generic function is applied only where it is passed to a callback that it fits [generics]', () => {
  type Identity = <V>(value: V) => V;
  const spread = a<<T, R>(item: T, by: (...items: T[]) => R) => R>();
  typeOf(spread(new Date(), a<Identity>())).is<Date>();
  same<O.ReturnTypeFor<typeof spread, [Date, Identity]>, Date>();

  const box = a<<T>(item: T) => { item: T }>();
  same<O.ReturnTypeFor<typeof box, [Identity]>, { item: Identity }>();
  type Overloads = { <V>(value: V): V; (): void };
  same<O.ReturnTypeFor<typeof box, [Overloads]>, { item: Overloads }>();

  const map = a<<T, R>(item: T, by: (item: T) => R) => R>();
  same<O.ReturnTypeFor<typeof map, [Date, <V>(value: V, more: V) => V]>, never>();
});

test('a rest parameter that gets no argument leaves its type parameter open [generics]', () => {
  const pluck = a<<T, K extends keyof T>(from: T, ...keys: K[]) => Pick<T, K>>();
  const picked = pluck({ id: 1 });
  same<O.ReturnTypeFor<typeof pluck, [{ id: number }]>, typeof picked>();

  const join = a<<T, U>(first: T, ...others: U[]) => (next: U) => T>();
  const joined = join(new Date());
  same<O.ReturnTypeFor<typeof join, [Date]>, typeof joined>();
});

test('a constraint may take undefined, whether or not its parameter is optional [generics]', () => {
  const orNone = a<<T extends string | undefined>(text?: T) => { text: T }>();
  typeOf(a<O.Asyncify<typeof orNone>>()(a<'a'>())).is<Promise<{ text: 'a' }>>();
  same<O.LoosenedOverloads<typeof orNone>, []>();
});

test('a spread goes to the overload with a rest parameter, or with optional ones', () => {
  type Move = { (label: string): 'label'; (x?: number, y?: number): 'point' };
  typeOf(a<Move>()(...a<number[]>())).is<'point'>();
  same<O.ReturnTypeFor<Move, number[]>, 'point'>();
});

test('a result that cannot be chosen yet reads as that of any overload, and takes only what suits all', () => {
  type Find = { (id: number): { id: number }; (name: string): { name: string } };
  void (<Key>(found: O.ReturnTypeFor<Find, [Key]>): O.ReturnTypeFor<Find, [Key]>[] => {
    found satisfies { id: number } | { name: string };
    // @ts-expect-error It may be the other.
    found satisfies { id: number };
    // @ts-expect-error It does not suit the second overload.
    found = { id: 1 };
    return [found, { id: 1, name: '' }];
  });
});

test('a callee that is a type parameter gives what its constraint does', () => {
  void (<F extends { (id: number): Date; (name: string): Date[] }>(found: O.ReturnTypeFor<F, [number]>) => {
    found satisfies Date;
    // @ts-expect-error That is of the other overload.
    void found.length;
  });
});
