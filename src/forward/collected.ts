import type { AsList, ElementAt, IndexOrAny, List } from '../basic/list.js';
import type { IsLiteral } from '../basic/literal.js';
import type { AnyFunction, Fits, IsFound, OrElse } from '../basic/logic.js';
import type { FitsNow, IsResolved, IsSameNow, Pair } from '../compiler/now.js';
import type {
  IsConstObject,
  IsConstTuple,
  LiteralDepth,
  Primitive,
  WidenedPrimitive,
  Written,
  WrittenList,
} from '../signature/written.js';

// From the types that a forwarder has inferred to what they say of each argument.

/**
 * For arguments that were inferred one by one, twice each: see `Forwarded`. `IsConst` says whether as constants.
 *
 *     [number, never]   and   [1, unknown]   gives   a primitive 1 that may widen to number, and a pending callback
 */
export type OneByOne<Widened extends List, Fresh extends List, IsConst> = {
  [K in keyof Fresh]: FitsNow<ElementAt<Widened, K>, never, IsConst> extends true
    ? Pending<Fresh[K], IsConst>
    : FitsNow<Fresh[K], Primitive, IsConst> extends true
      ? FitsNow<ElementAt<Widened, K>, Fresh[K], IsConst> extends true
        ? Written<Fresh[K], 'typed'>
        : Written<Fresh[K], 'primitive', ElementAt<Widened, K>>
      : Written<
          Fresh[K],
          IsConst extends true ? FormOfObject<Fresh[K], IsConst> : FormBesideConstant<Fresh[K], Fresh, K>
        >;
};

/**
 * For a list that was inferred as one constant. A literal in it is taken to be written there.
 *
 *     readonly ['a', { readonly id: 1 }]   gives   a primitive 'a' that may widen to string, and a literal
 */
export type AllAtOnce<Args extends List, IsPartial = false> = {
  -readonly [K in keyof Args]: IsResolved<Args[K], K> extends false
    ? Written<Args[K], 'typed'>
    : Pair<IsPartial, HasGap<Args[K], K>> extends [true, true]
      ? Pending<Args[K], K>
      : IsLiteral<Args[K]> extends true
        ? Written<Args[K], 'primitive', WidenedPrimitive<Args[K]>>
        : Written<Args[K], FormOfObject<Args[K], K>>;
};

/** For a list whose types are to be taken as they are. */
export type AllTyped<Args extends List> = { -readonly [K in keyof Args]: Written<Args[K], 'typed'> };

/**
 * Whether one of them has the shape of an array or object literal. Such a literal is `writable` unless it is inferred
 * as a constant.
 */
export type MayHaveLiteral<Args extends List, Kind> = Fits<
  true,
  { [K in keyof Args]: IsResolved<Args[K], K> extends true ? HasShape<Args[K], Kind> : false }[number]
>;

type HasShape<T, Kind> = unknown extends T
  ? false
  : T extends List | Record<string, unknown>
    ? FitsNow<keyof T, never, T> extends true
      ? false
      : Kind extends 'any'
        ? true
        : Fits<IsConstant<T>, false>
    : false;

// Beside an `as const` variable the arguments are not inferred as constants, so a literal is known by its shape alone.
type FormBesideConstant<T, All extends List, Known> =
  HoldsConstant<All[number], LiteralDepth<Known>> extends true
    ? FitsNow<HasShape<T, 'writable'>, true, Known> extends true
      ? 'literal'
      : 'typed'
    : 'typed';

type FormOfObject<T, Known> =
  IsResolved<T, Known> extends true ? (true extends IsConstant<T> ? 'literal' : 'typed') : 'typed';

type IsConstant<T> = unknown extends T ? false : T extends List ? IsReadonly<T> : IsConstObject<T>;

type IsReadonly<L> = L extends unknown[] ? false : true;

// What could be inferred of it has `unknown` for each callback.
type Pending<T, Known> = Written<WithoutGaps<T, LiteralDepth<Known>, Known>, 'pending'>;

