import type { IsErased } from '../core/erased.js';
import type { Arities, List } from '../core/list.js';
import type { AnyFunction } from '../core/logic.js';
import type { Signature } from '../core/signature.js';
import type { IsSubtype } from '../resolve/subtype.js';

/** The argument lists of `S`, one for each arity, that none of the `Earlier` signatures takes whole. */
export type CallsGettingPast<F, S extends Signature, Earlier> = GettingPast<
  F,
  S['this'],
  Arities<S['parameters']>,
  Earlier
>;

type GettingPast<F, This, Args, Earlier> = Args extends List
  ? true extends TakesAll<F, Earlier, This, Args>
    ? never
    : Args
  : never;

// Assignability would not do: a call that is only assignable to this overload prefers a later one that it is a
// subtype of. And the constraints of a generic overload are wider than what it takes.
type TakesAll<F, S, This, Args extends List> = S extends Signature
  ? Args extends S['parameters']
    ? [
        IsSubtype<Args, S['parameters']>,
        TakesReceiver<S['this'], This>,
        RefusesOption<S['parameters'], Args>,
        IsErased<F, S>,
      ] extends [true, true, false, false]
      ? true
      : false
    : false
  : never;

type TakesReceiver<Wanted, Given> = void extends Wanted ? true : [Given] extends [Wanted] ? true : false;

// An object literal with a property that a parameter does not know gets past that overload. That is how a later
// overload with more options is meant to be reached.
type RefusesOption<Params extends List, Args extends List> = true extends {
  [K in keyof Args]: HasUnknownOption<Args[K], Extract<Params[K & keyof Params], object>>;
}[number]
  ? true
  : false;

type HasUnknownOption<Argument, Parameter> = Argument extends AnyFunction | List
  ? false
  : Argument extends object
    ? [KeysOfAny<Parameter>] extends [never]
      ? false
      : IsOptionIn<Argument, Exclude<keyof Argument, KeysOfAny<Parameter>>, Parameter>
    : false;

type KeysOfAny<T> = T extends unknown ? keyof T : never;

// A required property that is added to other required ones marks a subtype, which an earlier overload should not hide.
type IsOptionIn<Argument, Key extends keyof Argument, Parameter> = Key extends unknown
  ? {} extends Parameter | Pick<Argument, Key>
    ? true
    : false
  : never;
