import type { AsList, IndexOrAny, List } from '../../../basic/list.js';
import type { IsLiteral } from '../../../basic/literal.js';
import type { AnyFunction, Fits, IsFound, IsUnion } from '../../../basic/logic.js';
import type { FitsNow, IsResolved, IsSameNow, Pair } from '../../../compiler/now.js';
import type { Compact } from '../../../signature/rebuild.js';
import type {
  IsConstObject,
  IsConstTuple,
  LiteralDepth,
  Primitive,
  WidenedPrimitive,
  WrittenList,
} from '../../../signature/written.js';
import type { Range } from '../apply/apply.js';
import type { Generic } from '../combine/generic.js';
import type {
  ContextAt,
  ElementContext,
  Expanded,
  KeepsLiteral,
  PropertyContext,
  Variable,
  WantsTuple,
  WithVariables,
} from './contexts.js';
import type { Inferred } from './infer.js';

/** The types that a call of `G` gives these arguments: `['a']` is `string[]` for `T`, and `'a'[]` for `Key[]`. */
export type TypedByContext<G extends Generic, Args extends WrittenList> = AsList<
  true extends IsUnion<LiteralPlaces<Args>>
    ? United<G, LiteralPlaces<Args>, EachByContext<G, Args>>
    : EachByContext<G, Args>
>;

type LiteralPlaces<Args extends WrittenList> = {
  [K in keyof Args]: Args[K]['form'] extends 'literal' ? K : never;
}[number];

// The array and object literals that are passed for one type parameter are united, as the elements of an array are.
type United<G extends Generic, Places, Types extends List> = {
  [K in keyof Types]: Pair<K, IsFound<VariableAt<G, K>>> extends [Places, true]
    ? ElementType<
        Compact<{
          [Other in keyof Types]: Pair<Other, IsSameNow<VariableAt<G, Other>, VariableAt<G, K>, K>> extends [
            Places,
            true,
          ]
            ? Types[Other]
            : never;
        }>
      >
    : Types[K];
};
type VariableAt<G extends Generic, Key> = Extract<ContextAt<G, IndexOrAny<Key>>, Variable>;

type EachByContext<G extends Generic, Args extends WrittenList> = AsList<{
  [K in keyof Args]: Args[K]['form'] extends 'typed'
    ? Args[K]['type']
    : Args[K]['form'] extends 'primitive'
      ? Args[K][Stays<G, Args, Args[K]['type'], IndexOrAny<K>> extends true ? 'type' : 'widened']
      : FitsNow<Args[K]['type'], never, G> extends true
        ? never
        : InContext<Args[K]['type'], ContextAt<G, IndexOrAny<K>>, LiteralDepth<K>>;
}>;

// A whole argument is widened only for a type parameter, and not if that is the result or another argument decides it.
type Stays<
  G extends Generic,
  Args extends WrittenList,
  Literal,
  Index extends number,
  Context = ContextAt<G, Index>,
> = [Extract<Context, Variable>] extends [never]
  ? true
  : true extends KeepsLiteral<Context, Literal>
    ? true
    : IsReturned<G, Args, Extract<Context, Variable>, Literal> extends true
      ? true
      : 'typed' extends Args[number]['form']
        ? FitsNow<Literal, Inferred<G, AsList<TypedValues<Args>>, Range<[], true>>['parameters'][Index], G>
        : false;

// A callback fixes the type parameter before the result is looked at.
type IsReturned<G extends Generic, Args extends WrittenList, Own, Literal> =
  FitsNow<Literal, G['erased']['returnType'], G> extends false
    ? false
    : FitsNow<Own, Extract<ResultContext<G>, Variable>, G> extends true
      ? 'pending' extends Args[number]['form']
        ? false
        : Fits<{ [K in keyof Args]: FitsNow<Args[K]['type'], AnyFunction, G> }[number], false>
      : false;

type ResultContext<G extends Generic, Result = WithVariables<G>['returnType']> =
  IsResolved<Result, G> extends true ? Result : never;

type TypedValues<Args extends WrittenList> = {
  [K in keyof Args]: Pair<Args[K]['form'], FitsNow<Args[K]['type'], AnyFunction, K>> extends ['typed', false]
    ? Args[K]['type']
    : never;
};

type InContext<T, Context, Depth> = Depth extends [0, ...infer Below]
  ? IsResolved<T, Depth> extends false
    ? T
    : [T] extends [Primitive]
      ? PrimitiveInContext<T, Context>
      : IsFound<Extract<Context, Variable<unknown, unknown, true>>> extends true
        ? ConstInContext<T, Expanded<Context>>
        : EachInContext<T, Context, Below>
  : T;

type PrimitiveInContext<T, Context> =
  IsLiteral<T> extends true ? (true extends KeepsLiteral<Context, T> ? T : WidenedPrimitive<T>) : T;

type ConstInContext<T, Constraint> =
  Pair<T, IsFound<Extract<Constraint, unknown[]>>> extends [List, true] ? { -readonly [K in keyof T]: T[K] } : T;

type EachInContext<T, Context, Below> = T extends Primitive
  ? T
  : IsConstTuple<T> extends true
    ? true extends WantsTuple<Expanded<Context>>
      ? Elements<T, Expanded<Context>, Below>
      : ElementType<Elements<T, Expanded<Context>, Below>>[]
    : IsConstObject<T> extends true
      ? { -readonly [K in keyof T]: InContext<T[K], PropertyContext<Expanded<Context>, K>, Below> }
      : T;

type Elements<T, Context, Below> = { -readonly [K in keyof T]: InContext<T[K], ElementContext<Context, K>, Below> };

/** The element type of an array literal with these elements. As for the compiler, one that another covers is left out. */
type ElementType<Elements> = Elements extends List
  ? FitsNow<Elements[number], Primitive, Elements> extends true
    ? Elements[number]
    : DistinctElements<
        Elements,
        IsResolved<Elements[number], Elements> extends true ? LiteralKeys<Elements[number]> : never
      >
  : never;

type DistinctElements<Elements, Keys, Found = never> = Elements extends readonly [infer First, ...infer Later]
  ? DistinctElements<Later, Keys, Added<[Keys] extends [never] ? First : WithKeys<First, Keys>, Found, Elements>>
  : Found | AsList<Elements>[number];

type Added<T, Found, Known> =
  FitsNow<T, Found, Known> extends true
    ? FitsNow<unknown, T, Known> extends true
      ? T
      : Found
    : FitsNow<Found, T, Known> extends true
      ? T
      : Found | T;

type LiteralKeys<T> = T extends Record<string, unknown> ? (string extends keyof T ? never : keyof T) : never;

// Object literals in one array each get the keys of the others, so that those can be read from any element.
type WithKeys<T, Keys> =
  T extends Record<string, unknown>
    ? [Keys] extends [keyof T]
      ? T
      : T & { [K in Exclude<Keys, keyof T> & PropertyKey]?: undefined } extends infer Whole
        ? { [K in keyof Whole]: Whole[K] }
        : never
    : T;
