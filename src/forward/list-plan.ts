import type { AsList, HasHead, IsFixedLength, List } from '../basic/list.js';
import type { AnyFunction, AsCallable, Fits, None } from '../basic/logic.js';
import type { Shortened } from '../bind/bind-left.js';
import type { FitsNow, IsResolved, Pair } from '../compiler/now.js';
import type { OverloadsOf } from '../inspect/overloads-of.js';
import type { Reading } from '../order/reading.js';
import type { Passed } from '../resolve/arguments.js';
import type { ChosenNow } from '../resolve/meanwhile.js';
import type { TakingAnything } from '../signature/function-with.js';
import type { NoCallFits } from '../signature/remaining.js';
import type { Signature } from '../signature/signature.js';
import type { Written, WrittenList } from '../signature/written.js';
import type { OverloadMapper } from '../transform/overload-mapper.js';
import type { Callee, HasNoChoice, IsCalledAsDeclared, IsLeftToBuiltIn, OwnParameters } from './callee.js';
import type { AllAtOnce, AllTyped, HasExcess, Spreadable } from './collected.js';
import type { Forwarding } from './forwarded.js';
import type {
  AnyResult,
  AsWritten,
  AssumedLists,
  HasAnyRoom,
  IsTaken,
  MappedResult,
  ParametersFor,
  ResultOf,
} from './members.js';

/** The plan for the last signature, which infers the whole list. `Whole` is `never` while an argument is pending, and `Partial` then has the others. */
export type ListPlan<F, Job extends Forwarding, Whole extends List, Partial, Conditional> = [Conditional] extends [
  never,
]
  ? ChosenForGenericList<F, Job, Whole | Conditional> extends infer Chosen extends Signature
    ? AsItStands<Chosen, Job>
    : AsOneList<F, Job, Collected<Whole | Conditional, Partial | Conditional, Job>>
  : Unread<F, Job>;

// A list such as `[Tag, ...Map[Tag]]` cannot be taken apart without losing what ties its elements together.
// Assignability confirms the choice, since our inference unites two type parameters where a call picks one.
type ChosenForGenericList<F, Job extends Forwarding, Whole extends List> =
  Pair<IsResolved<Whole, Job>, Pair<Job['extent'], Job['receiver']>> extends [false, ['whole', None]]
    ? Pair<HasNoChoice<F, Job>, FitsNow<Callee<F, Job>, (...args: [...Whole]) => unknown, Job>> extends [false, true]
      ? ChosenNow<AsCallable<Callee<F, Job>>, [...Whole], Job>
      : None
    : None;

interface AsItStands<in out S extends Signature, in out Job extends Forwarding> {
  rest: S['parameters'];
  result: OverloadMapper extends Job['mapper'] ? S['returnType'] : MappedResult<Shortened<S, []>, Job['mapper']>;
}

export type Collected<Whole extends List, Partial, Known> = AsWritten<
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
      ? NoCallFits
      : LeftOver<F, Job, Args>;
  result: Job['receiver'] extends None
    ? IsCalledAsDeclared<Callee<F, Job>, Job> extends true
      ? DeclaredResult<Callee<F, Job>, Job['mapper']>
      : ResultOf<Callee<F, Job>, Job, LastTry<Callee<F, Job>, Job, Args>>
    : ResultOf<F, Job, LastTry<F, Job, Args>>;
}

export type DeclaredResult<F, Mapper extends OverloadMapper> = OverloadMapper extends Mapper
  ? Reading<F>['declared'][0]['returnType']
  : MappedResult<OverloadsOf<AsCallable<F>>[0], Mapper>;

