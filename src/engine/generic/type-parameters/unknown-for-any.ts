import type { AsList, ElementAt, IndexFor, List, Replace } from '../../../basic/list.js';
import type { Fits, IsFound } from '../../../basic/logic.js';
import type { FitsNow, IsSameNow, Pair } from '../../../compiler/now.js';
import type { Applied } from '../apply/apply.js';
import type { Mark } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { Unproved } from '../forms/proposal.js';
import type { AreAllProved } from './constraints.js';
import type { Examples, PartsOf } from './safe-arguments.js';

/**
 * `TypeArgs`, with `unknown` for each `any` of ours that would be the result itself, or what that promises. It would turn
 * checking off for whoever uses the result. Deeper inside a type it stays, since only `any` is sure to fit there.
 */
export type UnknownForAny<G extends Generic, TypeArgs extends List, Proposals extends List> =
  AreAllProved<Proposals> extends true
    ? TypeArgs
    : { [K in keyof TypeArgs]: IsOursAndPassedOut<G, TypeArgs, K, Proposals> extends true ? unknown : TypeArgs[K] };

/** The proposals for defaults, likewise. */
export type UnknownForAnyDefault<G extends Generic, Proposals extends List> =
  AreAllProved<Proposals> extends true
    ? Proposals
    : {
        [K in keyof Proposals]: IsOursAndPassedOut<G, AsList<Examples<G, Proposals>>, K, Proposals> extends true
          ? Unproved
          : Proposals[K];
      };

// One that another is derived from has to stay: `keyof unknown` would be too narrow.
type IsOursAndPassedOut<G extends Generic, TypeArgs extends List, Key, Proposals extends List> = [
  ElementAt<Proposals, Key>,
  IsSameNow<ElementAt<TypeArgs, Key>, any, G>,
  IsFound<Extract<Proposals[number], { index: IndexFor<Key> }>>,
] extends [Unproved, true, false]
  ? Pair<GivesAny<CallWith<G, TypeArgs, Key, any>[1], G>, GivesAny<CallWith<G, TypeArgs, Key, unknown>[1], G>> extends [
      true,
      false,
    ]
    ? FitsNow<CallWith<G, TypeArgs, Key, Mark<Key>>, CallWith<G, TypeArgs, Key, unknown>, G>
    : false
  : false;

type GivesAny<Result, Known> = Fits<true, IsSameNow<Result, any, Known> | IsSameNow<Result, Promise<any>, Known>>;

type CallWith<G extends Generic, TypeArgs, Key, T> = PartsOf<Applied<G, AsList<Replace<TypeArgs, Key, T>>>>['call'];
