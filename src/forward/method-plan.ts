import type { IsFixedLength, List } from '../basic/list.js';
import type { AnyFunction, IsAny, IsUnion } from '../basic/logic.js';
import type { Boxed, FitsNow, IsSameNow, Pair } from '../compiler/now.js';
import type { NothingFits } from '../option-maps/common-list.js';
import type { IsErasedTag } from '../option-maps/map.js';
import type { OptionArgs } from '../option-maps/option-args.js';
import type { Narrowest, WrittenList } from '../signature/written.js';
import type { OverloadMapper } from '../transform/overload-mapper.js';
import type { IsCalledAsDeclared, OwnParameters } from './callee.js';
import type { Calling, Forwarding } from './forwarded.js';
import type { AsDeclaredLists, Collected, DeclaredResult, Lengthened } from './list-plan.js';
import type { AnyResult, AsWritten, AssumedLists, HasAnyRoom, IsTaken, ParametersFor, ResultOf } from './members.js';

/**
 * The parameters and the result for one call of a `TaggedMethods`. `Args` is its constraint while a callback is pending,
 * and `Partial` then has the other arguments. If all are pending, that is its default. If both are their
 * constraints, the signature is not called but read.
 */
export type MethodPlan<Service, Name, Args extends unknown[], Partial, Mapper extends OverloadMapper> =
  Pair<Pair<Service, Name>, Pair<Args, Partial>> extends unknown
    ? true extends IsAny<Name> | FitsNow<[unknown[], List], Pair<Args, Partial>, Name>
      ? AnyMethodCall<Service, Name, Mapper>
      : MethodCalled<
          Service,
          Name,
          MethodArguments<MethodAt<Service, Name>, Calling<Mapper>, Args, Partial, Boxed<Name>>,
          Mapper
        >
    : never;

type MethodArguments<F, Job extends Forwarding, Args extends List, Partial, Known> =
  IsSameNow<Args, unknown[], Known> extends false
    ? Collected<Args, Partial, Known>
    : IsSameNow<Partial, [never], Known> extends true
      ? AsWritten<Lengthened<F, Job, Collected<never, never, Known>>>
      : Collected<never, Partial, Known>;

// A misspelt name arrives as the union of all names. One comparison refuses that at the first method that does not fit.
type MethodCalled<Service, Name, Args extends WrittenList, Mapper extends OverloadMapper> =
  IsUnion<Name> extends false
    ? MethodCall<MethodAt<Service, Name>, Calling<Mapper>, Args>
    : IsErasedTag<Name> extends true
      ? AnyMethodCall<Service, Name, Mapper>
      : FitsNow<MethodAt<Service, Name>, (...args: Narrowest<Args>) => unknown, Name> extends true
        ? AnyMethodCall<Service, Name, Mapper>
        : { rest: NothingFits; result: unknown };

// `keyof` would list the keys again for each name.
type MethodAt<Service, Name, Keys extends keyof Service = keyof Service> = Name extends Keys
  ? NonNullable<Service[Name]>
  : never;

interface MethodCall<in out F, in out Job extends Forwarding, in out Args extends WrittenList> {
  rest: IsCalledAsDeclared<F, Job> extends true
    ? OwnParameters<F>
    : (IsFixedLength<Args> extends true ? HasAnyRoom<F, Job, Args> : IsTaken<F, Job, Args>) extends true
      ? ParametersFor<F, Job, this['tried']>
      : AssumedLists<F, 'whole'>;
  result: IsCalledAsDeclared<F, Job> extends true ? DeclaredResult<F, Job['mapper']> : ResultOf<F, Job, this['tried']>;
  tried: AsWritten<IsTaken<F, Job, Args> extends true ? Args : AsDeclaredLists<Args>>;
}

// For a union of names the arguments must suit each method, as for a `TaggedFunction`.
interface AnyMethodCall<
  in out Service,
  in out Name,
  in out Mapper extends OverloadMapper,
  in out Keys extends keyof Service = keyof Service,
> {
  rest: OptionArgs<{ [Each in keyof Methods<Service>]: AssumedLists<MethodAt<Service, Each, Keys>, 'whole'> }, Name>;
  result: IsAny<Name> extends true ? any : AnyResult<MethodAt<Service, Name>, Mapper>;
}

/** The methods of `Service` as keys. `[…][0]` keeps this name out of errors. */
export type Methods<Service> = [
  {
    [Name in keyof Service as FitsNow<NonNullable<Service[Name]>, AnyFunction, Name> extends true ? Name : never]: 0;
  },
][0];
