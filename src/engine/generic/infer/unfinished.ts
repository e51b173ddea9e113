import type { AsList, ElementAt, Fill, List } from '../../../basic/list.js';
import type { Fits, IsUnion } from '../../../basic/logic.js';
import type { Undecided } from '../../../basic/logic.js';
import type { FitsNow, IsSameNow, Pair } from '../../../compiler/now.js';
import type { Range } from '../apply/apply.js';
import type { Mark, OrFrom } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { InParameters } from '../type-parameters/constraints.js';
import type { IsTypeArgument } from './by-tag.js';
import type { Constrained, InferredTypeArguments, WithDecided } from './infer.js';

// Inference for a call that is not all there yet.

/**
 * `Inferred` for arguments that reach into a generic rest parameter, where more may follow. They decide a type parameter
 * only if it comes out alike whatever does follow.
 *
 *     <K extends keyof Map>(...args: K extends unknown ? [K, ...Map[K]] : never)   and   ['a']   decide   K
 */
export type InferredFromStart<G extends Generic, Args extends List, Skipped extends List> = WithDecided<
  G,
  Pair<Fits<true, IsUnion<G['erased']['parameters']>>, IsTypeArgument<G, Args[0], Skipped['length']>> extends [
    true,
    true,
  ]
    ? [Args[0]]
    : Constrained<
        G,
        AsList<
          OrFrom<
            AsList<InferredTypeArguments<G, Args, Range<Skipped, false>>>,
            AsList<
              Agreed<
                InParameters<G, [...Args, Mark<0>], Range<Skipped, true>>,
                InParameters<G, [...Args, Mark<1>, Mark<1>], Range<Skipped, true>>
              >
            >
          >
        >
      >
>;

// Only a key counts, since any other type could still be widened by a later argument.
type Agreed<Some, Others extends List> = {
  [K in keyof Some]: Pair<FitsNow<Some[K], PropertyKey, K>, IsSameNow<Some[K], ElementAt<Others, K>, K>> extends [
    true,
    true,
  ]
    ? Some[K]
    : Undecided;
};

/**
 * `Inferred` for leading arguments, less what a later one would overrule. An argument for a mapped type has little say.
 *
 *     <T>(defaults: Partial<T>, value: T)   and   [Row]   leave   T   open
 */
export type InferredUnlessOverruled<G extends Generic, Args extends List, Skipped extends List> = WithDecided<
  G,
  AsList<NeverAsUndecided<InParameters<G, [...Fill<Skipped, never>, ...Args, ...never[]]>>>
>;

/** `Inferred` while some callbacks are `never`, since they have no type yet. They decide nothing. */
export type InferredBesidePending<G extends Generic, Args extends List, Where extends Range> = WithDecided<
  G,
  Constrained<G, AsList<NeverAsUndecided<InferredTypeArguments<G, Args, Where>>>>
>;

type NeverAsUndecided<TypeArgs> = {
  [K in keyof TypeArgs]: FitsNow<TypeArgs[K], never, K> extends true ? Undecided : TypeArgs[K];
};
