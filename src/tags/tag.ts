import type { MaybeGeneric, Traits } from '#engine/classify.js';
import type { IsFound } from '../basic/logic.js';
import type { Opaque } from '../compiler/hold-back.js';
import type { FitsNow, Pair } from '../compiler/now.js';
import type { IsSubtype } from '../compiler/subtype.js';
import type { Signature } from '../signature/signature.js';
import type { ParameterAt } from './position.js';

/** The members of `T` that are tags: literals, enum members, unique symbols and template patterns. */
type TagMembers<T> = unknown extends T
  ? never
  : boolean extends T
    ? NarrowMembers<Exclude<T, boolean>>
    : NarrowMembers<T>;

/** The members of `T` that take more than tags, such as `string`. */
export type WideMembers<T> = unknown extends T ? T : UnnamedAmong<T, TagMembers<T>>;

// A brand extends `object`.
type NarrowMembers<T> = T extends object
  ? never
  : T extends PropertyKey | bigint | boolean
    ? IsWide<T> extends true
      ? never
      : T
    : never;

// By subtype, since `number` is assignable to any member of a numeric enum.
type IsWide<T> = string extends T
  ? true
  : symbol extends T
    ? true
    : bigint extends T
      ? true
      : number extends T
        ? IsSubtype<number, T>
        : false;

/** The members of `T` that are one of `Tags`, or fit a pattern among them. */
export type NamedAmong<T, Tags> = T extends Tags ? (IsWideNumber<T> extends true ? never : T) : never;

/** The other members. */
export type UnnamedAmong<T, Tags> = T extends Tags ? (IsWideNumber<T> extends true ? T : never) : T;

type IsWideNumber<T> = T extends number ? IsWide<T> : false;

/** The tags that these signatures of `F` name, also beside a type parameter that would swallow them. */
export type TagsNamedBy<F, S, Position extends number> = Opaque<
  TagsIn<S, Position> | HiddenTags<F, MaybeGeneric<F, S>, Position>
>;

// In `Name | keyof Events`, the constraint of `Name` hides the keys. Only a wide parameter can hide any, or a list
// that erases to `never` because its rest parameter takes no other name.
type HiddenTags<F, S, Position extends number> = S extends Signature
  ? [IsFound<S['parameters']>, WideMembers<ParameterAt<S['parameters'], Position>>] extends [true, never]
    ? never
    : TagsInLists<Traits<F, S>['besideTypeParameters'], Position>
  : never;

/** The tags that erased or applied signatures name. */
export type TagsIn<S, Position extends number> = S extends Signature ? TagsInLists<S['parameters'], Position> : never;
type TagsInLists<Params, Position extends number> = Params extends unknown
  ? TagMembers<ParameterAt<Params, Position>>
  : never;

/** A constraint that everything fits, and under which a literal stays one. `Opaque` keeps its name out of declaration files. */
type AnyTag = Opaque<string | number | bigint | boolean | symbol | {} | null | undefined | void>;

/**
 * The constraint for a type parameter that infers the argument for `Parameter`, and keeps it a literal. Where
 * `PropertyKey` will do, the engine can find it again when that signature is rewritten.
 */
export type TagConstraint<Parameter, Known> =
  Pair<FitsNow<unknown, Parameter, Known>, FitsNow<Parameter, PropertyKey, Known>> extends [false, true]
    ? PropertyKey
    : AnyTag;
