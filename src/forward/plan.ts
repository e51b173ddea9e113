import type { TakingAnything } from '../bind/bind-now.js';
import type { AsList, Drop, HasHead, List } from '../core/list.js';
import type { AnyFunction, AsCallable, Fits, IsUnion, None } from '../core/logic.js';
import type { FitsNow, IsResolved, Pair } from '../core/now.js';
import type { SignaturesOf } from '../core/read.js';
import type { Written, WrittenList } from '../core/written.js';
import type { OverloadsOf } from '../inspect/overloads-of.js';
import type { Passed } from '../resolve/arguments.js';
import type { OverloadMapper } from '../transform/overload-mapper.js';
import type { Callee, IsLeftToBuiltIn, IsOnePlain, IsPendingCallee, OwnParameters } from './callee.js';
import type { AllAtOnce, AllTyped, MayHaveLiteral, OneByOne, Spreadable } from './collected.js';
import type { Forwarding } from './forwarding.js';
import type { AnyResult, AsWritten, AssumedLists, HasAnyRoom, IsTaken, ParametersFor, ResultOf } from './members.js';
import type { MappedResult } from './result.js';
import type { Shut } from './slot.js';

// A forwarder is a series of signatures, of which at most one is open for a call. Each has a plan, from which its
// slots take their types. A plan is an interface, so that the compiler works out only the members that it asks for.
//
// 1. For each number of arguments, from the most down, one that infers each argument as it is.
// 2. After each, one that infers them as constants. It is open where one may be an array or object literal.
// 3. One that infers the whole list. It takes what is left, and reports a wrong number of arguments.
//
// `in out` spares the compiler from measuring a plan, which it would do by working out all of it.
// A callback or a nested call keeps the context that it first gets, so a shut signature has the right parameters too.

/** The plan of 1 and 2. `More` are the arguments after those that it has a parameter for. */
export type Plan<
  F,
  Job extends Forwarding,
  Widened extends List,
  Fresh extends List,
  More extends List,
  Odd,
  IsConst,
> = [Odd] extends [never]
  ? ByPosition<F, Job, SoFar<Widened, Odd>, SoFar<Fresh, Odd>, More | Odd, IsConst>
  : Unknowable<F>;

// An argument is odd, or the forwarder is not being called but read, which erases `F` to its constraint.
interface Unknowable<F> {
  parameters: unknown[];
  rest: AnyFunction extends F ? unknown[] : Shut;
  result: unknown;
}

// For a nested call, what is not inferred yet is a special `never` that stops all inference. A union makes it the usual one.
type SoFar<Types extends List, Never> = { [K in keyof Types]: Types[K] | Never };

interface ByPosition<
  in out F,
  in out Job extends Forwarding,
  in out Widened extends List,
  in out Fresh extends List,
  in out More extends List,
  in out IsConst,
> {
  parameters: ParametersFor<Callee<F, Job>, Job, ArgumentsOf<Widened, Fresh, More, IsConst>>;
  rest: IsForSignature<Fresh, More, IsConst> extends true
    ? RestAfter<F, Job, ArgumentsOf<Widened, Fresh, More, IsConst>, Fresh, More>
    : Shut;
  result: ResultOf<Callee<F, Job>, Job, ArgumentsOf<Widened, Fresh, More, IsConst>>;
}

type ArgumentsOf<Widened extends List, Fresh extends List, More extends List, IsConst> = AsWritten<
  [...OneByOne<Widened, Fresh, IsConst>, ...AllAtOnce<Spreadable<More, IsConst>>]
>;

type IsForSignature<Fresh extends List, More, IsConst> =
  Pair<FitsNow<More, readonly [unknown, ...unknown[]], IsConst>, Fresh['length']> extends [true, 1 | 2 | 3 | 4 | 5]
    ? false
    : IsConst extends true
      ? MayHaveLiteral<Fresh, 'any'>
      : Fits<MayHaveLiteral<Fresh, 'writable'>, false>;

type RestAfter<F, Job extends Forwarding, Args extends WrittenList, Fresh, More> =
  IsPendingCallee<F, Job> extends true
    ? More
    : IsLeftToLast<F, Job, Args> extends true
      ? Shut
      : FitsNow<More, readonly [], Job> extends true
        ? HasAnyRoom<Callee<F, Job>, Job, Args> extends true
          ? []
          : Shut
        : IsTaken<Callee<F, Job>, Job, Args> extends true
          ? More
          : number extends Args['length']
            ? Shut
            : HasAnyRoom<Callee<F, Job>, Job, Args> extends true
              ? Drop<ParametersFor<Callee<F, Job>, Job, Args>, Fresh>
              : Shut;

type IsLeftToLast<F, Job extends Forwarding, Args extends List> = Job['receiver'] extends None
  ? IsCalledAsDeclared<Callee<F, Job>, Job>
  : IsLeftToBuiltIn<F, Job, Args>;

type IsCalledAsDeclared<F, Job extends Forwarding> =
  Pair<Job['extent'], IsUnion<F>> extends ['whole', false] ? IsOnePlain<F> : false;

