import type { AsList, List } from '../basic/list.js';
import type { Fits } from '../basic/logic.js';
import type { When } from '../compiler/hold-back.js';
import type { IsResolved, IsSameNow } from '../compiler/now.js';

/**
 * An argument, with what its type does not say: whether the parameter that it is for may still change that type.
 *
 * - `typed`: it may not, as for a variable.
 * - `primitive`: a literal such as `1`, which may become `widened`.
 * - `literal`: an array or object literal. Its type is the one that `as const` would give.
 * - `pending`: the compiler has put it off, since it holds a callback that needs a contextual type. Its type has
 *   `never` for each such callback.
 */
export interface Written<Type = unknown, How extends Spelling = Spelling, Widened = Type> {
  type: Type;
  form: How;
  widened: Widened;
}

type Spelling = 'typed' | 'primitive' | 'literal' | 'pending';

export type WrittenList = readonly Written[];

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** How many levels of a literal are looked into. A declared readonly type looks like one, and may have no end. */
export type LiteralDepth<Known> = When<Known, [0, 0, 0, 0, 0, 0]>;

/** Whether `T`, which is resolved and no union, has the type of an object literal under `as const`. */
export type IsConstObject<T> = T extends Record<string, unknown> ? IsSameNow<T, Readonly<T>, T> : false;

/**
 * Whether `T` has the type of an array literal under `as const`. One that only spreads an array cannot be told from a
 * declared readonly array.
 */
export type IsConstTuple<T> = T extends unknown[]
  ? false
  : T extends readonly [] | readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown]
    ? true
    : false;

export type WidenedPrimitive<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends bigint
      ? bigint
      : T extends boolean
        ? boolean
        : T;

/** The types of the arguments with every literal and tuple kept, which is what suits most parameters. */
export type Narrowest<Args extends WrittenList> = AsList<{
  [K in keyof Args]: Args[K]['form'] extends 'literal' | 'pending'
    ? Writable<Args[K]['type'], LiteralDepth<K>>
    : Args[K]['type'];
}>;

export type Writable<T, Depth> = Depth extends [0, ...infer Below]
  ? IsResolved<T, Depth> extends true
    ? EachWritable<T, Below>
    : T
  : T;

type EachWritable<T, Below> = T extends Primitive | unknown[]
  ? T
  : true extends Fits<T, List> | IsConstObject<T>
    ? { -readonly [K in keyof T]: Writable<T[K], Below> }
    : T;
