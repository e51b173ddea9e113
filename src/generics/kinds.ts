import type { Inheriting } from '../core/inheriting.js';
import type { List } from '../core/list.js';
import type { AnyFunction, None } from '../core/logic.js';
import type { Kind, ReadAll } from '../core/read.js';
import type { Next } from '../core/windows.generated.js';
import type { Trait } from './claim.js';
import type { AsSource } from './faces.js';
import type { FitsNow, When } from './now.js';
import type { Claimants, Count, Length, Requiring } from './probes.generated.js';
import type { Constant, Derived } from './proposal.js';
import type { Distinct, HasSignature, IsLone, Members, Taking, Without } from './sets.js';

/**
 * Each signature of `Set` by itself, as a union. They must differ in their type parameters and not in their
 * parameters, which all come to `never`. Those that cannot be told apart are left out.
 *
 * A blank signature in front swallows those that have type parameters like its own. Blanks with each count are tried,
 * and then, if one swallows all, blanks that claim something of one constraint. Defaults have to be identical too, so
 * the usual ones are tried last.
 */
export type Apart<Set extends object, Of extends Kind, Fixed extends Length> =
  IsLone<Set, Of> extends true ? Set : ByCount<Set, Of, Fixed, 0, 1>;

type Defaults = [
  [Constant, Constant],
  [Constant, Constant<any>],
  [Constant<any>, Constant<any>],
  [Constant, Constant<never>],
  [Constant, Derived<'itself', 0>],
  [Constant, Constant<undefined>],
  [Constant, Constant<void>],
];

type ByCount<
  Set extends object,
  Of extends Kind,
  Fixed extends Length,
  Guess extends number,
  Tried extends number,
> = Guess extends Defaults['length']
  ? never
  : Tried extends (Guess extends 0 ? Count : 1 | 2 | 3)
    ? Outcome<Set, Swallowed<Set, Of, Fixed, Tried, [], Guess>, Of> extends infer Found
      ? Found extends 'some'
        ? BothApart<Set, Swallowed<Set, Of, Fixed, Tried, [], Guess>, Of, Fixed>
        : Found extends 'all'
          ? ByClaim<Set, Of, Fixed, Tried, Guess, ClaimsFor<ReadAll<Set, Of>[0]['returnType']>>
          : ByCount<Set, Of, Fixed, Guess, Next[Tried]>
      : never
    : ByCount<Set, Of, Fixed, Next[Guess], 1>;

type ClaimsFor<Return> = [
  Constant,
  Trait<PropertyKey>,
  Trait<object>,
  Trait<List>,
  Trait<AnyFunction>,
  Trait<Return>,
  Trait<Return extends List ? Return[number] : Awaited<Return>>,
  Trait<string>,
];

type ByClaim<
  Set extends object,
  Of extends Kind,
  Fixed extends Length,
  Tried extends number,
  Guess extends number,
  Claims extends List,
  Claim extends number = 0,
  Before extends List = [],
> = Claim extends Claims['length']
  ? never
  : Before['length'] extends Tried
    ? ByClaim<Set, Of, Fixed, Tried, Guess, Claims, Next[Claim]>
    : Outcome<Set, Swallowed<Set, Of, Fixed, Tried, [...Before, Claims[Claim]], Guess>, Of> extends 'some'
      ? BothApart<Set, Swallowed<Set, Of, Fixed, Tried, [...Before, Claims[Claim]], Guess>, Of, Fixed>
      : ByClaim<Set, Of, Fixed, Tried, Guess, Claims, Claim, [...Before, None]>;

type BothApart<Set extends object, Some extends object, Of extends Kind, Fixed extends Length> =
  Apart<Some, Of, Fixed> | Apart<Without<Set, Some>, Of, Fixed>;

// Both parts must be smaller for the search to end. A signature with a `this` cannot be taken off, and is in both.
type Outcome<Set extends object, Some extends object, Of extends Kind> =
  Size<Some, Of> extends 0
    ? 'none'
    : Size<Some, Of> extends Size<Set, Of>
      ? 'all'
      : Size<Without<Set, Some>, Of> extends Size<Set, Of>
        ? 'none'
        : 'some';

type Size<Set extends object, Of extends Kind> = HasSignature<Set, Of> extends true ? ReadAll<Set, Of>['length'] : 0;

type Swallowed<
  Set extends object,
  Of extends Kind,
  Fixed extends Length,
  Tried extends number,
  Claims,
  Guess extends number,
> = Without<
  Set,
  Distinct<
    When<
      Set,
      Inheriting<Blank<Claimants<Claims, AsSource, Defaults[Guess]>[Of][Tried & Count], Fixed, Mask<Set, Of>>, Set>
    >
  >
>;

interface Blank<Claimant extends object, Fixed extends Length, Params> extends Members<
  Claimant | Requiring[Fixed] | Taking<[Params]>
> {}

// An `any` outlasts the fog, so the blank needs one in the same place.
type Mask<Set, Of extends Kind> = OnlyAny<ReadAll<Set, Of>[0]['parameters']>;
type OnlyAny<Params> = { [K in keyof Params]: FitsNow<unknown, Params[K], Params> extends true ? any : never };
