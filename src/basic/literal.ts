import type { Fits, IsAny, IsSame, IsUnion } from './logic.js';

/** Whether `T` is one literal: `'a'`, `1`, `1n`, `true` or `null`, but not an enum member or `undefined`. */
export type IsLiteral<T> = [IsUnion<T>, IsAny<T>] extends [false, false] ? Fits<true, IsLiteralMember<T>> : false;

// A literal comes back from its own text unchanged. An enum member or a brand does not.
export type IsLiteralMember<T> = T extends string
  ? {} extends Record<T, 0>
    ? false
    : `${T}` extends T
      ? true
      : false
  : T extends number | bigint
    ? IsNumericLiteral<T>
    : Fits<T, boolean | null>;

type IsNumericLiteral<T extends number | bigint> =
  {} extends Record<`${T}`, 0> ? false : T extends number ? IsSame<T, ParseNumber<`${T}`>> : true;

type ParseNumber<Text> = Text extends `${infer Value extends number}` ? Value : never;