// What is left is a spread or no argument, a callback past the sixth argument, an argument whose type is a conditional
// one, and a declared readonly list that was taken for a literal.
type LeftOver<F, Job extends Forwarding, Args extends WrittenList> =
  Pair<HasHead<Args>, IsFixedLength<Args>> extends [true, true]
    ? true extends Fits<'waiting', Doubts<Args>[number]> | Fits<'6', keyof Args>
      ? ParametersFor<F, Job, LastTry<F, Job, Args>>
      : 'readonly' extends Doubts<Args>[number]
        ? WithoutExcessIn<Args, IfTaken<F, Job, LastTry<F, Job, Args>, NoCallFits>>
        : NoCallFits
    : IfTaken<
        F,
        Job,
        LastTry<F, Job, Args>,
        Job['receiver'] extends None ? AssumedLists<F, Job['extent']> : NoCallFits
      >;

type IfTaken<F, Job extends Forwarding, Args extends WrittenList, Otherwise> =
  IsTaken<F, Job, Args> extends true ? ParametersFor<F, Job, Args> : Otherwise;

// The compiler looks for no excess properties in a rest parameter.
type WithoutExcessIn<Args extends WrittenList, Params> =
  HasExcess<Args, AsList<Params>> extends true ? NoCallFits : Params;

type Doubts<Args extends WrittenList> = {
  [K in keyof Args]: IsResolved<Args[K]['type'], K> extends false
    ? 'waiting'
    : Args[K] extends Written<List, 'literal'>
      ? 'readonly'
      : never;
};

type LastTry<F, Job extends Forwarding, Args extends WrittenList> = AsWritten<
  '6' extends keyof Args ? (IsTaken<F, Job, Args> extends true ? Args : AsDeclaredLists<Args>) : AsDeclaredLists<Args>
>;

export type AsDeclaredLists<Args extends WrittenList> = AsWritten<{
  [K in keyof Args]: Args[K]['form'] extends 'literal'
    ? FitsNow<Args[K]['type'], List, K> extends true
      ? Written<Args[K]['type'], 'typed'>
      : Args[K]
    : Args[K];
}>;

/** The plan for a list that is itself a conditional type, such as `Parameters<F>`. */
interface Unread<in out F, in out Job extends Forwarding> {
  rest: Job['receiver'] extends None
    ? AnyFunction extends F
      ? unknown[]
      : AssumedLists<Callee<F, Job>, Job['extent']>
    : NoCallFits;
  list: NoCallFits;
  result: Job['extent'] extends 'start' ? TakingAnything : AnyResult<Callee<F, Job>, Job['mapper']>;
}

/** The plan of `apply`, whose list is a literal if it is readonly. */
export type ApplyPlan<F, Job extends Forwarding, Whole extends List, Partial, Conditional> = [Conditional] extends [
  never,
]
  ? Applying<F, Job, AsWritten<Lengthened<F, Job, ForApply<Whole | Conditional, Partial | Conditional, Job>>>>
  : Unread<F, Job>;

type ForApply<Whole extends List, Partial, Known> =
  Pair<FitsNow<Whole, never, Known>, FitsNow<Whole, unknown[], Known>> extends [false, true]
    ? AsWritten<AllTyped<Passed<Spreadable<Whole, Known>>>>
    : Collected<Whole, Partial, Known>;

// Nothing is inferred from a list of pending callbacks alone, not even its length. So the shortest that fits is taken.
export type Lengthened<F, Job extends Forwarding, Args extends WrittenList, Tried extends WrittenList = Args> =
  FitsNow<Args, [Written<never, 'pending'>], Job> extends false
    ? Args
    : IsTaken<F, Job, Tried> extends true
      ? Tried
      : Tried['length'] extends 4
        ? Args
        : Lengthened<F, Job, Args, [...Tried, Args[0]]>;

interface Applying<in out F, in out Job extends Forwarding, in out Args extends WrittenList> {
  list: Readonly<MayApply<F, Job, Args> extends true ? ParametersFor<F, Job, Args> : AssumedLists<F, 'whole'>>;
  rest: IsLeftToBuiltIn<F, Job, Args> extends true ? NoCallFits : MayApply<F, Job, Args> extends true ? [] : NoCallFits;
  result: ResultOf<F, Job, Args>;
}

type MayApply<F, Job extends Forwarding, Args extends WrittenList> = 'pending' extends Args[number]['form']
  ? true
  : IsTaken<F, Job, Args>;