type WithoutGaps<T, Depth, Known> =
  IsSameNow<T, unknown, Known> extends true
    ? never
    : Depth extends [0, ...infer Below]
      ? FormOfObject<T, Known> extends 'literal'
        ? { [K in keyof T]: WithoutGaps<T[K], Below, Known> }
        : T
      : T;

type HasGap<T, Known> =
  IsSameNow<T, unknown, Known> extends true
    ? true
    : true extends IsConstant<T>
      ? Fits<FitsNow<T, WithoutGaps<T, LiteralDepth<Known>, Known>, Known>, false>
      : false;

/** A list that can be looked into. It is `never` until the compiler has come to it, and may be a type parameter. */
export type Spreadable<Args extends List, Known> = AsList<
  IsResolved<Args, Known> extends true ? (FitsNow<Args, never, Known> extends true ? [] : Args) : Args[number][]
>;

/**
 * Whether a readonly tuple stands inside a writable literal, which it does only if it is the type of a variable.
 *
 *     { roles: readonly ['admin'] }   gives   true
 */
export type HoldsConstant<T, Depth> = Depth extends [0, ...infer Below]
  ? IsResolved<T, Depth> extends true
    ? Fits<true, EachHoldsConstant<T, Below>>
    : false
  : false;
type EachHoldsConstant<T, Below> = unknown extends T
  ? false
  : T extends unknown[]
    ? HoldsConstant<T[number], Below>
    : T extends Record<string, unknown>
      ? FitsNow<IsReadonlyWithMethod<T>, true, Below> extends true
        ? false
        : HoldsConstant<T[keyof T], Below>
      : IsConstTuple<T>;

// Such an object is a library's own, like a schema, and says nothing of the literal around it.
type IsReadonlyWithMethod<T> =
  IsSameNow<T, { -readonly [K in keyof T]: T[K] }, T> extends true ? false : IsFound<Extract<T[keyof T], AnyFunction>>;

/**
 * Whether an object literal among the arguments has a property that its parameter lacks. A call then tries the next overload.
 *
 *     the literal { id: 1, name: 'a' }   and   [{ id: number }]   gives   true
 */
export type HasExcess<Args extends WrittenList, Params extends List> =
  IsFound<Extract<Args[number]['form'], 'literal' | 'pending'>> extends true
    ? Fits<
        true,
        {
          [K in keyof Args]: Args[K]['form'] extends 'literal' | 'pending'
            ? ExcessIn<Args[K]['type'], Params[IndexOrAny<K>], LiteralDepth<K>>
            : false;
        }[number]
      >
    : false;

type ExcessIn<T, Expected, Depth> = Depth extends [0, ...infer Below]
  ? Pair<IsResolved<T, Depth>, IsResolved<Expected, Depth>> extends [true, true]
    ? unknown extends T | Expected
      ? false
      : EachExcess<T, Exclude<Expected, Primitive>, Below>
    : false
  : false;

type EachExcess<T, Expected, Below> = T extends Primitive | unknown[]
  ? false
  : T extends List
    ? ExcessIn<T[number], OrElse<ElementsOf<Expected>, unknown>, Below>
    : Pair<IsConstObject<T>, TakesAnyKey<Expected>> extends [true, false]
      ? ExcessAt<T, keyof T, Expected, Below>
      : false;

type ElementsOf<Expected> = Expected extends Iterable<infer Element> | ArrayLike<infer Element> ? Element : never;

type TakesAnyKey<Expected> = Expected extends unknown ? Fits<keyof Expected, never> : never;

type ExcessAt<T, Key extends keyof T, Expected, Below> = Key extends unknown
  ? [BoxedProperty<Expected, Key>] extends [never]
    ? true
    : ExcessIn<T[Key], BoxedProperty<Expected, Key>[0], Below>
  : never;

type BoxedProperty<Expected, Key> = Expected extends unknown
  ? Key extends keyof Expected
    ? [Expected[Key]]
    : never
  : never;
