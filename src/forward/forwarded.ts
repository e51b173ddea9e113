import type { Lookup, None } from '../basic/logic.js';
import type { Extent } from '../resolve/search.js';
import type { NoCallFits } from '../signature/remaining.js';
import type { OverloadMapper } from '../transform/overload-mapper.js';

/**
 * A parameter or the result of a forwarder. It is one type while the compiler infers, and another when it checks.
 *
 * Inference goes into every branch, and so into `Widened` and `Fresh`. Once the type arguments are known, it comes to
 * `Plan[Key]`, the callee's own parameter. The argument is then checked against that, as in a direct call.
 *
 * - The compiler widens a literal for a type parameter under at most three conditional types. Only `Widened` is that
 *   near, so the two differ for `1`, and agree for a variable of that type.
 * - No plan is a string or a number. Those branches are there for inference alone.
 * - `Widened` is the constraint of the whole, so a `const` type parameter in it makes the argument a constant.
 * - An argument whose own type is a conditional one is matched with this part by part. `Conditional` is then inferred.
 */
export type Forwarded<Plan, Key extends PropertyKey, Conditional, Widened = unknown, Fresh = never> = 0 extends
  Conditional | 0
  ? [Plan] extends [infer Known]
    ? unknown extends Known
      ? Widened
      : [Known] extends [string]
        ? Fresh
        : [Known] extends [number]
          ? Partly<Fresh>
          : Key extends number
            ? Lookup<Lookup<Known & {}, 'parameters'> & {}, Key>
            : Lookup<Known & {}, Key>
    : never
  : never;

// From an object that holds a pending callback the compiler infers nothing, except through a mapped type.
export type Partly<T> = { [K in keyof T]: T[K] };

/**
 * `Params` where the signature is read, and `NoCallFits` where it is called. Types such as `Parameters` read the last
 * signature of `bind`, `call` and `apply`, and must find what the built-in one has.
 */
export type IfErased<Erased, Params> = [Erased] extends [never] ? NoCallFits : Params;

/** What a forwarder does with the callee and the arguments. */
export interface Forwarding<
  How extends Extent = Extent,
  Receiver = unknown,
  Mapper extends OverloadMapper = OverloadMapper,
> {
  extent: How;
  /** In a box for the native `bind`, `call` and `apply`. Otherwise `None`. */
  receiver: Receiver;
  mapper: Mapper;
}

export type Calling<Mapper extends OverloadMapper> = Forwarding<'whole', None, Mapper>;
export type Binding = Forwarding<'start', None>;