/** The plan of 3. `Whole` is `never` while an argument is pending, and `Partial` then has the others. */
export type ListPlan<F, Job extends Forwarding, Whole extends List, Partial, Odd> = [Odd] extends [never]
  ? AsOneList<F, Job, Collected<Whole | Odd, Partial | Odd, Job>>
  : Unread<F, Job>;

type Collected<Whole extends List, Partial, Known> = AsWritten<
  FitsNow<Whole, never, Known> extends false
    ? AllAtOnce<Spreadable<Whole, Known>>
    : [Partial] extends [never]
      ? [Written<never, 'pending'>]
      : AllAtOnce<AsList<Partial>, true>
>;

interface AsOneList<in out F, in out Job extends Forwarding, in out Args extends WrittenList> {
  rest: Job['receiver'] extends None
    ? IsCalledAsDeclared<Callee<F, Job>, Job> extends true
      ? OwnParameters<Callee<F, Job>>
      : HasAnyRoom<Callee<F, Job>, Job, Args> extends true
        ? LeftOver<Callee<F, Job>, Job, Args>
        : AssumedLists<Callee<F, Job>, Job['extent']>
    : IsLeftToBuiltIn<F, Job, Args> extends true
      ? Shut
      : LeftOver<F, Job, Args>;
  result: Job['receiver'] extends None
    ? IsCalledAsDeclared<Callee<F, Job>, Job> extends true
      ? DeclaredResult<Callee<F, Job>, Job['mapper']>
      : ResultOf<Callee<F, Job>, Job, LastTry<Args>>
    : ResultOf<F, Job, LastTry<Args>>;
}

type DeclaredResult<F, Mapper extends OverloadMapper> = OverloadMapper extends Mapper
  ? SignaturesOf<F>[0]['returnType']
  : MappedResult<OverloadsOf<AsCallable<F>>[0], Mapper>;

// What is left is a spread or no argument, an argument whose type is a conditional one, and a declared readonly list
// that was taken for a literal.
type LeftOver<F, Job extends Forwarding, Args extends WrittenList> =
  Pair<HasHead<Args>, IsFixed<Args>> extends [true, true]
    ? 'waiting' extends Doubts<Args>[number]
      ? ParametersFor<F, Job, LastTry<Args>>
      : 'readonly' extends Doubts<Args>[number]
        ? IfTaken<F, Job, LastTry<Args>, Shut>
        : Shut
    : IfTaken<F, Job, LastTry<Args>, Job['receiver'] extends None ? AssumedLists<F, Job['extent']> : Shut>;

type IsFixed<Args extends List> = number extends Args['length'] ? false : true;

type IfTaken<F, Job extends Forwarding, Args extends WrittenList, Otherwise> =
  IsTaken<F, Job, Args> extends true ? ParametersFor<F, Job, Args> : Otherwise;

type Doubts<Args extends WrittenList> = {
  [K in keyof Args]: IsResolved<Args[K]['type'], K> extends false
    ? 'waiting'
    : Args[K] extends Written<List, 'literal'>
      ? 'readonly'
      : never;
};

type LastTry<Args extends WrittenList> = AsWritten<{
  [K in keyof Args]: Args[K]['form'] extends 'literal'
    ? FitsNow<Args[K]['type'], List, K> extends true
      ? Written<Args[K]['type'], 'typed'>
      : Args[K]
    : Args[K];
}>;

// The list is itself a conditional type, such as `Parameters<F>`.
interface Unread<in out F, in out Job extends Forwarding> {
  rest: Job['receiver'] extends None
    ? AnyFunction extends F
      ? unknown[]
      : AssumedLists<Callee<F, Job>, Job['extent']>
    : Shut;
  list: Shut;
  result: Job['extent'] extends 'start' ? TakingAnything : AnyResult<Callee<F, Job>, Job['mapper']>;
}

/** The plan of `apply`, whose list is a literal if it is readonly. */
export type ApplyPlan<F, Job extends Forwarding, Whole extends List, Partial, Odd> = [Odd] extends [never]
  ? Applying<F, Job, ForApply<Whole | Odd, Partial | Odd, Job>>
  : Unread<F, Job>;

type ForApply<Whole extends List, Partial, Known> =
  Pair<FitsNow<Whole, never, Known>, FitsNow<Whole, unknown[], Known>> extends [false, true]
    ? AsWritten<AllTyped<Passed<Spreadable<Whole, Known>>>>
    : Collected<Whole, Partial, Known>;

interface Applying<in out F, in out Job extends Forwarding, in out Args extends WrittenList> {
  list: Readonly<ParametersFor<F, Job, Args>>;
  rest: IsLeftToBuiltIn<F, Job, Args> extends true
    ? Shut
    : IsTaken<F, Job, Args> extends true
      ? []
      : 'pending' extends Args[number]['form']
        ? []
        : Shut;
  result: ResultOf<F, Job, Args>;
}
