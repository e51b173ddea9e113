import type { List } from '../../../basic/list.js';
import type { None, SkipCheck } from '../../../basic/logic.js';
import type { Next } from '../../../basic/next.generated.js';
import type { Evaluate, TypeFunction } from '../../../compiler/type-function.js';

// No type can read a constraint, a default or a predicate in terms of the type parameters. But the compiler can be
// asked whether a proposal is right. A proposal is one of the types here, and `Proposed` gives what it stands for.
// They are no interfaces, since TypeScript 7 has to be able to spell them out (blueprint.ts).

/** A type that mentions no type parameter. */
export type Constant<T = unknown> = { constant: T };

/** Where no proposal was proved: a type that is wide enough. */
export type Unproved<T = unknown> = { constant: T; unproved: true };

/** A type made from the type parameter at `Index`, and for a few shapes from those after it. */
export type Derived<Name extends Shape = Shape, Index extends number = number> = { shape: Name; index: Index };

/**
 *     Derived<'key', 0>   and   [Row]   gives   keyof Row
 */
export type Proposed<Proposal, TypeArgs extends List> =
  Proposal extends Derived<infer Name, infer Index>
    ? Shapes<TypeArgs[Index], TypeArgs[Next[Index]], TypeArgs[Next[Next[Index]]]>[Name]
    : Proposal extends Constant<infer T> | SkipCheck<infer _>
      ? T
      : never;

type Shape = keyof Shapes<unknown, unknown, unknown>;

interface Shapes<T, U, V> extends IndexedShapes<[T, U, V]> {
  key: keyof T;
  itself: T;
  readonlyKeys: readonly (keyof T)[];
  keys: (keyof T)[];
  stringKey: keyof T & string;
  extractedKey: Extract<keyof T, string>;
  array: T[];
  readonlyArray: readonly T[];
  nonNullable: NonNullable<T>;
  partial: Partial<T>;
  nonNullableKey: keyof NonNullable<T>;
  // What the erased signature may not show.
  readonlyList: readonly unknown[];
  anyReadonlyList: readonly any[];
  list: unknown[];
  anyList: any[];
  object: object;
  string: string;
  propertyKey: PropertyKey;
}

interface IndexedShapes<Of extends [any, any, any]> {
  member: Of[0][Of[1]];
  memberKey: keyof Of[0][Of[1]];
  innerKey: keyof Of[0][Of[1]][Of[2]];
  element: Of[0][number];
}

/** The shapes to try for a constraint, the likeliest first. */
export type ConstraintShapes = [
  'key',
  'itself',
  'readonlyList',
  'memberKey',
  'readonlyKeys',
  'keys',
  'stringKey',
  'extractedKey',
  'member',
  'element',
  'array',
  'readonlyArray',
  'nonNullable',
  'partial',
  'nonNullableKey',
  'innerKey',
  'anyReadonlyList',
  'list',
  'anyList',
  'object',
  'string',
  'propertyKey',
];

/** The shapes to try for a predicate, the likeliest first. */
export type PredicateShapes = [
  'itself',
  'nonNullable',
  'array',
  'key',
  'readonlyArray',
  'member',
  'element',
  'partial',
];

/** The first derived proposal for which `Question` gives `true`, or `None`. */
export type FirstDerived<
  Question extends TypeFunction,
  Names extends Shape[],
  TypeParameters,
  Tried extends number = 0,
  Index extends number = 0,
> = Tried extends Names['length']
  ? None
  : Index extends TypeParameters
    ? FirstDerived<Question, Names, TypeParameters, Next[Tried]>
    : Evaluate<Question, Derived<Names[Tried], Index>> extends true
      ? Derived<Names[Tried], Index>
      : FirstDerived<Question, Names, TypeParameters, Tried, Next[Index]>;
