import { a, same, typeOf } from '../support/same.js';
import type {
  Asyncify,
  Instantiate,
  Invoker,
  LoosenedOverloads,
  Overloaded,
  PickOverloads,
  ReturnTypeFor,
} from 'ts-overloads';
import { test } from 'vitest';

// An overload is erased where it cannot be taken out of its function: past 64 overloads, or beside one that is alike.

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Row<Ten extends Digit> = Overloaded<
  [0, 1, 2, 3, 4, 5, 6, 7, 8, 9] extends infer Units extends Digit[]
    ? { [K in keyof Units]: (code: `${Ten}${Units[K]}`) => 'code' }
    : never
>;
type Large = (<T extends Date>(at: T) => T[]) &
  (<T extends object>(item: T) => { item: T }) &
  Row<0> &
  Row<1> &
  Row<2> &
  Row<3> &
  Row<4> &
  Row<5> &
  Row<6>;

// Among so many, only literals and lengths tell two overloads apart.
type OfObject = { item: object } | 'code';

test('an erased overload may pass its call on, so it has the results of the later ones that are alike', () => {
  typeOf(a<Large>()(new Date())).is<Date[]>();
  same<ReturnTypeFor<Large, [Date]>, Date[] | { item: object } | 'code'>();
  same<ReturnTypeFor<Large, [RegExp]>, OfObject>();
  same<ReturnTypeFor<Large, ['42']>, 'code'>();
  same<ReturnTypeFor<Large, [Date, Date]>, never>();
});

test('an erased overload is rewritten, picked and given type arguments', () => {
  typeOf(a<Asyncify<Large>>()(/a/)).is<Promise<OfObject>>();
  typeOf(a<PickOverloads<Large, (at: RegExp) => unknown>>()(/a/)).is<OfObject>();
  typeOf(a<Instantiate<Large, [RegExp]>>()(/a/)).is<OfObject>();
  typeOf(a<Invoker>()(a<Large>(), /a/)).is<OfObject>();
  same<LoosenedOverloads<Large>['length'], 2>();
  // @ts-expect-error No overload takes a number.
  a<Asyncify<Large>>()(42);
});
