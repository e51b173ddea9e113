import type { Fits, IsSame, SkipCheck } from './logic.js';
import type { Next } from './next.generated.js';

/** Any tuple or array. */
export type List = readonly unknown[];

/** A list that can be spread, or used as a rest parameter, while `T` is still generic. */
export type AsList<T> = [T] extends [infer Elements extends List] ? Elements : never;

/** The element at a mapped type's key. `Key & keyof L` would list all the keys again each time. */
export type ElementAt<L extends { readonly [index: `${number}`]: unknown }, Key> = L[Key & `${number}`];

/** Whether the list starts with an element of its own, and not with a rest element. */
export type HasHead<L> = '0' extends keyof L ? true : false;

/** The first element as a list of one, with its name. */
export type Head<L> = L extends readonly [...infer First extends [unknown?], ...unknown[]] ? First : never;

/** The list without its first element. A leading rest element stays. */
export type Tail<L> = L extends readonly [unknown?, ...infer Rest] ? Rest : L;

/** A cheaper `Tail`, for a list that is known to have a head. */
export type AfterHead<L> = L extends readonly [unknown?, ...infer Rest] | SkipCheck<infer _> ? Rest : never;

/** The list without as many leading elements as `Count` has. */
export type Drop<L, Count> = Count extends readonly [unknown, ...infer More] ? Drop<Tail<L>, More> : L;

/** The list with `Value` at `Key`, which is a string such as `'0'`. Names and modifiers stay. */
export type Replace<L, Key, Value> = { [K in keyof L]: K extends Key ? Value : L[K] };

/** The list with `Value` in every element. */
export type Fill<L, Value> = { [K in keyof L]: Value };

/** Makes every element required. Unlike `Required`, it still accepts an explicit `undefined`. */
export type AllPassed<L> = Unboxed<{ [K in keyof L]-?: [L[K]] }>;
type Unboxed<L> = { [K in keyof L]: L[K] extends [infer Value] ? Value : never };

/** One list for each number of optional elements that a call may pass. */
export type Arities<L> = L extends List
  ? number extends L['length']
    ? AllPassed<L> | (L extends AllPassed<L> ? never : BeforeEachOptional<L, []>)
    : DownTo<AllPassed<L>, L['length']>
  : never;

// From the end, since each step makes a new tuple, and few elements are optional.
type DownTo<Passed extends List, Lengths> =
  | Passed
  | ([Lengths] extends [Passed['length']]
      ? never
      : Passed extends readonly [...infer Init, unknown] | SkipCheck<infer _>
        ? DownTo<Init, Exclude<Lengths, Passed['length']>>
        : never);

type BeforeEachOptional<L, Passed extends List> =
  HasHead<L> extends true
    ? ([] extends L ? Passed : never) | BeforeEachOptional<Tail<L>, [...Passed, ...AsList<AllPassed<Head<L>>>]>
    : never;

/** Whether it takes tuple syntax to write these parameters: a union of lists, or elements after a rest element. */
export type IsIrregular<L, Whole = L> = L extends List
  ? [Whole] extends [L]
    ? number extends L['length']
      ? Fits<L, readonly [...unknown[], unknown]>
      : false
    : true
  : never;

/** The elements before the rest element. */
export type BeforeRest<L, Before extends List = []> =
  HasHead<L> extends true ? BeforeRest<Tail<L>, [...Before, ...Head<L>]> : Before;

/** For a list that starts with a rest element: the elements after it. */
export type AfterRest<L, After extends List = []> = L extends readonly [...infer Init, unknown]
  ? AfterRest<Init, [...LastAsList<L>, ...After]>
  : After;

/** For a list that starts with a rest element: the type of that element. */
export type RestElement<L> = L extends readonly [...infer Init, unknown] ? RestElement<Init> : AsList<L>[number];

/** The last element as a list of one, with its name. */
export type LastAsList<L> = L extends readonly [...unknown[], ...infer End extends [unknown]] ? End : never;

/** As many leading elements as `Count` has, with their names. */
export type Take<L, Count, Taken extends List = []> = Count extends readonly [unknown, ...infer More]
  ? HasHead<L> extends true
    ? Take<Tail<L>, More, [...Taken, ...Head<L>]>
    : Taken
  : Taken;

/** A list of `Count` times `Value`. */
export type Repeat<Value, Count extends number, Made extends List = []> = Count extends Made['length']
  ? Made
  : Repeat<Value, Count, [...Made, Value]>;

/** The index that a mapped type's key stands for. */
export type IndexFor<Key> = Key extends `${infer Index extends number}` ? Index : never;

/** The elements of `L` at the indexes of `Shape`. */
export type Picked<Shape, L extends List> = { [K in keyof Shape]: ElementAt<L, K> };

/** The index that a mapped type's key stands for, or `number` for a rest element. */
export type IndexOrAny<Key> = Key extends `${infer Index extends number}` ? Index : number;

/** Whether the list has no rest element. */
export type IsFixedLength<L extends List> = number extends L['length'] ? false : true;

/** For a union of lists: `true`, `false` or both. */
export type HasHeads<Lists> = Lists extends unknown ? HasHead<Lists> : never;

/** What any of these lists takes first. */
export type AtFirst<Lists> = Lists extends readonly [] ? never : AsList<Lists>[0];

/**
 * One of `Named`, which are lists of one `0`. The members of a union are in no order, so where there are several names
 * it has none of them. Assignability ignores names, so `IsUnion` would not tell.
 */
export type OneName<Named, All = Named> = Named extends unknown
  ? IsSame<Named, All> extends true
    ? Named
    : [value: 0]
  : never;

/** How many elements come before the rest element. */
export type FixedLength<Params, Index extends number = 0> = `${Index}` extends keyof Params
  ? FixedLength<Params, Next[Index]>
  : Index;
