// Written by `npm run generate` from scripts/forwarders.ts. Do not edit. src/forward/modes.ts explains it.
import type { Bind } from '../bind/bind.js';
import type { Plain } from './plain.js';
import type { OverloadMapper } from '../transform/overload-mapper.js';
import type { BindingMode, IfBindable, IfLone, PartialResult, Seen, UpperBounds } from './binding.js';
import type { CallMode, IfCallable, MappedResult, PlainResult } from './calling.js';
import type { Expected, IfPending, Pending } from './context.js';
import type { LiteralArgument, LiteralArguments, ShallowLiteralArguments } from './literal-arguments.js';
import type { IfMode } from './modes.js';
import type { IfOnePlain } from './plain.js';

export interface CallForwarder<Mapper extends OverloadMapper> {
  <F, Args extends unknown[], Result>(
    fn: F & Plain<Args, Result> & IfOnePlain<F>,
    ...args: Args
  ): PlainResult<Args, Result, Mapper>;
  <F, const A0 extends LiteralArgument = Pending>(
    fn: F & IfPending<[A0]>,
    a0: A0 | Expected<F, [A0], 0, 'whole'>,
  ): never;
  <F, const A0 extends LiteralArgument = Pending, const A1 extends LiteralArgument = Pending>(
    fn: F & IfPending<[A0, A1]>,
    a0: A0 | Expected<F, [A0, A1], 0, 'whole'>,
    a1: A1 | Expected<F, [A0, A1], 1, 'whole'>,
  ): never;
  <
    F,
    const A0 extends LiteralArgument = Pending,
    const A1 extends LiteralArgument = Pending,
    const A2 extends LiteralArgument = Pending,
  >(
    fn: F & IfPending<[A0, A1, A2]>,
    a0: A0 | Expected<F, [A0, A1, A2], 0, 'whole'>,
    a1: A1 | Expected<F, [A0, A1, A2], 1, 'whole'>,
    a2: A2 | Expected<F, [A0, A1, A2], 2, 'whole'>,
  ): never;
  <
    F,
    const A0 extends LiteralArgument = Pending,
    const A1 extends LiteralArgument = Pending,
    const A2 extends LiteralArgument = Pending,
    const A3 extends LiteralArgument = Pending,
  >(
    fn: F & IfPending<[A0, A1, A2, A3]>,
    a0: A0 | Expected<F, [A0, A1, A2, A3], 0, 'whole'>,
    a1: A1 | Expected<F, [A0, A1, A2, A3], 1, 'whole'>,
    a2: A2 | Expected<F, [A0, A1, A2, A3], 2, 'whole'>,
    a3: A3 | Expected<F, [A0, A1, A2, A3], 3, 'whole'>,
  ): never;
  <F, const Args extends LiteralArguments>(
    fn: F & IfMode<CallMode<F, Args>, 'plain'>,
    ...args: Args
  ): MappedResult<F, Args, Mapper>;
  <F, Args extends unknown[]>(
    fn: F & IfMode<CallMode<F, Args>, 'widened'>,
    ...args: Args
  ): MappedResult<F, Args, Mapper>;
  <F, Args extends ShallowLiteralArguments>(
    fn: F & IfMode<CallMode<F, Args>, 'shallow'>,
    ...args: Args
  ): MappedResult<F, Args, Mapper>;
  <F, const Args extends LiteralArguments>(
    fn: F & IfMode<CallMode<F, Args>, 'literal'>,
    ...args: Args
  ): MappedResult<F, Args, Mapper>;
  <F extends (...args: never) => unknown, const Args extends LiteralArguments>(
    fn: F,
    ...args: Args & IfCallable<F, Args>
  ): MappedResult<F, Args, Mapper>;
}

