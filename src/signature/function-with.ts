import type { AfterHead, AsList, Drop, Fill, List, Repeat, Take } from '../basic/list.js';
import type { IsAny, IsUnion, Lookup, None } from '../basic/logic.js';
import type { Next } from '../basic/next.generated.js';
import type { Position, PredicateForms } from './predicates.generated.js';
import type { Signature } from './signature.js';

/** Whether `This` stands for a declared `this` parameter. */
export type HasThis<This> = unknown extends This ? IsAny<This> : true;

/** A function type. It leaves out `this: unknown`, which would clutter every hover. */
export type PlainFunction<This, Params extends List, Return> =
  HasThis<This> extends true ? (this: This, ...args: Params) => Return : (...args: Params) => Return;

/** `value is Type`, `asserts value is Type` or `asserts value` on the parameter `At`, or `this is Type`. */
export interface Predicate<Kind extends PredicateKind = PredicateKind, Type = unknown, At extends Position = Position> {
  kind: Kind;
  type: Type;
  position: At;
}
type PredicateKind = ParameterPredicateKind | 'thisGuard';
type ParameterPredicateKind = 'guard' | 'assertion' | 'bareAssertion';

/** A function type with a predicate, where there is one and its parameter can carry it. */
export type FunctionWith<This, Params extends List, Return, Found> = Found extends None
  ? PlainFunction<This, Params, Return>
  : Found extends Predicate<infer Kind extends ParameterPredicateKind, infer Type, infer At>
    ? [[Type]] extends [[Params[At]]]
      ? Variant<[Forms<This, Params, Type, At>], Kind, HasThis<This> extends true ? 1 : 0>
      : PlainFunction<This, Params, Return>
    : ThisGuard<Params, (Found & Predicate)['type']>['method'];

// A predicate needs a named parameter, and the syntax of that cannot be computed. So each form is written out.
type Forms<This, Params extends List, Type, At extends Position> = At extends 0
  ? PredicateForms<This, [Params[0]], AfterHead<Params>, [Type]>[0][[] extends Params ? 0 : 1]
  : LaterForms<This, Params, Type, At>;

type LaterForms<This, Params extends List, Type, At extends Position, Through = Repeat<0, Next[At]>> = Lookup<
  PredicateForms<This, [...Params], AsList<Drop<Params, Through>>, [Type]>[At],
  Fewest<AsList<Take<Params, Through>>['length']>
>;

type Variant<Found extends [any], Kind extends string, WithThis extends number> = Found[0][Kind][WithThis];
type Fewest<Lengths, Tried extends number = 0> = Tried extends Lengths ? Tried : Fewest<Lengths, Next[Tried]>;

interface ThisGuard<Params extends List, Type> {
  method(...args: Params): this is Type;
}

/** The parameters of each function in a union. Other members give nothing. */
export type ArgumentsOf<T> = T extends (...args: infer Args extends List) => unknown ? Args : never;

/** What is left to call where nothing is known of the parameters. */
export type TakingAnything<Return = unknown> = (...args: any[]) => Return;

/** A signature with the parameters `Rest` left, unless that is `never`. `Removed` counts those gone from the front, and
 * `Guard` is its predicate. */
export type BoundFunction<S extends Signature, Guard, Rest, Removed> = [Rest] extends [never]
  ? never
  : Guard extends None
    ? Unguarded<[Rest], S['returnType']>
    : FunctionWith<unknown, AsList<Rest>, S['returnType'], Moved<Guard, Removed, Rest>>;

type Unguarded<Params extends [any], Return> = PlainFunction<unknown, Params[0], Return>;

// A predicate stays if the parameter that it is about does, and moves forward with it.
export type Moved<Found, Removed, Rest> = Found extends None
  ? None
  : Found extends Predicate<infer Kind extends 'guard' | 'assertion' | 'bareAssertion', infer Type, infer At>
    ? Repeat<0, At> extends [...AsList<Fill<Removed, 0>>, ...infer Before]
      ? [`${Before['length']}`, IsUnion<Rest>] extends [keyof Rest, false]
        ? Predicate<Kind, Type, Before['length'] & Position>
        : None
      : None
    : None;
