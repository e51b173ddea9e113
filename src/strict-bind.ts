// Written by `npm run generate` from scripts/forwarders.ts. Do not edit. src/forward/modes.ts explains it.
import type { IfBindsExactly, NativeBind, NativeBindingMode } from './forward/native-bind.js';
import type { Expected, IfPending, Pending } from './forward/context.js';
import type { LiteralArgument, LiteralArguments, ShallowLiteralArguments } from './forward/literal-arguments.js';
import type { IfMode } from './forward/modes.js';
import type { IfOnePlain } from './forward/plain.js';

declare global {
  interface CallableFunction {
    bind<T>(this: T & IfBindsExactly<T>, thisArg: ThisParameterType<T>): OmitThisParameter<T>;
    bind<F, T, A extends any[], B extends any[], R>(
      this: F & IfOnePlain<F> & ((this: T, ...args: [...A, ...B]) => R),
      thisArg: T,
      ...args: A
    ): (...args: B) => R;
    bind<F, Receiver, const A0 extends LiteralArgument = Pending>(
      this: F & IfPending<[A0]>,
      thisArg: Receiver,
      a0: A0 | Expected<F, [A0], 0, 'start'>,
    ): never;
    bind<F, Receiver, const A0 extends LiteralArgument = Pending, const A1 extends LiteralArgument = Pending>(
      this: F & IfPending<[A0, A1]>,
      thisArg: Receiver,
      a0: A0 | Expected<F, [A0, A1], 0, 'start'>,
      a1: A1 | Expected<F, [A0, A1], 1, 'start'>,
    ): never;
    bind<
      F,
      Receiver,
      const A0 extends LiteralArgument = Pending,
      const A1 extends LiteralArgument = Pending,
      const A2 extends LiteralArgument = Pending,
    >(
      this: F & IfPending<[A0, A1, A2]>,
      thisArg: Receiver,
      a0: A0 | Expected<F, [A0, A1, A2], 0, 'start'>,
      a1: A1 | Expected<F, [A0, A1, A2], 1, 'start'>,
      a2: A2 | Expected<F, [A0, A1, A2], 2, 'start'>,
    ): never;
    bind<
      F,
      Receiver,
      const A0 extends LiteralArgument = Pending,
      const A1 extends LiteralArgument = Pending,
      const A2 extends LiteralArgument = Pending,
      const A3 extends LiteralArgument = Pending,
    >(
      this: F & IfPending<[A0, A1, A2, A3]>,
      thisArg: Receiver,
      a0: A0 | Expected<F, [A0, A1, A2, A3], 0, 'start'>,
      a1: A1 | Expected<F, [A0, A1, A2, A3], 1, 'start'>,
      a2: A2 | Expected<F, [A0, A1, A2, A3], 2, 'start'>,
      a3: A3 | Expected<F, [A0, A1, A2, A3], 3, 'start'>,
    ): never;
    bind<F, Receiver, const Args extends LiteralArguments>(
      this: F & IfMode<NativeBindingMode<F, Receiver, Args>, 'plain'>,
      thisArg: Receiver,
      ...args: Args
    ): NativeBind<F, Receiver, Args>;
    bind<F, Receiver, Args extends unknown[]>(
      this: F & IfMode<NativeBindingMode<F, Receiver, Args>, 'widened'>,
      thisArg: Receiver,
      ...args: Args
    ): NativeBind<F, Receiver, Args>;
    bind<F, Receiver, Args extends ShallowLiteralArguments>(
      this: F & IfMode<NativeBindingMode<F, Receiver, Args>, 'shallow'>,
      thisArg: Receiver,
      ...args: Args
    ): NativeBind<F, Receiver, Args>;
    bind<F, Receiver, const Args extends LiteralArguments>(
      this: F & IfMode<NativeBindingMode<F, Receiver, Args>, 'literal'>,
      thisArg: Receiver,
      ...args: Args
    ): NativeBind<F, Receiver, Args>;
    bind<T>(this: T, thisArg: ThisParameterType<T>): OmitThisParameter<T>;
    bind<T, A extends any[], B extends any[], R>(
      this: (this: T, ...args: [...A, ...B]) => R,
      thisArg: T,
      ...args: A
    ): (...args: B) => R;
  }
}

// So that a declaration file can name every result.
export type { JoinedOverloads } from './core/joined-overloads.js';
