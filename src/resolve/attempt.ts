import type { Fill, List } from '../basic/list.js';
import type { Fits, IsFound } from '../basic/logic.js';
import type { TakeNow } from '../compiler/list-now.js';
import type { FitsNow } from '../compiler/now.js';
import type { GoesFirst } from '../order/call-order.js';
import type { Remaining } from '../signature/remaining.js';
import type { Signature } from '../signature/signature.js';
import type { HasArity } from './arguments.js';

/** Whether the arguments are all of a call, or its start. */
export type Extent = 'whole' | 'start';

/** An overload, tried with some arguments. */
export interface Attempt<Place = any, S extends Signature = Signature, Types extends List = List> {
  /** When a call would come to it: see `Rank`. It is 4 if the overload refuses them. */
  rank: Place;
  /** Applied to them, if it is generic. */
  signature: S;
  /** The types that it gives them. */
  types: Types;
}

export type Failed = Attempt<4>;

export type AsAttempt<T> = [T] extends [infer Found extends Attempt] ? Found : never;

/** The attempt inside a generic function. As for the compiler there, a type parameter fits whatever its constraint does. */
export type AtOnce<F, Declared extends Signature, S, How, Types extends List, Known = How> = S extends Signature
  ? FitsNow<Types, How extends 'whole' ? S['parameters'] : TakeNow<S['parameters'], Types, Known>, Known> extends true
    ? Attempt<FitsNow<GoesFirst<F, Declared>, true, Known> extends true ? 0 : 1, S, Types>
    : Failed
  : Failed;

/** Whether it has the right number of parameters, or may have. A generic rest parameter can erase to the wrong one. */
export type HasRoom<S extends Signature, Args extends List, How> = Fits<
  FitsNow<
    [S['parameters']] extends [never]
      ? true
      : How extends 'whole'
        ? HasArity<S['parameters'], Fill<Args, 0>>
        : IsFound<Remaining<S['parameters'], Fill<Args, 0>, 'unchecked'>>,
    false,
    How
  >,
  false
>;
