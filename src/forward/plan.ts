import type { Drop, List } from '../basic/list.js';
import type { AnyFunction, Fits, None } from '../basic/logic.js';
import type { FitsNow, Pair } from '../compiler/now.js';
import type { NoCallFits } from '../signature/remaining.js';
import type { LiteralDepth, WrittenList } from '../signature/written.js';
import type { Callee, IsCalledAsDeclared, IsLeftToBuiltIn, IsPendingCallee } from './callee.js';
import type { AllAtOnce, HoldsConstant, MayHaveLiteral, OneByOne, Spreadable } from './collected.js';
import type { Forwarding } from './forwarded.js';
import type { AsWritten, HasAnyRoom, IsTaken, ParametersFor, ResultOf } from './members.js';

// A plan is an interface, so that the compiler works out only the members that it asks for. `in out` spares it from
// measuring a plan, which it would do by working out all of it.

/** The plan of a signature that infers each argument by itself. `More` are the arguments after those that it has a parameter for. */
export type PositionalPlan<
  F,
  Job extends Forwarding,
  Widened extends List,
  Fresh extends List,
  More extends List,
  Conditional,
  IsConst,
> = [Conditional] extends [never]
  ? PositionalMembers<F, Job, SoFar<Widened, Conditional>, SoFar<Fresh, Conditional>, More | Conditional, IsConst>
  : Unknowable<F>;

// The type of an argument is a conditional one, or the forwarder is not being called but read, which erases `F` to its constraint.
interface Unknowable<F> {
  parameters: unknown[];
  rest: AnyFunction extends F ? unknown[] : NoCallFits;
  result: unknown;
}

// For a nested call, what is not inferred yet is a special `never` that stops all inference. A union makes it the usual one.
type SoFar<Types extends List, Never> = { [K in keyof Types]: Types[K] | Never };

interface PositionalMembers<
  in out F,
  in out Job extends Forwarding,
  in out Widened extends List,
  in out Fresh extends List,
  in out More extends List,
  in out IsConst,
> {
  parameters: ParametersFor<Callee<F, Job>, Job, WrittenArguments<Widened, Fresh, More, IsConst>>;
  rest: (
    IsForLongerSignature<Fresh, More, IsConst> extends true
      ? false
      : IsConst extends true
        ? MayHaveLiteral<Fresh, 'any'>
        : MayHaveLiteral<Fresh, 'writable'> extends false
          ? true
          : IsForConstantVariable<F, Job, WrittenArguments<Widened, Fresh, More, IsConst>>
  ) extends true
    ? RestAfter<F, Job, WrittenArguments<Widened, Fresh, More, IsConst>, Fresh, More>
    : NoCallFits;
  result: ResultOf<Callee<F, Job>, Job, WrittenArguments<Widened, Fresh, More, IsConst>>;
}

type WrittenArguments<Widened extends List, Fresh extends List, More extends List, IsConst> = AsWritten<
  [...OneByOne<Widened, Fresh, IsConst>, ...AllAtOnce<Spreadable<More, IsConst>>]
>;

type IsForLongerSignature<Fresh extends List, More, Known> = Fits<
  Pair<FitsNow<More, readonly [unknown, ...unknown[]], Known>, Fresh['length']>,
  [true, 1 | 2 | 3 | 4 | 5]
>;

// As a constant, a literal could not be told from an `as const` variable inside it.
type IsForConstantVariable<F, Job extends Forwarding, Args extends WrittenList> =
  HoldsConstant<Args[number]['type'], LiteralDepth<Job>> extends true ? IsTaken<Callee<F, Job>, Job, Args> : false;

type RestAfter<F, Job extends Forwarding, Args extends WrittenList, Fresh, More> =
  IsPendingCallee<F, Job> extends true
    ? More
    : IsLeftToLast<F, Job, Args> extends true
      ? NoCallFits
      : FitsNow<More, readonly [], Job> extends true
        ? HasAnyRoom<Callee<F, Job>, Job, Args> extends true
          ? []
          : NoCallFits
        : IsTaken<Callee<F, Job>, Job, Args> extends true
          ? More
          : number extends Args['length']
            ? NoCallFits
            : HasAnyRoom<Callee<F, Job>, Job, Args> extends true
              ? Drop<ParametersFor<Callee<F, Job>, Job, Args>, Fresh>
              : NoCallFits;

type IsLeftToLast<F, Job extends Forwarding, Args extends List> = Job['receiver'] extends None
  ? IsCalledAsDeclared<Callee<F, Job>, Job>
  : IsLeftToBuiltIn<F, Job, Args>;
