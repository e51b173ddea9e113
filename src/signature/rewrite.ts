import type { SkipCheck } from '../basic/logic.js';
import type { FitsNow } from '../compiler/now.js';
import type { Given, TypeFunction } from '../compiler/type-function.js';
import type { HasThis } from './function-with.js';
import type { Signature } from './signature.js';

/** A way to make one signature from another. `result` must not wait for the type parameters in `source`. */
export interface Rewrite extends TypeFunction {
  source: this['given'] extends (infer S extends Signature<unknown, any>) | SkipCheck<infer _> ? S : never;
  /** The type parameter that `ExtendedRewrite` adds. */
  extra: unknown;
}

export type Rewritten<How extends Rewrite, S, Extra> = (How & Given<S> & WithExtra<Extra>)['result'];
interface WithExtra<Extra> {
  extra: Extra;
}

/** The rewrite that changes nothing. */
export interface Unchanged extends Rewrite {
  result: FunctionNow<this['source']>;
}

/** A signature as a function type, without waiting for a type parameter in its `this`. */
export type FunctionNow<S extends Signature<unknown, any>> =
  HasThisNow<S['this'], S> extends true
    ? (this: S['this'], ...args: S['parameters']) => S['returnType']
    : (...args: S['parameters']) => S['returnType'];

export type HasThisNow<This, Known> = FitsNow<unknown, This, Known> extends true ? HasThis<This> : true;

/** A signature without its `this`, as a function and as a constructor. */
export interface OfEitherKind<S extends Signature> {
  call: (...args: S['parameters']) => S['returnType'];
  construct: new (...args: S['parameters']) => S['returnType'];
}
