import type { BindEach } from '../bind/bind-each.js';
import type { IsOverloaded, TooManyOverloads, WithinLimit } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { AnyFunction, Fits } from '../core/logic.js';
import type { SignaturesOf } from '../core/read.js';
import type { DeclaresThis } from '../core/signature.js';
import type { HasGenerics } from '../generics/classify.js';
import type { ModesOfBinding } from './binding.js';
import type { Verdict } from './verdict.js';

/** What `fn.bind(receiver, ...args)` gives. Only the overloads that take the receiver stay. */
export type NativeBind<F, Receiver, Args extends List> = BindEach<F, Args, 'left', [Receiver]>;

/**
 * The modes in which it can bind them. There are none where the built-in `bind` is exact, and none while the result
 * waits for a type argument. The call then goes on to the built-in one, which also reports wrong arguments.
 */
export type NativeBindingMode<F, Receiver, Args extends List> = [F, Args[number]] extends [AnyFunction, unknown]
  ? IfSettled<NativeBind<F, Receiver, Args>, ModesOfBinding<F, Args, NativeBind<F, Receiver, Args>>>
  : never;

type IfSettled<Result, Modes> = [Result] extends [
  ((...args: infer Params extends List) => infer Return) | TooManyOverloads,
]
  ? [Params[number], Return] extends [infer _Parameter, infer _Return]
    ? Modes
    : never
  : never;

/** `unknown` if the built-in `bind` is exact for `F` and no arguments. For a lone signature it asks for no result. */
export type IfBindsExactly<F> = Verdict<Fits<BindsExactly<F>, true>, unknown, never>;

// With no `this` to remove, the built-in `bind` gives `F` itself.
type BindsExactly<F> = F extends unknown
  ? IsOverloaded<F> extends true
    ? F extends WithinLimit<F>
      ? Fits<DeclaresThis<SignaturesOf<F>[number]>, false>
      : false
    : unknown extends ThisParameterType<F>
      ? true
      : Fits<HasGenerics<F>, false>
  : never;
