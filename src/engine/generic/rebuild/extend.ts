import type { None, OrElse } from '../../../basic/logic.js';
import type { Opaque } from '../../../compiler/hold-back.js';
import type { Predicate } from '../../../signature/function-with.js';
import type { PredicateOf } from '../../../signature/predicate.js';
import type { Rewrite, Rewritten } from '../../../signature/rewrite.js';
import type { Signature } from '../../../signature/signature.js';
import type { NoneDecided } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { Body, Blueprint } from '../forms/blueprint.js';
import type { Constant } from '../forms/proposal.js';
import type { Assumed } from '../infer/assumed.js';
import type { GenericOf } from '../isolate/generic-of.js';
import type { ProposedPredicate } from '../type-parameters/predicate.js';
import type { InForm, IsFaithful, Needs, NeedsOf, ReadResult, Rewriting } from './generalize.js';
import type { BlueprintFor } from './generalize.js';

/**
 * The rewrite of any overload with one more type parameter, which it reads from `this['extra']`. One that cannot be
 * rebuilt with it is erased first.
 *
 *     (tag: string) => void   and   a rewrite that checks the tag
 *     gives   <T extends …>(tag: string & Check<T>) => void
 */
export type ExtendedRewrite<
  F,
  S extends Signature,
  How extends Rewrite,
  Constraint,
  G = GenericOf<F, S>,
> = G extends Generic
  ? OrElse<
      OrElse<Extended<G, How, Constraint, ProposedPredicate<F, G>>, Extended<G, How, Constraint, None>>,
      ErasedAndExtended<F, S, How, Constraint>
    >
  : ErasedAndExtended<F, S, How, Constraint>;

type ErasedAndExtended<F, S extends Signature, How extends Rewrite, Constraint> = OrElse<
  PlainExtended<Assumed<F, S>, How, Constraint, PredicateOf<F, S>>,
  PlainExtended<Assumed<F, S>, How, Constraint, None>
>;

// Its default is `never`, so that explicit type arguments work as before.
type Extended<G extends Generic, How extends Rewrite, Constraint, Guard> =
  IsFaithful<G> extends true
    ? Opaque<
        InForm<
          [WithOneMore<Opaque<BlueprintFor<G, Rewriting<G, How, Guard>, NoneDecided<G>>>, Constraint, Guard>],
          NeedsOf<G, How, NoneDecided<G>>,
          Guard,
          'call'
        >
      >
    : never;

// The predicate of a plain signature has a type, and not a proposal.
type PlainExtended<S extends Signature, How extends Rewrite, Constraint, Guard> = Opaque<
  InForm<
    [Blueprint<PlainRewriting<S, How, Guard>, [0], [Constant<Constraint>], [None], [false]>],
    Needs<Rewritten<How, S, never>, true, S>,
    Guard,
    'call'
  >
>;

interface PlainRewriting<S, How extends Rewrite, Guard> extends Body {
  result: ReadResult<Rewritten<How, S, this['typeArguments'][0]>, S>;
  guarded: Guard extends Predicate ? Constant<Guard['type']> : never;
}

type WithOneMore<P, Constraint, Guard> = P extends Blueprint
  ? Blueprint<
      P['body'],
      [...P['slots'], P['slots']['length']],
      [...P['constraints'], Constant<Constraint>],
      [...P['defaults'], Guard extends None ? Constant<never> : None],
      [...P['consts'], false]
    >
  : never;
