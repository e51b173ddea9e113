import type { InMergedOrder } from '../resolve/merged.js';
import type { FunctionsOf } from '../core/function-of.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { AnyConstructor, AnyFunction } from '../core/logic.js';
import type { OwnProperties } from '../core/properties.js';
import type { SignaturesOf } from '../core/read.js';
import type { Intersect, Rebuild } from '../core/rebuild.js';
import type { Undeclared } from '../core/undeclared.js';
import type { InSafeOrder } from '../resolve/safe-order.js';

/**
 * The same type, with methods whose parameters are compared strictly, as those of function properties are.
 *
 * Overloads and the `readonly` and optional modifiers stay. A method that cannot be rebuilt exactly, such as one with
 * a generic overload, stays as it is, and so stays bivariant. Private members are left out.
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
export type StrictMethods<T> = T extends object
  ? // The `as` clause makes an array map its methods, not its elements.
    { [K in keyof T as K]: StrictMember<T[K]> } & SignaturesIn<T>
  : T;

// A mapped type has none.
type SignaturesIn<T> = T extends AnyFunction | AnyConstructor ? T : unknown;

type StrictMember<Member> = unknown extends Member ? Member : StrictIfMethod<Member>;

type StrictIfMethod<Member> = Member extends AnyConstructor
  ? Member
  : Member extends AnyFunction
    ? StrictMethod<Member>
    : Member;

type StrictMethod<F> =
  F extends WithinLimit<F>
    ? Undeclared<Intersect<FunctionsOf<F, SignaturesOf<F>>>, F> extends []
      ? Rebuild<FunctionsOf<F, InSafeOrder<InMergedOrder<F>>>, OwnProperties<F>>
      : F
    : TooMany<F>;
