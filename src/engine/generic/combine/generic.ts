import type { AsList, List } from '../../../basic/list.js';
import type { IsSame } from '../../../basic/logic.js';
import type { Next } from '../../../basic/next.generated.js';
import type { Kind } from '../../../signature/read.js';
import type { Signature, Signatures } from '../../../signature/signature.js';
import type { Count, Length } from './sizes.generated.js';

/** A generic overload that has been taken out of its function, and can be applied. */
export interface Generic<
  Lone extends object = object,
  Erased extends Signature = Signature,
  TypeParameters extends Count = Count,
  Constrained extends boolean = boolean,
  Fixed extends Length = Length,
  Of extends Kind = Kind,
> {
  /** A type with just this signature. It may have lost names, its predicate and the shape of its rest parameter. */
  lone: Lone;
  erased: Erased;
  /** How many type parameters it has. */
  count: TypeParameters;
  /** Whether any of them has a constraint. */
  constrained: Constrained;
  /** How many parameters come before its rest parameter. */
  length: Fixed;
  kind: Of;
}

/** What is left of a signature once it has been combined with another. */
export interface Positions<This = unknown, Fixed extends List = List, Rest = unknown, Return = unknown> {
  this: This;
  fixed: Fixed;
  /** The type of the first argument for the rest parameter. */
  rest: Rest;
  returnType: Return;
}

/** What an applied signature was made from. */
export interface Origin<G extends Generic = Generic, Decided extends List = List, TypeArgs extends List = List> {
  generic: G;
  /** The type arguments that the arguments decided, and `Undecided` for the others. */
  decided: Decided;
  /** The same, with a default or a constraint for each of the others. */
  typeArguments: TypeArgs;
}

/** The indexes of the signatures that read as `Wanted` does. */
export type ErasedAlike<All extends Signatures, Wanted extends Signature> = AsList<IndexesAlike<All, Wanted>>;

type IndexesAlike<
  All extends Signatures,
  Wanted extends Signature,
  Index extends number = 0,
  Found extends List = [],
> = Index extends All['length']
  ? Found
  : IndexesAlike<
      All,
      Wanted,
      Next[Index],
      IsSame<Look<All[Index]>, Look<Wanted>> extends true ? [...Found, Index] : Found
    >;

type Look<S extends Signature> = Signature<S['this'], S['parameters'], S['returnType']>;
