import type { List } from '../basic/list.js';
import type { At, Lookup } from '../basic/logic.js';
import type { Edge, OnlyItself, TwoWay, WithConstraintOf } from '../compiler/edge.js';
import type { Boxed, Pair } from '../compiler/now.js';
import type { AnyKey, AtAnyKey } from '../compiler/staged-type.js';
import type { OverloadParameters } from '../inspect/overload-parameters.js';
import type { OverloadReturnType } from '../inspect/overload-return-type.js';
import type { TagIn } from '../option-maps/map.js';
import type { TakingAnything } from '../signature/function-with.js';
import type { OverloadMapper } from '../transform/overload-mapper.js';
import type { Partly } from './forwarded.js';
import type { MappedResult } from './members.js';
import type { MethodPlan, Methods } from './method-plan.js';

/**
 * The `invoke(name, ...args)` of an IPC or RPC client: every overload of every method of `Service`, behind its name.
 *
 * The arguments are checked against the method that is named, and no other method is worked out. The result is that of
 * the overload which a direct call would choose, after `Mapper` has rewritten it. Type arguments are inferred, and
 * cannot be given.
 *
 * @example
 * ```ts
 * import type { OverloadMapper, TaggedMethods } from 'ts-overloads';
 *
 * interface Files {
 *   read(path: string): ArrayBuffer;
 *   read(path: string, as: 'text'): string;
 * }
 * interface Later extends OverloadMapper {
 *   result: (...args: this['parameters']) => Promise<Awaited<this['returnType']>>;
 * }
 * declare const invoke: TaggedMethods<Files, Later>;
 *
 * const text = invoke('read', 'a.txt', 'text');
 * //=> Promise<string>
 * // @ts-expect-error A path is a string.
 * invoke('read', 1);
 * ```
 */
export type TaggedMethods<out Service extends object, in out Mapper extends OverloadMapper = OverloadMapper> = <
  Name extends TaggedMethods._Name<Service, Name>,
  const Args extends unknown[],
  Partial extends List = [pending: never],
>(
  name: Name,
  ...args: TaggedMethods._Arguments<Service, Name, Args, Partial> | TaggedMethods._PassedOn<Service, Name>
) => TaggedMethods._Result<Service, Name, Args, Partial, Mapper>;

/** Not for use: a declaration file names these where a `TaggedMethods` has been bound or rewritten. */
export declare namespace TaggedMethods {
  type _Name<Service, Name> = TagIn<Record<keyof Methods<Service>, 0>, never, Name>;

  // Like `Forwarded`, it is `Args` while the compiler infers, and the method's own parameters when it checks.
  type _Arguments<Service, Name, Args extends unknown[], Partial extends List> =
    Boxed<MethodPlan<Service, Name, Args, Partial, OverloadMapper>> extends [infer Known]
      ? unknown extends Known
        ? Args & AsReadByBody<Service, Name>
        : [Known] extends [string]
          ? Partly<Partial>
          : Lookup<Known & {}, 'rest'>
      : never;

  // A name that is a type parameter can be passed on with the parameters of its own method. `Until` would read
  // those for a known name too, and so every method for a misspelt one.
  type _PassedOn<Service, Name> = AtAnyKey<{
    [Key in AnyKey<Name>]: string extends Key
      ? never
      : TwoWay<Name, AsReadByBody<Service, Name>, WholeMethod<[At<[Service, Name]>]>['parameters']>;
  }>;

  type _Result<Service, Name, Args extends unknown[], Partial extends List, Mapper extends OverloadMapper> = Edge<
    unknown,
    MethodResultSides<Service, Name, Args, Partial, Mapper>,
    Pair<Pair<Service, Name>, Pair<Args, Partial>>
  >;
}

// A body can pass these on with their name. To find their own constraint, the compiler would read every method.
type AsReadByBody<Service, Name> = NoInfer<
  WithConstraintOf<WholeMethod<[At<[Service, Name]>]>['parameters'], AnyKey<Name>, unknown[]>
>;

interface MethodResultSides<
  Service,
  Name,
  Args extends unknown[],
  Partial extends List,
  Mapper extends OverloadMapper,
> {
  exact: MethodPlan<Service, Name, Args, Partial, Mapper>['result'];
  alike: OnlyItself<Pair<Service, Name>, Mapper>;
  usual: ThroughMapper<WholeMethod<[At<[Service, Name]>]>['result'], Mapper>;
}

type ThroughMapper<Result, Mapper extends OverloadMapper> = OverloadMapper extends Mapper
  ? Result
  : MappedResult<TakingAnything<Result>, Mapper>;

// `any` gets a member of `Service` past the constraint of these types.
interface WholeMethod<Method extends [any]> {
  parameters: OverloadParameters<Method[0]>;
  result: OverloadReturnType<Method[0]>;
}
