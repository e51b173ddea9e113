import type { List } from '../core/list.js';
import type { None } from '../core/logic.js';
import type { Next } from '../core/windows.generated.js';

// No type can read a constraint, a default or a predicate in terms of the type parameters. But the compiler can be
// asked whether a proposal is right. A proposal is one of the types here, and `Proposed` gives the type that it stands for.

/** A type that mentions no type parameter. */
export interface Constant<T = unknown> {
  constant: T;
}

/** Where no proposal was proved: a type that is wide enough. */
export interface Unproved<T = unknown> extends Constant<T> {
  unproved: true;
}

/** A type made from the type parameter at `Index`, and for a few shapes from the one after it. */
export interface Derived<Name extends Shape = Shape, Index extends number = number> {
  shape: Name;
  index: Index;
}

export type Proposed<Proposal, TypeArgs extends List> =
  Proposal extends Derived<infer Name, infer Index>
    ? Shapes<TypeArgs[Index], TypeArgs[Next[Index]]>[Name]
    : Proposal extends Constant<infer T> | NoInfer<infer _Anything>
      ? T
      : never;

export type Shape = keyof Shapes<unknown, unknown>;

/** The likeliest first, since each try has its cost. */
export type ShapesInOrder = [
  'key',
  'itself',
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
  'keyOfNonNullable',
];

/** A question about a proposal. An interface that extends this reads it from `this['proposal']`. */
export interface Test {
  proposal: unknown;
  passes: unknown;
}

/** The first proposal that passes, of those derived from a type parameter other than `Own`, or `None`. */
export type FirstDerived<
  Question extends Test,
  TypeParameters,
  Own = never,
  Tried extends number = 0,
  Index extends number = 0,
> = Tried extends ShapesInOrder['length']
  ? None
  : Index extends TypeParameters
    ? FirstDerived<Question, TypeParameters, Own, Next[Tried]>
    : Passes<Question, Index extends Own ? never : Derived<ShapesInOrder[Tried], Index>> extends true
      ? Derived<ShapesInOrder[Tried], Index>
      : FirstDerived<Question, TypeParameters, Own, Tried, Next[Index]>;

export type Passes<Question extends Test, Proposal> = [Proposal] extends [never]
  ? false
  : (Question & { proposal: Proposal })['passes'];

interface Shapes<T, Following> {
  itself: T;
  key: keyof T;
  stringKey: keyof T & string;
  extractedKey: Extract<keyof T, string>;
  keys: (keyof T)[];
  readonlyKeys: readonly (keyof T)[];
  array: T[];
  readonlyArray: readonly T[];
  nonNullable: NonNullable<T>;
  keyOfNonNullable: keyof NonNullable<T>;
  partial: Partial<T>;
  element: Member<[T], [number]>;
  member: Member<[T], [Following]>;
  memberKey: keyof Member<[T], [Following]>;
}

type Member<T extends [any], Key extends [any]> = T[0][Key[0]];
