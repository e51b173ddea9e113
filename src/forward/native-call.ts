import type { TooMany, WithinLimit } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { AnyFunction } from '../core/logic.js';
import type { Choice, ChoiceAmong } from '../resolve/choose.js';
import type { ForReceiver } from '../resolve/for-receiver.js';
import type { Returned } from '../resolve/return-type-for.js';
import type { Unanimous } from '../resolve/unanimous.js';
import type { ModesOfChoice } from './calling.js';

/** What `fn.call(receiver, ...args)` gives. */
export type NativeCall<F, Receiver, Args extends List> = Returned<NativeChoices<F, Receiver, Args>>;

/** The modes in which it can be called. Without one the built-in `call` takes over, and reports wrong arguments. */
export type NativeCallMode<F, Receiver, Args extends List> = [F, Args[number]] extends [AnyFunction, unknown]
  ? ModesOfChoice<NativeChoices<F, Receiver, Args>>
  : never;

type NativeChoices<F, Receiver, Args extends List> = Unanimous<EachNative<F, Receiver, Args>, Choice>;

type EachNative<F, Receiver, Args extends List> =
  F extends WithinLimit<F> ? ChoiceAmong<F, ForReceiver<F, Receiver>, Args> : TooMany<F>;
