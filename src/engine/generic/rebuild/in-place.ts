import type { Invariant } from '../../../basic/logic.js';
import type { AnyKey, AtAnyKey } from '../../../compiler/staged-type.js';
import type { ReadAll } from '../../../signature/read.js';
import type { Signature } from '../../../signature/signature.js';
import type { Applied } from '../apply/apply.js';
import type { Generic } from '../combine/generic.js';
import type { Altered, Empty } from '../combine/sets.js';
import type { Form } from '../forms/form.js';
import type { Body } from '../forms/plan.js';
import type { OwnTypeParameters } from '../type-parameters/own.js';
import type { PlanLike } from '../type-parameters/same-type-parameters.js';

/**
 * `Lone`, which is `G` as it is declared, with the result of `Like` and nothing else changed. `Like` is a rebuilt form
 * with the same type parameters, whose constraints must be proved.
 *
 * 1. Combine `Lone` with a probe. It keeps its type parameters, with names, `const`, defaults and documentation.
 * 2. The compiler unites the two results, and drops one that is a subtype of the other. At that point the probe's
 *    result passes for `unknown`, so the old one goes. A primitive goes only beside an empty object type.
 * 3. Then it replaces the probe's type parameters by those of `Lone`, which turns the probe's result into the new one.
 *
 * A result of `any` or `unknown` is never dropped, so the caller has to look at what comes back.
 *
 *     <const V = Date>(value: V) => V   and   <T>(value: T) => T[]   gives   <const V = Date>(value: V) => V[]
 */
export type WithResultOf<Lone extends object, G extends Generic, Like extends object> = Altered<
  Lone,
  Form<
    PlanLike<
      G,
      ReplacingResult<
        Generic<Like, ReadAll<Like, 'call'>[0], G['count'], true, G['length'], 'call'>,
        OwnTypeParameters<G>[0]
      >
    >,
    'result'
  > &
    object
>;

interface ReplacingResult<Like extends Generic, Own> extends Body {
  result: Signature<
    unknown,
    [],
    UnknownUntil<Replaced<this['typeArguments'][0], Own>, Applied<Like, this['typeArguments']>['returnType']> | Empty
  >;
}
type UnknownUntil<Subject, Result> = AtAnyKey<{ [Key in AnyKey<Subject>]: string extends Key ? Result : unknown }>;
/** It waits until `T` has been replaced by `Own`. */
type Replaced<T, Own> = Invariant<T> extends Invariant<Own> ? 1 : 2;
