/** Any tuple or array. */
export type List = readonly unknown[];

/** A list that can be spread, or used as a rest parameter, while `T` is still generic. */
export type AsList<T> = [T] extends [infer Elements extends List] ? Elements : never;

/** Whether the list starts with an element of its own, and not with a rest element. */
export type HasHead<L> = '0' extends keyof L ? true : false;

/** The first element as a list of one, with its name. */
export type Head<L> = L extends readonly [...infer First extends [unknown?], ...unknown[]] ? First : never;

/** The list without its first element. A leading rest element stays. */
export type Tail<L> = L extends readonly [unknown?, ...infer Rest] ? Rest : L;

/** The list without as many leading elements as `Count` has. */
export type Drop<L, Count> = Count extends readonly [unknown, ...infer More] ? Drop<Tail<L>, More> : L;

/** The list with `Value` at `Index`. Names and modifiers stay. */
export type Replace<L, Index extends number | string, Value> = { [K in keyof L]: K extends `${Index}` ? Value : L[K] };

/** The list with `Value` in every element. */
export type Fill<L, Value> = { [K in keyof L]: Value };

/** Makes every element required. Unlike `Required`, it still accepts an explicit `undefined`. */
export type AllPassed<L> = Unboxed<{ [K in keyof L]-?: [L[K]] }>;
type Unboxed<L> = { [K in keyof L]: L[K] extends [infer Value] ? Value : never };

/** One list for each number of optional elements that a call may pass. */
export type Arities<L, Passed extends List = []> = L extends List
  ? HasHead<L> extends true
    ? ([] extends L ? Passed : never) | Arities<Tail<L>, [...Passed, ...AsList<AllPassed<Head<L>>>]>
    : [...Passed, ...L]
  : never;

/** Whether required elements follow a rest element, as in `[...string[], 'ASC']`. */
export type HasElementsAfterRest<L extends List> = number extends L['length']
  ? L extends readonly [...unknown[], unknown]
    ? true
    : false
  : false;
