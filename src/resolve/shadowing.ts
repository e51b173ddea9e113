import type { TakesAsErased } from '#engine/classify.js';
import type { Arities, AsList, BeforeRest, Fill, IsIrregular, List } from '../basic/list.js';
import type { AnyFunction, Fits, IsSame } from '../basic/logic.js';
import type { Next } from '../basic/next.generated.js';
import type { IsSubtype } from '../compiler/subtype.js';
import type { Signature, Signatures } from '../signature/signature.js';
import type { HasWrittenLiteral } from '../signature/written-literal.js';

/**
 * For each signature, its argument lists, one for each arity, that none before it takes whole. It is `never` for a
 * signature that no call reaches. `All` must be in call order.
 */
export type CallsReaching<F, All extends Signatures> = AsList<EachReaching<F, All>>;

type EachReaching<
  F,
  All extends Signatures,
  Index extends number = 0,
  Earlier = never,
  Found extends List = [],
> = Index extends All['length']
  ? Found
  : EachReaching<
      F,
      All,
      Next[Index],
      Earlier | All[Index]['parameters'],
      [...Found, CallsGettingPast<F, All, Index, Earlier>]
    >;

// `Earlier` holds the lists of the signatures before `Own`. It clears most signatures without the walk through them.
type CallsGettingPast<
  F,
  All extends Signatures,
  Own extends number,
  Earlier,
  Args = Arities<All[Own]['parameters']>,
> = Args extends List
  ? true extends (Earlier extends unknown ? (Args extends Earlier ? true : false) : never)
    ? UnlessTaken<F, All, Own, Args>
    : Args
  : never;

type UnlessTaken<
  F,
  All extends Signatures,
  Own extends number,
  Args extends List,
  Index extends number = 0,
> = Index extends Own
  ? Args
  : TakesAll<F, All[Index], All[Own], Args> extends true
    ? never
    : UnlessTaken<F, All, Own, Args, Next[Index]>;

// The constraints of a generic overload can be wider than what it takes.
type TakesAll<F, Earlier extends Signature, S extends Signature, Args extends List> = Args extends Earlier['parameters']
  ? Fits<TakesWhole<Earlier, S, Args> | TakesAsErased<F, Earlier>, true>
  : false;

/** Whether `Earlier` takes every call of `S` with `Args`, so that none gets past it. */
export type TakesWhole<
  Earlier extends Signature,
  S extends Signature,
  Args extends List,
> = Args extends Earlier['parameters'] ? Fits<ReasonsToGetPast<Earlier, S, Args>, false> : false;

type ReasonsToGetPast<Earlier extends Signature, S extends Signature, Args extends List> =
  // A call that is only assignable to the earlier overload prefers a later one that it is a subtype of.
  | Not<IsSubtype<Args, Earlier['parameters']>>
  | Not<TakesReceiver<Earlier['this'], S['this']>>
  | HasLoophole<Args, Earlier['parameters']>
  | RefusesOption<Earlier['parameters'], Args>
  | IsOrderUnsure<Earlier['parameters'], S['parameters']>;

type Not<T> = T extends true ? false : true;

// Beside a list that needs tuple syntax, one with a rest element is probably written that way too. Then its literal
// does not move it forward.
type IsOrderUnsure<EarlierParams extends List, Params> = number extends EarlierParams['length']
  ? HasWrittenLiteral<EarlierParams> extends true
    ? IsIrregular<Params>
    : false
  : false;

// An object literal with a property that a parameter does not know gets past that overload. That is how a later
// overload with more options is meant to be reached.
type RefusesOption<Params extends List, Args extends List> = true extends {
  [K in keyof Args]: HasUnknownOption<Args[K], Extract<Params[K & keyof Params], object>>;
}[number]
  ? true
  : false;

