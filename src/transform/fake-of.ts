import type { Assumed } from '#engine/overload.js';
import type { FixedLength, IndexFor, List } from '../basic/list.js';
import type { AnyFunction, IsAny, SkipCheck } from '../basic/logic.js';
import type { Edge, UsualIfItFits } from '../compiler/edge.js';
import type { FitsNow, IsResolved, IsSeveral } from '../compiler/now.js';
import type { OverloadParameters } from '../inspect/overload-parameters.js';
import type { UsualOrItself } from '../inspect/usual.js';
import type { Declarations } from '../order/reading.js';
import type { BareSignature } from '../signature/read.js';
import type { TakingAnything } from '../signature/function-with.js';
import type { TooMany } from '../signature/limit.js';
import type { HasThisNow } from '../signature/rewrite.js';
import type { AsSignatures, Signatures } from '../signature/signature.js';
import type { ParameterAt } from '../signature/tag.js';
import type { MergedList } from './merged-list.js';

/**
 * The type for a fake of a function in a test: one signature, for a body that serves every overload.
 *
 * The body may name its parameters, leave some out, be async, and call a callback with what any overload gives it. The
 * real function fits this type, and a cast leads back. A type parameter reads as its constraint, and the properties of a
 * function are left out. For an object or a module it applies to each method.
 *
 * @example
 * ```ts
 * import type { FakeOf } from 'ts-overloads';
 *
 * interface Load {
 *   (path: string): Promise<ArrayBuffer>;
 *   (path: string, as: 'text'): Promise<string>;
 * }
 *
 * const fake: FakeOf<Load> = async (path, as) => (as ? path : new ArrayBuffer(0));
 * //=> (path: string, as?: 'text' | undefined) => Promise<string | ArrayBuffer>
 *
 * export const load = fake as Load;
 * ```
 */
export type FakeOf<T extends object> = Edge<T, FakeSides<T, [T]>>;

type Faked<T> = T extends AnyFunction
  ? FakeFunction<T>
  : { [K in keyof T]: IsAny<T[K]> extends true ? T[K] : FakeIfMethod<T[K]> };
type FakeIfMethod<Member> = Member extends AnyFunction ? FakeFunction<Member> : Member;

type FakeFunction<F> = F extends Declarations<F>['limit']
  ? Fake<EachAssumedIn<F, Declarations<F>['declared']>>
  : TooMany<F>;
type EachAssumedIn<F, All extends Signatures> = AsSignatures<{ [K in keyof All]: Assumed<F, All[K]> }>;

type Fake<All extends Signatures, Lists extends List = { [K in keyof All]: All[K]['parameters'] }> = AsMethod<
  All[number]['this'],
  [WithOneCallback<MergedList<Lists>, Lists>],
  WithOnePromise<All[number]['returnType'], All>,
  All
>;

// The parameters of a method are compared both ways, so each overload fits this though it takes only some of them.
type AsMethod<This, Params extends [any], Return, Known> =
  HasThisNow<This, Known> extends true
    ? { fake(this: This, ...args: Params[0]): Return }['fake']
    : { fake(...args: Params[0]): Return }['fake'];

// An async body gives one promise of a union, which does not fit a union of promises.
type WithOnePromise<Results, Known> =
  IsResolved<Results, Known> extends true
    ? true extends IsSeveral<OnlyPromises<Results>>
      ? Promise<PromisedBy<OnlyPromises<Results>>> | WithoutPromises<Results>
      : Results
    : Results;

// A subclass is left as it is, since no plain promise could stand in for it.
type IsPlainPromise<T> = FitsNow<T, Promise<unknown>, T> extends true ? FitsNow<Promise<never>, T, T> : false;
type OnlyPromises<T> = T extends unknown ? (IsPlainPromise<T> extends true ? T : never) : never;
type WithoutPromises<T> = T extends unknown ? (IsPlainPromise<T> extends true ? never : T) : never;
type PromisedBy<T> = T extends Promise<infer Value> | SkipCheck<infer _> ? Value : never;

// A call of a union of callbacks needs arguments that suit them all, such as a `string & Buffer`.
type WithOneCallback<Params extends List, Lists extends List> = {
  [K in keyof Params]: IsResolved<Params[K], K> extends true
    ? true extends IsSeveral<OnlyCallbacks<Params[K]>>
      ? | OneCallback<Lists, K extends string ? IndexFor<K> : FixedLength<Params>, OnlyCallbacks<Params[K]>>
        | WithoutCallbacks<Params[K]>
      : Params[K]
    : Params[K];
};

type OnlyCallbacks<T> = T extends unknown ? (BareIfFunction<T> extends [] ? never : T) : never;
type WithoutCallbacks<T> = T extends unknown ? (BareIfFunction<T> extends [] ? T : never) : never;
type BareIfFunction<T> = FitsNow<T, AnyFunction, T> extends true ? BareSignature<T> : [];

// It goes through the overloads, since the members of a union are in no order, and so neither are their names.
type OneCallback<Lists extends List, Index extends number, Callbacks> = AsMethod<
  SignatureOfEach<Callbacks>['this'],
  [MergedList<{ [K in keyof Lists]: SignatureOfEach<ParameterAt<Lists[K], Index>>['parameters'] }>],
  SignatureOfEach<Callbacks>['returnType'],
  Lists
>;
type SignatureOfEach<T> = T extends unknown ? BareIfFunction<T>[number] : never;

// Inside a generic function it passes for the function or the object itself. `any` gets `T` past a constraint.
interface FakeSides<T, Box extends [any]> {
  exact: IsAny<T> extends true ? TakingAnything<any> : Faked<T>;
  usual: FitsNow<T, AnyFunction, this> extends true ? UsualOrItself<Box[0]> : T;
  parts: FitsNow<T, AnyFunction, this> extends true ? OverloadParameters<Box[0]> : T[keyof T];
  members: T extends AnyFunction ? UsualIfItFits<Faked<T>, UsualOrItself<Box[0]>> : Faked<T>;
}
