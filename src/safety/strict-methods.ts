import type { Edge } from '../core/edge.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { AnyConstructor, AnyFunction } from '../core/logic.js';
import type { FitsNow, IsResolved } from '../core/now.js';
import type { OwnProperties } from '../core/properties.js';
import type { Intersect, Rebuild } from '../core/rebuild.js';
import type { Signatures } from '../core/signature.js';
import type { Undeclared } from '../core/undeclared.js';
import type { HasGenerics } from '../generics/classify.js';
import type { Kept } from '../generics/overload.js';
import type { InMergedOrder } from '../resolve/merged.js';
import type { InSafeOrder } from '../resolve/safe-order.js';

/**
 * The same type, with methods whose parameters are compared strictly, as those of function properties are.
 *
 * Overloads, type parameters and the `readonly` and optional modifiers stay. A method that cannot be rebuilt exactly
 * stays as it is, and so stays bivariant. Private members are left out.
 *
 * @example
 * ```ts
 * import type { StrictMethods } from 'ts-overloads';
 *
 * interface Bag<Item> {
 *   put(item: Item): void;
 * }
 * declare const numbers: Bag<number>;
 *
 * export const unsound: Bag<number | string> = numbers;
 * // @ts-expect-error A bag of numbers cannot take strings.
 * export const refused: StrictMethods<Bag<number | string>> = numbers;
 * ```
 */
export type StrictMethods<T> = Edge<T, { exact: WithStrictMembers<T>; usual: T }>;

// The `as` clause makes an array map its methods, not its elements.
type WithStrictMembers<T> = T extends object ? { [K in keyof T as K]: StrictMember<T[K]> } & SignaturesIn<T> : T;

// A mapped type has none.
type SignaturesIn<T> = T extends AnyFunction | AnyConstructor ? T : unknown;

type StrictMember<Member> = unknown extends Member ? Member : StrictIfMethod<Member>;

type StrictIfMethod<Member> = Member extends AnyConstructor
  ? Member
  : Member extends AnyFunction
    ? StrictMethod<Member>
    : Member;

type StrictMethod<F> =
  F extends WithinLimit<F> ? IfExact<F, EachExactly<F, InSafeOrder<InMergedOrder<F>>>> : TooMany<F>;

type EachExactly<F, All extends Signatures> = { [K in keyof All]: Kept<F, All[K], 'rebuilt'> };

// Inside a generic function a rebuilt generic method may wait for a type argument, and could not be called.
type IfExact<F, Overloads extends List> =
  HasGenerics<F> extends true
    ? true extends { [K in keyof Overloads]: IsMissing<Overloads[K], F> }[number]
      ? F
      : Rebuild<Overloads, OwnProperties<F>>
    : Undeclared<Intersect<Overloads>, F> extends []
      ? Rebuild<Overloads, OwnProperties<F>>
      : F;

type IsMissing<Overload, F> = IsResolved<Overload, F> extends true ? FitsNow<Overload, never, F> : true;
