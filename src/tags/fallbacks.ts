import type { Progress } from '#engine/call.js';
import type { Arities, List } from '../basic/list.js';
import type { Fits, IsUnion } from '../basic/logic.js';
import type { FitsNow } from '../compiler/now.js';
import type { GoesFirst } from '../order/call-order.js';
import type { TakesWhole } from '../resolve/shadowing.js';
import type { IsDeclaredBefore } from '../signature/read.js';
import type { ParametersOf, Signature } from '../signature/signature.js';
import type { ParameterAt } from './position.js';
import type { Serving } from './serving.js';

/**
 * Of the signatures that name a tag, those that a call with it can reach. Only one that takes other tags too is left
 * out: between two for the tag alone, a merged declaration could reverse the order unseen.
 */
export type WithoutFallbacks<F, All, Tag, Position extends number, S = All> =
  true extends IsUnion<All>
    ? S extends Signature
      ? true extends IsUnion<ParameterAt<S['parameters'], Position>>
        ? IfReached<F, S, Arities<ParametersOf<Serving<F, S, Tag, Position>>>, TriedBefore<F, All, S>, Tag, Position>
        : S
      : never
    : All;

type TriedBefore<F, Other, S extends Signature> = Other extends Signature
  ? GoesFirst<F, S> extends true
    ? never
    : true extends GoesFirst<F, Other> | IsDeclaredBefore<Other, S>
      ? Other
      : never
  : never;

type IfReached<F, S extends Signature, Args, Earlier, Tag, Position extends number> = Args extends List
  ? FitsNow<true, TakesTagged<F, Earlier, S, Args, Tag, Position>, S> extends true
    ? never
    : S
  : never;

type TakesTagged<
  F,
  Earlier,
  S extends Signature,
  Args extends List,
  Tag,
  Position extends number,
> = Earlier extends Signature ? EachTakes<F, Earlier, Serving<F, Earlier, Tag, Position>, S, Args> : never;

type EachTakes<F, Earlier extends Signature, Served, S extends Signature, Args extends List> = Served extends Signature
  ? Fits<TakesWhole<Served, S, Args> | Fits<Progress<F, Earlier, Served>, 'decided'>, true>
  : never;
