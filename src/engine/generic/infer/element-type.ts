import type { AsList, List } from '../../../basic/list.js';
import type { FitsNow, IsResolved } from '../../../compiler/now.js';
import type { Primitive } from '../../../signature/written.js';

/** The element type of an array literal with these elements. As for the compiler, one that another covers is left out. */
export type ElementType<Elements> = Elements extends List
  ? FitsNow<Elements[number], Primitive, Elements> extends true
    ? Elements[number]
    : DistinctElements<
        Elements,
        IsResolved<Elements[number], Elements> extends true ? LiteralKeys<Elements[number]> : never
      >
  : never;

type DistinctElements<Elements, Keys, Found = never> = Elements extends readonly [infer First, ...infer Later]
  ? DistinctElements<Later, Keys, Added<[Keys] extends [never] ? First : WithKeys<First, Keys>, Found, Elements>>
  : Found | AsList<Elements>[number];

type Added<T, Found, Known> =
  FitsNow<T, Found, Known> extends true
    ? FitsNow<unknown, T, Known> extends true
      ? T
      : Found
    : FitsNow<Found, T, Known> extends true
      ? T
      : Found | T;

type LiteralKeys<T> = T extends Record<string, unknown> ? (string extends keyof T ? never : keyof T) : never;

// Object literals in one array each get the keys of the others, so that those can be read from any element.
type WithKeys<T, Keys> =
  T extends Record<string, unknown>
    ? [Keys] extends [keyof T]
      ? T
      : T & { [K in Exclude<Keys, keyof T> & PropertyKey]?: undefined } extends infer Whole
        ? { [K in keyof Whole]: Whole[K] }
        : never
    : T;
