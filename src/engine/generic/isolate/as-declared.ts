import type { When } from '../../../compiler/hold-back.js';
import type { ReadAll } from '../../../signature/read.js';
import type { Signature } from '../../../signature/signature.js';
import type { Applied } from '../apply/apply.js';
import type { Generic } from '../combine/generic.js';
import type { Giving, IsLone, Keep } from '../combine/sets.js';
import type { AreAllProved, ConstraintsOf } from '../type-parameters/constraints.js';
import type { OwnTypeParameters } from '../type-parameters/own.js';
import type { ErasedAlike } from './erased-alike.js';
import type { GenericOf } from './generic-of.js';
import type { Generics } from './take-out.js';

/**
 * The signature `S` of `F` alone and untouched, or `never` if it cannot be had so.
 *
 * Taking an overload out gives it a rest parameter and costs it names. But it keeps its type parameters, and a result
 * written in those tells the original from the other overloads.
 *
 *     { (): null; <const V>(value: V): V[] }   and   its second signature   gives   <const V>(value: V) => V[]
 */
export type AsDeclared<F extends object, S extends Signature, G = GenericOf<F, S>> = ReadAll<
  F,
  'call'
>['length'] extends 1
  ? F
  : G extends Generic
    ? IsLone<When<F, Generics<F, 'call'>>, 'call'> extends true
      ? G['lone']
      : AreAllProved<ConstraintsOf<G>> extends true
        ? IfAlone<Keep<When<F, Generics<F, 'call'>>, Giving<Applied<G, OwnTypeParameters<G>>['returnType']>>, S>
        : never
    : never;

type IfAlone<Set extends object, S extends Signature> =
  IsLone<Set, 'call'> extends true ? (ErasedAlike<ReadAll<Set, 'call'>, S> extends [] ? never : Set) : never;
