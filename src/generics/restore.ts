import type { AsList, Drop, ElementAt, Fill, IsIrregular, List, Take } from '../core/list.js';
import type { Positions } from './generic.js';
import type { FitsNow } from './now.js';

/** The parameter list for the types in `Found`. Names and optional marks come back from the `Erased` list. */
export type Restored<Erased extends List, Found extends Positions> =
  IsGenericRest<Found> extends true
    ? Spread<[Leading<Erased, Found['fixed']>], [Indexing<Found>[0]]>
    : true extends IsIrregular<Erased>
      ? WithErasedRest<Erased, Found['fixed']>
      : Retyped<Erased, Found['fixed'], Found['rest']>;

/** Combining turns a generic rest parameter `Rest` into an array of `Rest[0]`, from which inference takes it back. */
export type IsGenericRest<Found extends Positions> = FitsNow<Indexing<Found>[1], 0, Found>;

type Indexing<Found> = Found extends Positions<unknown, List, At<infer Rest, infer Index>> | NoInfer<infer _Anything>
  ? [Rest, Index]
  : never;

type At<L, Index> = L[Index & keyof L];

// `any` gets a list past the check on a spread, which a bare type parameter would fail.
type Spread<Before extends [any], After extends [any]> = Before[0] extends []
  ? After[0]
  : [...Before[0], ...args: After[0]];

// An irregular rest parameter that is not generic itself has been flattened, so the erased one has to do.
type WithErasedRest<Erased, Fixed extends List> = [
  ...AsList<Leading<Erased, Fixed>>,
  ...AsList<Drop<Erased, Fill<Fixed, 0>>>,
];

type Retyped<Shape extends List, Fixed extends List, Rest> = {
  [K in keyof Shape]: K extends keyof Fixed & string ? ElementAt<Fixed, K> : Rest;
};

// A generic rest parameter can erase to `never`, and take the whole list with it.
type Leading<Erased, Fixed extends List> = [Erased] extends [never]
  ? Fixed
  : Retyped<AsList<Take<Erased, Fill<Fixed, 0>>>, Fixed, never>;
