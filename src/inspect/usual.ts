import type { AnyFunction } from '../basic/logic.js';
import type { TwoWay } from '../compiler/edge.js';
import type { OverloadParameters } from './overload-parameters.js';
import type { OverloadReturnType } from './overload-return-type.js';

// The hand-written types that several of ours pass for while they wait.

/**
 * `(...args: Parameters<F>) => ReturnType<F>`, in terms that cover every overload. With `CallableFunction`, a call may
 * also pass what the constraint of `F` takes, as a call of `F` itself may.
 */
export type UsualFunction<F extends AnyFunction, Return = OverloadReturnType<F>> = (
  ...args: OverloadParameters<F & CallableFunction>
) => Return;

/** `UsualFunction`, to which `F` itself may be assigned too. */
export type UsualOrItself<F extends AnyFunction> = TwoWay<F, UsualFunction<F>, UsualFunction<F> | F>;
