import type { Inheriting } from '../core/inheriting.js';
import type { List } from '../core/list.js';
import type { None } from '../core/logic.js';
import type { Kind, ReadAll } from '../core/read.js';
import type { Signatures } from '../core/signature.js';
import type { Next } from '../core/windows.generated.js';
import type { AsSource } from './faces.js';
import type { ClaimsFor, DefaultsFor, NoDefaults } from './guesses.js';
import type { FitsNow, When } from './now.js';
import type { Claimants, Count, Length, Requiring } from './probes.generated.js';
import type { Distinct, HasSignature, IsLone, Members, Taking, Without } from './sets.js';

/**
 * Each signature of `Set` by itself, as a union. They must differ in their type parameters and not in their
 * parameters, which all come to `never`. `Erased` has them as they were. Those that cannot be told apart are left out.
 *
 * A blank signature in front swallows those that have type parameters like its own. Blanks with each count are tried,
 * and then, if one swallows all, blanks that claim something of one constraint. Defaults have to be identical too, so
 * blanks with the likely ones are tried last.
 */
export type Apart<Set extends object, Of extends Kind, Fixed extends Length, Erased extends Signatures> =
  IsLone<Set, Of> extends true ? Set : ByCount<Set, Of, Fixed, Erased, NoDefaults>;

type ByCount<
  Set extends object,
  Of extends Kind,
  Fixed extends Length,
  Erased extends Signatures,
  Defaults extends [any, any],
  Guess extends number = 0,
  Tried extends number = 1,
> = Tried extends (Guess extends 0 ? Count : 1 | 2 | 3 | 4)
  ? Outcome<Set, Swallowed<Set, Of, Fixed, Tried, [], Defaults>, Of> extends infer Found
    ? Found extends 'some'
      ? BothApart<Set, Swallowed<Set, Of, Fixed, Tried, [], Defaults>, Of, Fixed, Erased>
      : Found extends 'all'
        ? ByClaim<Set, Of, Fixed, Erased, Defaults, Tried, ClaimsFor<ReadAll<Set, Of>, Erased>>
        : ByCount<Set, Of, Fixed, Erased, Defaults, Guess, Next[Tried]>
    : never
  : Guess extends DefaultsFor<ReadAll<Set, Of>, Erased>['length']
    ? never
    : ByCount<Set, Of, Fixed, Erased, DefaultsFor<ReadAll<Set, Of>, Erased>[Guess], Next[Guess]>;

type ByClaim<
  Set extends object,
  Of extends Kind,
  Fixed extends Length,
  Erased extends Signatures,
  Defaults extends [any, any],
  Tried extends number,
  Claims extends List,
  Claim extends number = 0,
  Before extends List = [],
> = Claim extends Claims['length']
  ? never
  : Before['length'] extends Tried
    ? ByClaim<Set, Of, Fixed, Erased, Defaults, Tried, Claims, Next[Claim]>
    : Outcome<Set, Swallowed<Set, Of, Fixed, Tried, [...Before, Claims[Claim]], Defaults>, Of> extends 'some'
      ? BothApart<Set, Swallowed<Set, Of, Fixed, Tried, [...Before, Claims[Claim]], Defaults>, Of, Fixed, Erased>
      : ByClaim<Set, Of, Fixed, Erased, Defaults, Tried, Claims, Claim, [...Before, None]>;

type BothApart<
  Set extends object,
  Some extends object,
  Of extends Kind,
  Fixed extends Length,
  Erased extends Signatures,
> = Apart<Some, Of, Fixed, Erased> | Apart<Without<Set, Some>, Of, Fixed, Erased>;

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
  Defaults extends [any, any],
> = Without<
  Set,
  Distinct<
    When<Set, Inheriting<Blank<Claimants<Claims, AsSource, Defaults>[Of][Tried & Count], Fixed, Mask<Set, Of>>, Set>>
  >
>;

interface Blank<Claimant extends object, Fixed extends Length, Params> extends Members<
  Claimant | Requiring[Fixed] | Taking<[Params]>
> {}

// An `any` outlasts the fog, so the blank needs one in the same place.
type Mask<Set, Of extends Kind> = OnlyAny<ReadAll<Set, Of>[0]['parameters']>;
type OnlyAny<Params> = { [K in keyof Params]: FitsNow<unknown, Params[K], Params> extends true ? any : never };
