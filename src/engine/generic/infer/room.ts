import type { Fill, IsIrregular, List, Take } from '../../../basic/list.js';
import type { HasStrictVariance, SkipCheck } from '../../../basic/logic.js';
import type { When } from '../../../compiler/hold-back.js';
import type { FitsNow } from '../../../compiler/now.js';
import type { Signature, WithParameters } from '../../../signature/signature.js';
import type { Applied, HasGenericRest } from '../apply/apply.js';
import type { Generic } from '../combine/generic.js';

// The compiler has taken the arguments, or will judge them by a generic rest parameter. Where we inferred otherwise, the
// parameters make room for them. Those that are missing may take `void`.
export type TakingArguments<G extends Generic, S extends Signature, Args extends List> = Args extends S['parameters']
  ? S
  : HasGenericRest<G> extends true
    ? WithParameters<S, WithVoidOptional<[S['parameters']], S>>
    : true extends IsIrregular<S['parameters']>
      ? S
      : WidenedToTake<
          WithParameters<S, WithoutVoid<G, S['parameters'], Args>>,
          HasStrictVariance extends true ? Args : []
        >;

// `T | void` may be left out as well, whatever `T` comes to.
type WithoutVoid<G extends Generic, Params, Args extends List> = Params extends readonly [
  ...Fill<Args, unknown>,
  unknown,
  ...unknown[],
]
  ? FitsNow<Fill<Args, never>, WithVoidOptional<[Applied<G, never[]>['parameters']], G>, G> extends true
    ? Take<Params, Args>
    : Params
  : Params;

// Reading a function marks a last `void` as optional.
type WithVoidOptional<Params extends [any], Known> =
  When<Known, (...args: Params[0]) => void> extends ((...args: infer Read extends List) => void) | SkipCheck<infer _>
    ? Read
    : never;

export type WidenedToTake<S extends Signature, Args> = WithParameters<S, Widened<S['parameters'], Args>>;

type Widened<Params, Args> = {
  [K in keyof Params]: K extends keyof Args & string
    ? [Args[K]] extends [Params[K]]
      ? Params[K]
      : Params[K] | Args[K]
    : Params[K];
};
