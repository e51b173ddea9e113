import type { IsGeneric } from '#engine/classify.js';
import type { Kept } from '#engine/overload.js';
import type { AnyConstructor, AnyFunction } from '../basic/logic.js';
import type { OwnProperties } from '../basic/properties.js';
import type { Edge } from '../compiler/edge.js';
import type { FitsNow, IsResolved } from '../compiler/now.js';
import type { IsErased } from '../signature/erased.js';
import type { TooMany } from '../signature/limit.js';
import type { Reading } from '../signature/reading.js';
import type { Rebuild } from '../signature/rebuild.js';
import type { Signature, Signatures } from '../signature/signature.js';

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

type StrictMethod<F> = F extends Reading<F>['limit'] ? IfExact<F, Reading<F>['toRebuild']> : TooMany<F>;

type EachExactly<F, All extends Signatures> = { [K in keyof All]: Kept<F, All[K], 'rebuilt'> };

// Inside a generic function a rebuilt generic method may wait for a type argument, and could not be called.
type IfExact<F, All extends Signatures> = true extends { [K in keyof All]: IsLost<F, All[K]> }[number]
  ? F
  : Rebuild<EachExactly<F, All>, OwnProperties<F>>;

// Inside a generic function a rebuilt generic method may wait for a type argument, and could not be called.
type IsLost<F, S extends Signature> =
  IsGeneric<F, S> extends false
    ? IsErased<F, S>
    : IsResolved<Kept<F, S, 'rebuilt'>, F> extends true
      ? FitsNow<Kept<F, S, 'rebuilt'>, never, F>
      : true;