export interface PartialForwarder {
  <F, Args extends any[], Rest extends any[], Result>(
    fn: F & Plain<[...Args, ...Rest], Result> & IfOnePlain<F>,
    ...args: Args
  ): (...rest: Rest) => Result;
  <F, const A0 extends LiteralArgument = Pending>(
    fn: F & IfPending<[A0]>,
    a0: A0 | Expected<F, [A0], 0, 'start'>,
  ): never;
  <F, const A0 extends LiteralArgument = Pending, const A1 extends LiteralArgument = Pending>(
    fn: F & IfPending<[A0, A1]>,
    a0: A0 | Expected<F, [A0, A1], 0, 'start'>,
    a1: A1 | Expected<F, [A0, A1], 1, 'start'>,
  ): never;
  <
    F,
    const A0 extends LiteralArgument = Pending,
    const A1 extends LiteralArgument = Pending,
    const A2 extends LiteralArgument = Pending,
  >(
    fn: F & IfPending<[A0, A1, A2]>,
    a0: A0 | Expected<F, [A0, A1, A2], 0, 'start'>,
    a1: A1 | Expected<F, [A0, A1, A2], 1, 'start'>,
    a2: A2 | Expected<F, [A0, A1, A2], 2, 'start'>,
  ): never;
  <
    F,
    const A0 extends LiteralArgument = Pending,
    const A1 extends LiteralArgument = Pending,
    const A2 extends LiteralArgument = Pending,
    const A3 extends LiteralArgument = Pending,
  >(
    fn: F & IfPending<[A0, A1, A2, A3]>,
    a0: A0 | Expected<F, [A0, A1, A2, A3], 0, 'start'>,
    a1: A1 | Expected<F, [A0, A1, A2, A3], 1, 'start'>,
    a2: A2 | Expected<F, [A0, A1, A2, A3], 2, 'start'>,
    a3: A3 | Expected<F, [A0, A1, A2, A3], 3, 'start'>,
  ): never;
  <F, const Args extends LiteralArguments>(
    fn: F & IfMode<BindingMode<F, Args>, 'plain'>,
    ...args: Args
  ): PartialResult<F, Args>;
  <F, Args extends unknown[]>(fn: F & IfMode<BindingMode<F, Args>, 'widened'>, ...args: Args): PartialResult<F, Args>;
  <F, Args extends ShallowLiteralArguments>(
    fn: F & IfMode<BindingMode<F, Args>, 'shallow'>,
    ...args: Args
  ): PartialResult<F, Args>;
  <F, const Args extends LiteralArguments>(
    fn: F & IfMode<BindingMode<F, Args>, 'literal'>,
    ...args: Args
  ): PartialResult<F, Args>;
  <Rest extends unknown[], Result, F = never>(
    fn: ((...rest: Rest) => Result) | Seen<F>,
    ...noMore: IfLone<F, []>
  ): (...rest: Rest) => Result;
  <A0, Rest extends unknown[], Result, F = never>(
    fn: ((a0: A0, ...rest: Rest) => Result) | Seen<F>,
    a0: A0,
    ...noMore: IfLone<F, [0]>
  ): (...rest: Rest) => Result;
  <A0, A1, Rest extends unknown[], Result, F = never>(
    fn: ((a0: A0, a1: A1, ...rest: Rest) => Result) | Seen<F>,
    a0: A0,
    a1: A1,
    ...noMore: IfLone<F, [0, 0]>
  ): (...rest: Rest) => Result;
  <A0, A1, A2, Rest extends unknown[], Result, F = never>(
    fn: ((a0: A0, a1: A1, a2: A2, ...rest: Rest) => Result) | Seen<F>,
    a0: A0,
    a1: A1,
    a2: A2,
    ...noMore: IfLone<F, [0, 0, 0]>
  ): (...rest: Rest) => Result;
  <A0, A1, A2, A3, Rest extends unknown[], Result, F = never>(
    fn: ((a0: A0, a1: A1, a2: A2, a3: A3, ...rest: Rest) => Result) | Seen<F>,
    a0: A0,
    a1: A1,
    a2: A2,
    a3: A3,
    ...noMore: IfLone<F, [0, 0, 0, 0]>
  ): (...rest: Rest) => Result;
  <F extends (...args: never) => unknown, const Args extends LiteralArguments>(
    fn: F,
    ...args: Args & IfBindable<F, Args>
  ): Bind<F, Args> & Bind<F, UpperBounds<F, Args>>;
}
