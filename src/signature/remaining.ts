import type {
  AfterHead,
  AfterRest,
  Arities,
  AsList,
  BeforeRest,
  HasHead,
  IsFixedLength,
  List,
  Repeat,
  RestElement,
} from '../basic/list.js';
import type { Fits, IsFound, OrElse } from '../basic/logic.js';
import type { Overlaps } from '../basic/overlap.js';
import type { IsSubtype } from '../compiler/subtype.js';

/** How an argument must relate to its parameter. */
interface Relations<Argument, Parameter> {
  assignable: Fits<Argument, Parameter>;
  subtype: IsSubtype<Argument, Parameter>;
  /** Some member of the argument is assignable, other than the `undefined` of one that is left out. */
  partlyAssignable: IsFound<Extract<OrElse<Exclude<Argument, undefined>, Argument>, Parameter>>;
  overlapping: Overlaps<Argument, Parameter>;
  unchecked: true;
}
export type Relation = keyof Relations<unknown, unknown>;

export type Relates<Argument, Parameter, How extends Relation> = Relations<Argument, Parameter>[How];

/**
 * The parameters that are left after the leading `Args`, or `never` if those do not fit. It is a union where an
 * argument could belong to a rest element or to what follows it.
 */
export type Remaining<Params, Args, How extends Relation = 'assignable'> = Args extends readonly []
  ? Params
  : Args extends readonly [unknown, ...unknown[]]
    ? Remaining<AfterOne<Params, Args[0], How>, AfterHead<Args>, How>
    : HasHead<Args> extends true
      ? AfterSpread<Params, AsList<Args>[number], How>
      : Remaining<AfterSpread<Params, RestElement<Args>, How>, AfterRest<Args>, How>;

/** Whether a call may end with these parameters left. */
export type CanEnd<Rest> = Fits<[], Rest>;

type AfterOne<Params, Argument, How extends Relation> = Params extends unknown
  ? '0' extends keyof Params
    ? Relates<Argument, Params['0'], How> extends true
      ? AfterHead<Params>
      : never
    : Params extends readonly []
      ? never
      : IntoRest<Params, Argument, How> | AfterOne<AfterRest<Params>, Argument, How>
  : never;

// Only a rest element can take an unknown number of arguments.
type AfterSpread<Params, Argument, How extends Relation> = Params extends readonly []
  ? never
  : HasHead<Params> extends true
    ? never
    : IntoRest<Params, Argument, How>;

type IntoRest<Params, Argument, How extends Relation> =
  Relates<Argument, RestElement<Params>, How> extends true ? Params : never;

/** A rest parameter that no call fills. A signature that fails by arity stays out of the error message. */
export type NoCallFits = Repeat<never, 40>;

// A list with a rest element fits no fixed one, though a call may stop before it.
export type WithoutRest<Lists> = Lists extends List
  ? Lists | (IsFixedLength<Lists> extends true ? never : BeforeRest<Lists>)
  : never;

/** Whether some call with `Params` may go to one of the `Earlier` lists too. */
export type SharesCall<Earlier, Params> = CanEnd<Remaining<Earlier, WithoutRest<Arities<Params>>, 'overlapping'>>;
