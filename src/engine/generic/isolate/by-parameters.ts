import type { FixedLength } from '../../../basic/list.js';
import type { AsList, List, Repeat } from '../../../basic/list.js';
import type { Next } from '../../../basic/next.generated.js';
import type { Kind, ReadAll } from '../../../signature/read.js';
import type { Signature } from '../../../signature/signature.js';
import type { HasSignature, IsLone, Keep, Taking, WithoutEvenThis } from '../combine/sets.js';
import type { Length } from '../combine/sizes.generated.js';
import type { ErasedAlike } from '../combine/generic.js';
import type { TakenInRounds } from './in-rounds.js';

/**
 * The signatures of `Set` that erase to `Wanted`, each by itself, as a union. Those that cannot be taken out are left
 * out. All must be generic, and end in a rest parameter. Each step is taken only while more than one is left:
 *
 * 1. Keep those with as many parameters.
 * 2. For each parameter, split the set by whether it is already within the erased type.
 * 3. Take off the first of each group, until the wanted one is among them.
 *
 *     { <T>(tag: 'a', item: T): T; <T>(tag: 'b', item: T): T }   and   (tag: 'b', item: unknown)   gives   the second
 */
export type ByParameters<
  Set extends object,
  Wanted extends Signature,
  Of extends Kind,
  Fixed extends number = FixedLength<Wanted['parameters']>,
> = Fixed extends Length ? ByParameter<OfLength<Set, Fixed, Of>, Wanted, Of, Fixed> : never;

type OfLength<Set extends object, Fixed extends number, Of extends Kind, Long extends object = AtLeast<Set, Fixed>> =
  IsLone<Long, Of> extends true ? Long : WithoutEvenThis<Long, AtLeast<Set, Next[Fixed]>, Of>;

type AtLeast<Set extends object, Fixed extends number> = Keep<
  Set,
  Taking<[[...AsList<Repeat<unknown, Fixed>>, ...unknown[]]]>
>;

type ByParameter<
  Set extends object,
  Wanted extends Signature,
  Of extends Kind,
  Fixed extends Length,
  Before extends List = [],
> =
  IsLone<Set, Of> extends true
    ? Set
    : Before['length'] extends Fixed
      ? TakenInRounds<Set, Wanted, Of, Fixed>
      : ByParameter<
          Narrowed<Set, Wanted, Of, Before, Wanted['parameters'][Before['length']]>,
          Wanted,
          Of,
          Fixed,
          [...Before, unknown]
        >;

type Narrowed<
  Set extends object,
  Wanted extends Signature,
  Of extends Kind,
  Before extends List,
  Parameter,
> = unknown extends Parameter
  ? Set
  : SideWith<Set, Keep<Set, Taking<[[...Before, Parameter, ...unknown[]]]>>, Wanted, Of>;

// Where signatures that erase alike are on both sides, the set stays whole.
type SideWith<Set extends object, Some extends object, Wanted extends Signature, Of extends Kind> =
  HasSignature<Some, Of> extends false
    ? Set
    : ErasedAlike<ReadAll<Some, Of>, Wanted>['length'] extends 0
      ? WithoutEvenThis<Set, Some, Of>
      : ErasedAlike<ReadAll<Some, Of>, Wanted>['length'] extends ErasedAlike<ReadAll<Set, Of>, Wanted>['length']
        ? Some
        : Set;
