import type { FixedLength } from '../basic/list.js';
import type { AsList, BeforeRest, Drop, Fill, IndexFor, IsFixedLength, IsIrregular, List } from '../basic/list.js';
import type { AnyFunction, OrElse } from '../basic/logic.js';
import type { AnswerEdge } from '../compiler/edge.js';
import type { AnyReturn } from '../resolve/meanwhile.js';
import type { OverloadMapper } from './overload-mapper.js';
import type { RewriteSides } from './map-each.js';

/**
 * Every overload with another type for the parameters at these positions, where it has one there. Names and optional
 * marks stay, and a rest parameter counts by where it starts. A rest element in a list of positions stands for
 * all the later ones. It keeps what `MapOverloads` keeps.
 *
 * @example
 * ```ts
 * import type { SetParameterType } from 'ts-overloads';
 *
 * interface Load {
 *   (path: string): ArrayBuffer;
 *   (path: string, as: 'text'): string;
 * }
 *
 * type ByUrl = SetParameterType<Load, { 0: URL }>;
 * //=> ((path: URL) => ArrayBuffer) & ((path: URL, as: 'text') => string)
 * ```
 */
export type SetParameterType<F extends AnyFunction, ByPosition extends Record<number, unknown>> = AnswerEdge<
  F,
  RetypeSides<F, ByPosition>
>;

interface RetypeSides<F extends AnyFunction, ByPosition> extends RewriteSides<F, Retyping<ByPosition>> {
  anyResult: AnyReturn<F, this>;
  options: ByPosition;
}

interface Retyping<ByPosition> extends OverloadMapper {
  result: Retyped<this['parameters'], this['returnType'], ByPosition>;
}

// A mapped type over a list has strings for keys.
type ByKey<ByPosition> = {
  [K in keyof ByPosition as number extends K ? never : `${K & (string | number)}`]: ByPosition[K];
};

// The conditional type waits for a generic rest parameter, which a mapped type would count from 0 again.
type Retyped<Params, Return, Types> = [Params] extends [infer Known extends List]
  ? (...args: Extract<Known extends unknown ? ListRetyped<Known, Types> : never, List>) => Return
  : never;

type ListRetyped<Params extends List, ByPosition> = [ByPosition, number] extends [List, AsList<ByPosition>['length']]
  ? [IsFixedLength<Params>, IsIrregular<Params>] extends [false, false]
    ? [
        ...AsList<EachInList<BeforeRest<Params>, AsList<ByPosition>>>,
        ...AsList<Drop<ByPosition, Fill<Required<BeforeRest<Params>>, 0>>>,
      ]
    : EachInList<Params, AsList<ByPosition>>
  : EachRetyped<Params, ByKey<ByPosition>>;

type EachInList<Params, Types extends List> = {
  [K in keyof Params]: Types[K extends string ? IndexFor<K> : FixedLength<Params>];
};

type EachRetyped<Params, Types, RestKey = `${FixedLength<OrElse<Params, []>>}`> = {
  [K in keyof Params]: TypeAt<Types, K extends string ? K : RestKey, Params[K]>;
};

type TypeAt<Types, Key, Otherwise> = Key extends keyof Types ? Types[Key] : Otherwise;
