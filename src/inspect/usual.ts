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

// While `F` waits, the answers for two tags both pass for `ReturnType<F>`, and must not pass for each other. A result
// may be `unknown`, which takes no mark, so the mark goes on `F`. Two `ReturnType`s are related if either function fits
// the other, and the same holds for `Parameters`. `OneWay` rules out one of those two directions.

/** `OverloadReturnType<F>`, which fits the same for wider `Inputs` only. */
export type ResultTiedTo<F extends AnyFunction, Inputs> = TwoWay<
  F,
  OverloadReturnType<F & OutMark<Inputs> & OneWay>,
  ReturnType<F & OutMark<Inputs>>
>;

/** `Parameters<F>`, which fits the same for wider `Inputs` only. As with that, `F` may be wider or narrower. */
export type ParametersTiedTo<F extends AnyFunction, Inputs> = TwoWay<
  F,
  Parameters<F & OutMark<Inputs> & OneWay> & Parameters<F & InMark<Inputs>>,
  Parameters<F & OutMark<Inputs>> | Parameters<F & InMark<Inputs> & OneWay>
>;

type OutMark<Inputs> = { 'ts-overloads:inputs': Inputs };
type InMark<Inputs> = { 'ts-overloads:inputs': (inputs: Inputs) => void };
type OneWay = { 'ts-overloads:one-way': true };
