import type { IsGeneric, Traits } from '#engine/classify.js';
import type { Arities, AsList, IsIrregular, List } from '../basic/list.js';
import type { AnyFunction, Fits, IsSame } from '../basic/logic.js';
import type { Next } from '../basic/next.generated.js';
import type { IsSubtype } from '../compiler/subtype.js';
import type { HasWrittenLiteral } from '../order/call-order.js';
import type { IsErased } from '../signature/erased.js';
import type { Signature, Signatures } from '../signature/signature.js';
import type { HasLoophole } from './loophole.js';
import type { TakesReceiver } from './receiver.js';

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

/** Whether the erased parameters take exactly what the declared ones do. */
export type TakesAsErased<F, S extends Signature> =
  IsGeneric<F, S> extends true ? Traits<F, S>['takesAsErased'] : Fits<IsErased<F, S>, false>;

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
// The literals inside a literal are checked likewise.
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
