import type { AllPassed, AsList, List } from '../basic/list.js';
import type { AnyFunction, Fits, OrElse } from '../basic/logic.js';
import type { AnswerEdge } from '../compiler/edge.js';
import type { Hidden } from '../compiler/hold-back.js';
import type { OrWide } from '../compiler/now.js';
import type { Reading } from '../order/reading.js';
import type { CalleeNow } from '../resolve/meanwhile.js';
import type { SignaturesOf } from '../signature/read.js';
import type { ReturnOf } from '../signature/signature.js';
import type { OverloadMapper } from './overload-mapper.js';
import type { Mapped, RewriteSides } from './map-each.js';

/**
 * Every overload that ends in an error-first callback, required or optional, as one that returns a promise.
 *
 * Other overloads are left out. The promise holds the first value after the error, as with Node's `util.promisify`,
 * or `void` if there is none. It keeps what `MapOverloads` keeps.
 *
 * @example
 * ```ts
 * import type { Promisify } from 'ts-overloads';
 *
 * type Done<Value> = (error: Error | null, value: Value) => void;
 * interface Row {
 *   (id: number, done: Done<string>): void;
 *   (id: number, raw: true, done?: Done<ArrayBuffer>): void;
 * }
 *
 * type AsyncRow = Promisify<Row>;
 * //=> ((id: number) => Promise<string>) & ((id: number, raw: true) => Promise<ArrayBuffer>)
 * ```
 */
export type Promisify<F extends AnyFunction> = AnswerEdge<F, PromiseSides<F>>;

interface PromiseSides<F extends AnyFunction> extends RewriteSides<F, Promising> {
  anyResult: Promise<OrWide<ValuesPromised<Hidden<this, CalleeNow<F, this>>>, unknown, this>>;
}

type ValuesPromised<F> = F extends unknown
  ? Awaited<ReturnOf<Reading<Mapped<F, Promising, 'nested'>>['declared'][number]>>
  : never;

interface Promising extends OverloadMapper {
  result: Promised<SplitCallback<this['parameters']>>;
}

type Promised<Split> = [Split] extends [never]
  ? never
  : [Split] extends [[infer Before extends List, infer Value]]
    ? (...args: Before) => Promise<Value>
    : never;

// `[parameters before the callback, its value]`, or `never`.
type SplitCallback<Params> = Params extends readonly [...infer Before, infer Final]
  ? WithValue<Before, SuccessValue<Final>>
  : number extends AsList<Params>['length']
    ? never
    : [Params, AllPassed<Params>] extends [readonly [...infer Before, unknown?], readonly [...unknown[], infer Final]]
      ? WithValue<Before, SuccessValue<Final>>
      : never;

type WithValue<Before, Boxed extends [unknown]> = [Boxed] extends [never] ? never : [Before, Boxed[0]];

// In a box, since `never` means that this is no error-first callback.
type SuccessValue<Callback> = unknown extends Callback
  ? never
  : Callback extends AnyFunction
    ? OnSuccess<ListsOf<Callback>, ListsOf<Callback>[0]>
    : never;

type ListsOf<Callback> = SignaturesOf<Callback>[number]['parameters'];

// Of several lists, as in `[Error] | [null, Value]`, those that always have an error are failures.
type OnSuccess<Args extends List, AnyError> =
  IsErrorParameter<AnyError> extends true ? ValueAfterError<OrElse<WithoutFailures<Args>, Args>> : never;

// `Error` is assignable to `{ name: string }` too, which is no sign of an error.
type IsErrorParameter<T> = unknown extends T
  ? true
  : [NonNullable<T>] extends [never]
    ? true
    : Fits<true, IsError<NonNullable<T>>>;

type IsError<T> = T extends { message: string } ? true : Error extends T ? HasNoKeyBut<T, 'message'> : false;
type HasNoKeyBut<T, Key> = [keyof T] extends [never] ? true : Fits<Key, keyof T>;

type WithoutFailures<Args extends List> = Args extends readonly [object, ...unknown[]] ? never : Args;

type ValueAfterError<Args extends List> = Args extends readonly [unknown?] ? [void] : [Args[1]];