type HasUnknownOption<Argument, Parameter, Depth = [0, 0]> = Argument extends AnyFunction
  ? false
  : Argument extends List
    ? HasUnknownOptionWithin<Argument[number], Extract<Parameter, List>[number], Depth>
    : Argument extends object
      ? [KeysOfAny<Parameter>] extends [never]
        ? false
        : | IsOptionIn<Argument, Exclude<keyof Argument, KeysOfAny<Parameter>>, Parameter>
          | InProperty<Argument, Parameter, keyof Argument & keyof Parameter, Depth>
      : false;
// A literal inside a literal is checked for unknown options too.
type HasUnknownOptionWithin<Argument, Parameter, Depth> = [Argument] extends [Parameter]
  ? [IsSame<Argument, Parameter>, Depth] extends [false, [0, ...infer Less]]
    ? HasUnknownOption<Argument, Extract<Parameter, object>, Less>
    : false
  : false;
type InProperty<Argument, Parameter, Key extends keyof Argument & keyof Parameter, Depth> = Key extends unknown
  ? HasUnknownOptionWithin<Argument[Key], Parameter[Key], Depth>
  : never;
type KeysOfAny<T> = T extends unknown ? keyof T : never;

// A required property that is added to other required ones marks a subtype, which an earlier overload should not hide.
type IsOptionIn<Argument, Key extends keyof Argument, Parameter> = Key extends unknown
  ? {} extends Parameter | Pick<Argument, Key>
    ? true
    : false
  : never;

/**
 * Whether some arguments fit `Args` but not `Params`, although `Args` is a subtype of `Params`. Assignability is not
 * transitive: a string is an `Iterable<string>`, which is an `object`.
 */
export type HasLoophole<Args extends List, Params extends List> = Fits<
  true,
  { [K in keyof Args]: Loophole<Args[K], K extends keyof Params ? Params[K] : Params[number], [0, 0, 0]> }[number]
>;

// Past this depth the answer is yes, which raises no false alarm.
type Loophole<Later, Earlier, Depth> = unknown extends Earlier
  ? false
  : IsSame<Later, Earlier> extends true
    ? false
    : Depth extends [0, ...infer Below]
      ? Escapes<Witnesses<Later>, Later, Earlier> | Inside<Later, Earlier, Below>
      : true;

type Escapes<Witness, Later, Earlier> = Witness extends Later
  ? IsSubtype<Witness, Earlier> extends true
    ? false
    : true
  : false;

// Primitives fit some object types, `number` fits an enum, and a callback may require what is optional in its type.
type Witnesses<Later> = string | number | bigint | boolean | symbol | Demanding<Later>;
type Demanding<T> = T extends (...args: infer Params extends List) => infer Return
  ? | ((...args: Required<Params>) => Return)
    | ((...args: [...AsList<Fill<BeforeRest<Required<Params>>, any>>, never]) => Return)
  : never;

type Inside<Later, Earlier, Depth> = Later extends AnyFunction
  ? false
  : Later extends object
    ? Fits<InsideEach<Later, Earlier, Depth>, true>
    : false;

// One member of the earlier type has to hold them all.
type InsideEach<Later, Earlier, Depth> = Earlier extends unknown
  ? Later extends Earlier
    ? Fits<true, Between<Later, Earlier, Depth>>
    : true
  : never;

type Between<Later, Earlier, Depth> = [Later, Earlier] extends [infer LaterList extends List, Iterable<infer Element>]
  ? Loophole<LaterList[number], Element, Depth>
  : string extends keyof Earlier
    ? string extends keyof Later
      ? Loophole<Later[string & keyof Later], Earlier[string & keyof Earlier], Depth>
      : true
    : Later extends Record<string, unknown>
      ? Properties<Later, Earlier, keyof Later & keyof Earlier, Depth>
      : false;

type Properties<Later, Earlier, Key extends keyof Later & keyof Earlier, Depth> = Key extends unknown
  ? Loophole<Later[Key], Earlier[Key], Depth>
  : never;

/** Whether a `this` parameter takes a receiver. `this: void` says that the function does not use one. */
export type TakesReceiver<This, Receiver> = void extends This ? true : Fits<Receiver, This>;
