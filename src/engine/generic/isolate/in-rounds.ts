import type { AsList, List, Tail } from '../../../basic/list.js';
import type { SkipCheck } from '../../../basic/logic.js';
import type { HiddenObject, When } from '../../../compiler/hold-back.js';
import type { Members } from '../../../compiler/inheriting.js';
import type { Kind, ReadAll } from '../../../signature/read.js';
import type { Signature } from '../../../signature/signature.js';
import type { HasSignature, IsLone, WithoutEvenThis } from '../combine/sets.js';
import type { Length } from '../combine/sizes.generated.js';
import type { ErasedAlike } from './erased-alike.js';
import type { FirstOfEachGroup } from './first-of-each-group.js';

/**
 * The signatures of `Set` that erase to `Wanted`, found by taking off the first of each group again and again.
 *
 *     { <T>(a: T[]): T; <T>(a: Set<T>): T }   and   (a: Set<unknown>)   gives   the second, in round two
 */
export type TakenInRounds<
  Set extends object,
  Wanted extends Signature,
  Of extends Kind,
  Fixed extends Length,
  Rounds extends List = [],
  Found = never,
  Before = 0,
  Now extends object = When<Set, Left<Set, Of, Fixed, Rounds>>,
> =
  IsWorthARound<Now, Wanted, Of, Before> extends true
    ? TakenInRounds<
        Set,
        Wanted,
        Of,
        Fixed,
        [...Rounds, 0],
        Found | IfWanted<Taken<Now, Of, Fixed>, Wanted, Of>,
        ReadAll<Now, Of>['length']
      >
    : Found;

// The search also ends if a round took nothing off.
type IsWorthARound<Set extends object, Wanted extends Signature, Of extends Kind, Before> =
  HasSignature<Set, Of> extends false
    ? false
    : ReadAll<Set, Of>['length'] extends Before
      ? false
      : ErasedAlike<ReadAll<Set, Of>, Wanted> extends []
        ? false
        : true;

// Named by its round, so that it does not grow, and holds none of the type parameters that `FirstOfEachGroup` gets hold of.
interface Left<Set extends object, Of extends Kind, Fixed extends Length, Rounds extends List> extends Members<
  HiddenObject<
    Set,
    Rounds extends [] ? Set : AfterRound<When<Set, Left<Set, Of, Fixed, AsList<Tail<Rounds>>>>, Of, Fixed>
  >
> {}

type AfterRound<Set extends object, Of extends Kind, Fixed extends Length> =
  IsLone<Set, Of> extends true ? {} : WithoutEvenThis<Set, AllOf<Taken<Set, Of, Fixed>>, Of>;

type Taken<Set extends object, Of extends Kind, Fixed extends Length> =
  IsLone<Set, Of> extends true ? Set : OnlyLone<FirstOfEachGroup<Set, Of, Fixed>, Of>;

type OnlyLone<Sets extends object, Of extends Kind> = Sets extends unknown
  ? IsLone<Sets, Of> extends true
    ? Sets
    : never
  : never;

type AllOf<Sets> = (Sets extends unknown ? (each: Sets) => void : never) extends
  ((all: infer All extends object) => void) | SkipCheck<infer _>
  ? All
  : never;

type IfWanted<Lone, Wanted extends Signature, Of extends Kind> = Lone extends unknown
  ? ErasedAlike<ReadAll<Lone, Of>, Wanted> extends []
    ? never
    : Lone
  : never;
