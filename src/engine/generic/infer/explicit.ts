import type { AsList, Drop, ElementAt, List } from '../../../basic/list.js';
import type { Fits, IsAny, None } from '../../../basic/logic.js';
import type { Signature } from '../../../signature/signature.js';
import type { NoneDecided } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { Proposed } from '../forms/proposal.js';
import type { GenericOf } from '../isolate/generic-of.js';
import type { ConstraintsOf } from '../type-parameters/constraints.js';
import type { LenientDefaults } from '../type-parameters/lenient-defaults.js';
import type { Assumed } from './assumed.js';
import type { WithDecided } from './infer.js';

/**
 * The signature `S` of `F` with explicit type arguments, or `None` if it does not take them.
 *
 *     <T, U = string>(item: T) => U   and   [Date]   gives   (item: Date) => string
 */
export type WithTypeArguments<F, S extends Signature, TypeArgs extends List, G = GenericOf<F, S>> = G extends Generic
  ? TakesSoMany<G, TypeArgs> extends true
    ? IfWithin<G, TypeArgs, WithDecided<G, [...TypeArgs, ...AsList<Drop<NoneDecided<G>, TypeArgs>>]>>
    : None
  : G extends 'erased'
    ? Assumed<F, S>
    : true extends Fits<TypeArgs, []> | IsAny<F>
      ? S
      : None;

type TakesSoMany<G extends Generic, TypeArgs extends List> = number extends TypeArgs['length']
  ? false
  : TypeArgs['length'] extends G['count']
    ? true
    : `${TypeArgs['length']}` extends keyof NoneDecided<G>
      ? LenientDefaults<G>[TypeArgs['length']] extends None
        ? false
        : true
      : false;

type IfWithin<
  G extends Generic,
  TypeArgs extends List,
  S extends Signature<unknown, List, unknown, object, any>,
> = G['constrained'] extends false
  ? S
  : TypeArgs extends { [K in keyof TypeArgs]: Proposed<ElementAt<ConstraintsOf<G>, K>, S['origin']['typeArguments']> }
    ? S
    : None;
