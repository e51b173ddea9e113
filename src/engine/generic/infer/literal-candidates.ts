import type { AsList, IndexOrAny, List } from '../../../basic/list.js';
import type { IsFound, IsUnion } from '../../../basic/logic.js';
import type { FitsNow, IsResolved } from '../../../compiler/now.js';
import type {
  IsConstObject,
  IsConstTuple,
  LiteralDepth,
  WidenedPrimitive,
  Writable,
  WrittenList,
} from '../../../signature/written.js';
import type { IsUndecided } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { InParameters } from '../type-parameters/constraints.js';
import type { WithDecided } from './infer.js';
import type { TypedByContext } from './literals.js';

// Among the candidates for a type parameter, a call unites the array and object literals, and prefers any other to them.
// Their types alone do not say so, and the compiler would refuse variables of those types.

/**
 * The types of the arguments, with its parameter for each literal, as that rule decides the type arguments.
 *
 *     <T>(reply: { kind: 'one'; data: T } | { kind: 'many'; data: T[] })   and   { kind: 'many', data: [1] }
 *     gives   [{ kind: 'one'; data: number } | { kind: 'many'; data: number[] }]
 */
export type TypedAsParameters<
  G extends Generic,
  Args extends WrittenList,
  Types extends List = TypedByContext<G, Args>,
> = ParametersIfTaking<
  WithDecided<
    G,
    AsList<
      EachPreferred<
        InParameters<G, Types>,
        LiteralsIn<Extract<Args[number], { form: 'literal' }>['type'], LiteralDepth<G>>
      >
    >
  >['parameters'],
  Args,
  Types
>;

type ParametersIfTaking<Params extends List, Args extends WrittenList, Types extends List> =
  FitsNow<Types, Params, Types> extends true
    ? { [K in keyof Types]: Args[IndexOrAny<K>]['form'] extends 'literal' ? Params[IndexOrAny<K>] : Types[K] }
    : Types;

/** The literals, and those inside them. */
type LiteralsIn<T, Depth> = Depth extends [0, ...infer Below]
  ? IsResolved<T, Depth> extends true
    ? T extends unknown
      ? true extends IsConstTuple<T> | IsConstObject<T>
        ? Writable<T, Depth> | LiteralsIn<T extends List ? T[number] : T[keyof T], Below>
        : never
      : never
    : never
  : never;

type EachPreferred<Found, Literals> = {
  [K in keyof Found]: IsUndecided<Found[K], Found> extends true
    ? Found[K]
    : Preferred<Found[K], NoLiteral<Found[K], Literals>>;
};

type NoLiteral<Candidate, Literals> = Candidate extends unknown
  ? IsFound<Extract<Literals, Candidate>> extends true
    ? never
    : Candidate
  : never;

// A call picks one of several others, and then refuses the rest.
type Preferred<All, Others> = [Others] extends [never]
  ? All
  : true extends IsUnion<Exclude<WidenedPrimitive<Others>, true>>
    ? never
    : Others;
