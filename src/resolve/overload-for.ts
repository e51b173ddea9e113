import type { List } from '../basic/list.js';
import type { AnyFunction, IsUnion } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { Members } from '../compiler/inheriting.js';
import type { IsResolved } from '../compiler/now.js';
import type { UsualOrItself } from '../inspect/usual.js';
import type { TooMany } from '../signature/limit.js';
import type { AsFunction } from '../signature/rebuild.js';
import type { FunctionNow } from '../signature/rewrite.js';
import type { Signature } from '../signature/signature.js';
import type { AppliedFunction } from './applied-function.js';
import type { Choice, Choices } from './choose.js';
import type { ChosenNow } from './meanwhile.js';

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
  exact: true extends IsUnion<F> ? CallableUnion<Chosen<Choices<F, Args>>, Args> : Chosen<Choices<F, Args>>;
  usual: IsResolved<F, this> extends true ? AsFunctionNow<ChosenNow<F, Args, this>> : UsualOrItself<F>;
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
