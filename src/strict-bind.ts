import type { LiteralArguments, ShallowLiteralArguments } from './bind/literal-arguments.js';
import type { IfImproved, NativeBind } from './bind/native-bind.js';

declare global {
  // A later declaration is tried first, so these come before the built-in signatures.
  interface CallableFunction {
    /** Binds a receiver and leading arguments. Each overload that takes them stays. */
    bind<F, Receiver, const Args extends LiteralArguments>(
      this: F & IfImproved<F, Receiver, Args, 'overloaded'>,
      thisArg: Receiver,
      ...args: Args
    ): NativeBind<F, Receiver, Args>;
    /** Binds a receiver and leading arguments, and applies the generic signature to them. */
    bind<F, Receiver, Args extends ShallowLiteralArguments>(
      this: F & IfImproved<F, Receiver, Args, 'generic'>,
      thisArg: Receiver,
      ...args: Args
    ): NativeBind<F, Receiver, Args>;
  }
}

// So that a declaration file can name every result of `bind`.
export type { JoinedOverloads } from './core/joined-overloads.js';
