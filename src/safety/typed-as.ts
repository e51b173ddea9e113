import type { AfterRest, Arities, AsList, BeforeRest, Drop, List, RestElement } from '../basic/list.js';
import type { IsFound, IsUnion } from '../basic/logic.js';
import type { CanEnd, Remaining } from '../signature/remaining.js';

/**
 * Whether some arguments for `Params` can be typed as one of `Calls`, which are argument lists for `LaterParams`.
 *
 * There are 32,640 pairs at the limit, and the compiler stops at five million instantiations. So two cheaper tests
 * come before the real one.
 */
export type CanBeTypedAs<Params, LaterParams, Calls> =
  Extract<WithoutUnions<Samples<Arities<Params>>>, LaterParams> extends never
    ? false
    : IsFound<Remaining<LaterParams, RequiredStart<Params>, 'partlyAssignable'>> extends true
      ? CanEnd<Remaining<Calls, Samples<Arities<Params>>, 'partlyAssignable'>>
      : false;

// One list for each member of the first union. Later unions become `never`, so that the lists do not multiply.
type WithoutUnions<L, Done extends List = []> = L extends readonly [infer First, ...infer More]
  ? true extends IsUnion<First>
    ? First extends unknown
      ? [...Done, First, ...{ [K in keyof More]: true extends IsUnion<More[K]> ? never : More[K] }]
      : never
    : WithoutUnions<More, [...Done, First]>
  : Done;

// Lists of fixed length, with one and with two arguments for a rest element.
type Samples<L> = L extends List
  ? number extends L['length']
    ? SamplesAround<AsList<BeforeRest<L>>, Drop<L, BeforeRest<L>>>
    : L
  : never;
type SamplesAround<Before extends List, Rest, Element = RestElement<Rest>> = [
  ...Before,
  Element,
  ...([] | [Element]),
  ...AsList<AfterRest<Rest>>,
];

type RequiredStart<Params, Start extends List = []> = Params extends readonly [infer First, ...infer More]
  ? RequiredStart<More, [...Start, First]>
  : Start;
