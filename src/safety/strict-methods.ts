import type { HasGenerics } from '#engine/classify.js';
import type { Kept } from '#engine/overload.js';
import type { List } from '../basic/list.js';
import type { AnyConstructor, AnyFunction } from '../basic/logic.js';
import type { OwnProperties } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { FitsNow, IsResolved } from '../compiler/now.js';
import type { Reading } from '../order/reading.js';
import type { TooMany } from '../signature/limit.js';
import type { Intersect, Rebuild } from '../signature/rebuild.js';
import type { Signatures } from '../signature/signature.js';
import type { Undeclared } from '../signature/undeclared.js';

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
export type StrictMethods<T> = Edge<T, { exact: WithStrictMembers<T>; usual: T; parts: T[keyof T] }>;

// The `as` clause makes an array map its methods, not its elements.
type WithStrictMembers<T> = T extends object ? { [K in keyof T as K]: StrictMember<T[K]> } & SignaturesIn<T> : T;

// The mapped type above drops call and construct signatures, so a callable gets them back.
type SignaturesIn<T> = T extends AnyFunction | AnyConstructor ? T : unknown;

type StrictMember<Member> = unknown extends Member ? Member : StrictIfMethod<Member>;

type StrictIfMethod<Member> = Member extends AnyConstructor
  ? Member
  : Member extends AnyFunction
    ? StrictMethod<Member>
    : Member;

type StrictMethod<F> = F extends Reading<F>['limit'] ? IfExact<F, EachExactly<F, Reading<F>['toRebuild']>> : TooMany<F>;

type EachExactly<F, All extends Signatures> = { [K in keyof All]: Kept<F, All[K], 'rebuilt'> };

// Inside a generic function a rebuilt generic method may wait for a type argument, and could not be called.
type IfExact<F, Overloads extends List> =
  HasGenerics<F> extends true
    ? true extends { [K in keyof Overloads]: IsMissing<Overloads[K], F> }[number]
      ? F
      : Rebuild<Overloads, OwnProperties<F>>
    : FitsNow<Undeclared<Intersect<Overloads>, F>, [], F> extends true
      ? Rebuild<Overloads, OwnProperties<F>>
      : F;

type IsMissing<Overload, F> = IsResolved<Overload, F> extends true ? FitsNow<Overload, never, F> : true;
