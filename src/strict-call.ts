// Written by `npm run generate` from scripts/forwarders.ts. Do not edit. src/forward/modes.ts explains it.
import type { NativeCall, NativeCallMode } from './forward/native-call.js';
import type { Expected, IfPending, Pending } from './forward/context.js';
import type { LiteralArgument, LiteralArguments, ShallowLiteralArguments } from './forward/literal-arguments.js';
import type { IfMode } from './forward/modes.js';
import type { IfOnePlain } from './forward/plain.js';

declare global {
  interface CallableFunction {
    call<F, T, A extends any[], R>(this: F & IfOnePlain<F> & ((this: T, ...args: A) => R), thisArg: T, ...args: A): R;
    call<F, Receiver, const A0 extends LiteralArgument = Pending>(
      this: F & IfPending<[A0]>,
      thisArg: Receiver,
      a0: A0 | Expected<F, [A0], 0, 'whole'>,
    ): never;
    call<F, Receiver, const A0 extends LiteralArgument = Pending, const A1 extends LiteralArgument = Pending>(
      this: F & IfPending<[A0, A1]>,
      thisArg: Receiver,
      a0: A0 | Expected<F, [A0, A1], 0, 'whole'>,
      a1: A1 | Expected<F, [A0, A1], 1, 'whole'>,
    ): never;
    call<
      F,
      Receiver,
      const A0 extends LiteralArgument = Pending,
      const A1 extends LiteralArgument = Pending,
      const A2 extends LiteralArgument = Pending,
    >(
      this: F & IfPending<[A0, A1, A2]>,
      thisArg: Receiver,
      a0: A0 | Expected<F, [A0, A1, A2], 0, 'whole'>,
      a1: A1 | Expected<F, [A0, A1, A2], 1, 'whole'>,
      a2: A2 | Expected<F, [A0, A1, A2], 2, 'whole'>,
    ): never;
    call<
      F,
      Receiver,
      const A0 extends LiteralArgument = Pending,
      const A1 extends LiteralArgument = Pending,
      const A2 extends LiteralArgument = Pending,
      const A3 extends LiteralArgument = Pending,
    >(
      this: F & IfPending<[A0, A1, A2, A3]>,
      thisArg: Receiver,
      a0: A0 | Expected<F, [A0, A1, A2, A3], 0, 'whole'>,
      a1: A1 | Expected<F, [A0, A1, A2, A3], 1, 'whole'>,
      a2: A2 | Expected<F, [A0, A1, A2, A3], 2, 'whole'>,
      a3: A3 | Expected<F, [A0, A1, A2, A3], 3, 'whole'>,
    ): never;
    call<F, Receiver, const Args extends LiteralArguments>(
      this: F & IfMode<NativeCallMode<F, Receiver, Args>, 'plain'>,
      thisArg: Receiver,
      ...args: Args
    ): NativeCall<F, Receiver, Args>;
    call<F, Receiver, Args extends unknown[]>(
      this: F & IfMode<NativeCallMode<F, Receiver, Args>, 'widened'>,
      thisArg: Receiver,
      ...args: Args
    ): NativeCall<F, Receiver, Args>;
    call<F, Receiver, Args extends ShallowLiteralArguments>(
      this: F & IfMode<NativeCallMode<F, Receiver, Args>, 'shallow'>,
      thisArg: Receiver,
      ...args: Args
    ): NativeCall<F, Receiver, Args>;
    call<F, Receiver, const Args extends LiteralArguments>(
      this: F & IfMode<NativeCallMode<F, Receiver, Args>, 'literal'>,
      thisArg: Receiver,
      ...args: Args
    ): NativeCall<F, Receiver, Args>;
    call<T, A extends any[], R>(this: (this: T, ...args: A) => R, thisArg: T, ...args: A): R;

    apply<F, Receiver>(
      this: F & IfMode<NativeCallMode<F, Receiver, []>, 'literal'>,
      thisArg: Receiver,
    ): NativeCall<F, Receiver, []>;
    apply<F, T, A extends any[], R>(this: F & IfOnePlain<F> & ((this: T, ...args: A) => R), thisArg: T, args: A): R;
    apply<F, Receiver, const Args extends LiteralArguments>(
      this: F & IfMode<NativeCallMode<F, Receiver, Args>, 'plain'>,
      thisArg: Receiver,
      args: readonly [...Args],
    ): NativeCall<F, Receiver, Args>;
    apply<F, Receiver, Args extends unknown[]>(
      this: F & IfMode<NativeCallMode<F, Receiver, Args>, 'widened'>,
      thisArg: Receiver,
      args: readonly [...Args],
    ): NativeCall<F, Receiver, Args>;
    apply<F, Receiver, Args extends ShallowLiteralArguments>(
      this: F & IfMode<NativeCallMode<F, Receiver, Args>, 'shallow'>,
      thisArg: Receiver,
      args: readonly [...Args],
    ): NativeCall<F, Receiver, Args>;
    apply<F, Receiver, const Args extends LiteralArguments>(
      this: F & IfMode<NativeCallMode<F, Receiver, Args>, 'literal'>,
      thisArg: Receiver,
      args: readonly [...Args],
    ): NativeCall<F, Receiver, Args>;
    apply<T, R>(this: (this: T) => R, thisArg: T): R;
    apply<T, A extends any[], R>(this: (this: T, ...args: A) => R, thisArg: T, args: A): R;
  }
}

// So that a declaration file can name every result.
export type { JoinedOverloads } from './core/joined-overloads.js';
