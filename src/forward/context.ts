import type { WithinLimit } from '../core/limit.js';
import type { AsList, ElementAt, List } from '../core/list.js';
import type { IsLiteral } from '../core/literal.js';
import type { Fits, IsFound, IsSame } from '../core/logic.js';
import type { ParametersOf, Signature, Signatures } from '../core/signature.js';
import type { Next } from '../core/windows.generated.js';
import type { ForKnownCall } from '../generics/call.js';
import type { InCallOrder } from '../resolve/call-order.js';
import type { InMergedOrder } from '../resolve/merged.js';
import type { CanEnd, Remaining } from '../resolve/remaining.js';
import type { LiteralArgument } from './literal-arguments.js';
import type { IfMode } from './modes.js';

// The compiler checks a call twice if a callback needs a contextual type: first without such callbacks, then with them.
// A callback keeps the parameter types that it gets from the first signature that passes the first check.

/** What an argument is inferred as in the first check, if it is or holds such a callback. */
export interface Pending {
  'ts-overloads:pending': true;
}

/** Lets a signature pass the first check only, so that a later one gives the result. */
export type IfPending<Args extends List> = IfMode<true extends ArePending<Args>[number] ? 'plain' : never, 'plain'>;
type ArePending<Args> = { [K in keyof Args]: IsSame<Args[K], Pending> };

/** The parameter at `Index` of the first overload that takes the other arguments, as all of a call or as its start. */
export type Expected<F, Args extends List, Index extends number, Extent> = AsArgument<
  true extends ArePending<Args>[number]
    ? F extends WithinLimit<F>
      ? ParameterMeeting<FirstTaking<F, InCallOrder<InMergedOrder<F>>, Args, Extent>, Args, Index>
      : never
    : never
>;

// With `unknown` for its constraint, an array literal beside it would be inferred as readonly.
type AsArgument<T> = [T] extends [infer Known extends LiteralArgument] ? Known : never;

type FirstTaking<
  F,
  All extends Signatures,
  Args extends List,
  Extent,
  Index extends number = 0,
> = Index extends All['length']
  ? never
  : IsFound<ListTaking<ParametersFor<F, All[Index], Args>, Args, Extent>> extends true
    ? ListTaking<ParametersFor<F, All[Index], Args>, Args, Extent>
    : FirstTaking<F, All, Args, Extent, Next[Index]>;

type ParametersFor<F, S extends Signature, Args extends List> = [
  Remaining<S['parameters'], Args, 'unchecked'>,
] extends [never]
  ? never
  : ParametersOf<ForKnownCall<F, S, AsList<AsWritten<Args, S['parameters']>>, []>>;

type ListTaking<Params, Args extends List, Extent> = Params extends unknown
  ? Fits<true, Ends<Remaining<Params, AnyCallback<Args>>, Extent>> extends true
    ? Params
    : never
  : never;
type Ends<Left, Extent> = Left extends unknown ? (Extent extends 'start' ? true : CanEnd<Left>) : never;

// A pending argument could be any object.
type AnyCallback<Args> = { [K in keyof Args]: IsSame<Args[K], Pending> extends true ? any : Args[K] };

type ParameterMeeting<Params, Args extends List, Index extends number> = Params extends readonly [
  ...unknown[],
  infer Last,
]
  ? [Next[Index], number] extends [Args['length'], Params['length']]
    ? Last
    : Params[Index]
  : AsList<Params>[Index];

// All arguments were inferred as constants. For a type parameter, a direct call would have widened them.
type AsWritten<Args, Erased extends List> = {
  [K in keyof Args]: [Widened<Args[K]>] extends [ElementAt<Erased, K>]
    ? [Args[K], ElementAt<Erased, K>] extends [Scalar, Scalar | undefined]
      ? Args[K]
      : Widened<Args[K]>
    : Args[K];
};
type Scalar = string | number | bigint | boolean;

type Widened<T, Depth extends List = [0, 0, 0]> = Depth extends [0, ...infer Below]
  ? IsLiteral<T> extends true
    ? WidenedLiteral<T>
    : [T] extends [[unknown, ...unknown[]]]
      ? { [K in keyof T]: Widened<T[K], Below> }[number & keyof T][]
      : IsConstantObject<T> extends true
        ? { -readonly [K in keyof T]: Widened<T[K], Below> }
        : T
  : T;

type WidenedLiteral<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends bigint
      ? bigint
      : T extends boolean
        ? boolean
        : T;

type IsConstantObject<T> = [T] extends [Record<string, unknown>] ? IsSame<T, Readonly<T>> : false;
