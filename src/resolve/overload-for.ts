import type { List } from '../basic/list.js';
import type { AnyFunction, IsFound } from '../basic/logic.js';
import type { Edge, TwoWay } from '../compiler/edge.js';
import type { Members } from '../compiler/inheriting.js';
import type { IsResolved, IsSeveral, Pair } from '../compiler/now.js';
import type { UsualOrItself } from '../inspect/usual.js';
import type { IsOverloaded, TooMany } from '../signature/limit.js';
import type { AsFunction } from '../signature/rebuild.js';
import type { FunctionNow } from '../signature/rewrite.js';
import type { Signature } from '../signature/signature.js';
import type { AppliedFunction } from './choose.js';
import type { Choice, Choices } from './choose.js';
import type { CalleeNow, ChosenNow } from './meanwhile.js';

/**
 * The overload that a call with these arguments resolves to, or `never` if the call is refused.
 *
 * It follows the compiler: overloads with a literal parameter go first, and a match by subtype beats a match by
 * assignability. A generic overload is applied to the arguments.
 *
 * @example
 * ```ts
 * import type { OverloadFor } from 'ts-overloads';
 *
 * declare function read(path: string, encoding: 'utf8'): string;
 * declare function read(path: string): Uint8Array;
 *
 * type ReadText = OverloadFor<typeof read, [string, 'utf8']>;
 * //=> (path: string, encoding: 'utf8') => string
 * ```
 */
export type OverloadFor<F extends AnyFunction, Args extends List> = Edge<
  unknown,
  OverloadSides<F, Args>,
  Choices<F, Args>
>;

interface OverloadSides<F extends AnyFunction, Args extends List> {
  exact: Pair<IsSeveral<F>, IsFound<Choices<F, Args>>> extends [true, true]
    ? CallableUnion<Chosen<Choices<F, Args>>, Args>
    : Chosen<Choices<F, Args>>;
  now: AsFunctionNow<ChosenNow<F, Args, this>>;
  usual: IsResolved<F, this> extends true
    ? this['now']
    : Pair<IsOverloaded<CalleeNow<F, this>>, ChosenNow<F, Args, this>> extends [true, Signature]
      ? TwoWay<F, this['now'], this['now'] | UsualOrItself<F>>
      : UsualOrItself<F>;
  inputs: Args;
}
type AsFunctionNow<S> = S extends Signature ? FunctionNow<S> : AnyFunction;

type Chosen<Found> = Found extends Choice
  ? AsFunction<AppliedFunction<Found['callee'], Found['signature']>>
  : TooMany<Found>;

// TypeScript 5.4 garbles the parameters of a union of rebuilt signatures, and would refuse the very arguments.
type CallableUnion<Union, Args extends List> = [Union] extends [infer All extends AnyFunction]
  ? Members<All> extends (...args: Args) => unknown
    ? Union
    : [All] extends [(...args: infer Params extends List) => infer Return]
      ? (...args: Params) => Return
      : Union
  : Union;
