import type { LoosestResult } from '#engine/classify.js';
import type { AnyFunction, IsAny } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { FitsNow, OrWide, Pair } from '../compiler/now.js';
import type { UsualFunction } from '../inspect/usual.js';
import type { Reading } from '../order/reading.js';
import type { IsCallableWith } from '../resolve/is-callable-with.js';
import type { AnyReturn } from '../resolve/meanwhile.js';
import type { ReturnTypeFor } from '../resolve/return-type-for.js';
import type { TakingAnything } from '../signature/function-with.js';
import type { TooMany } from '../signature/limit.js';
import type { Compact, Rebuild } from '../signature/rebuild.js';
import type { AsSignatures, Signatures } from '../signature/signature.js';
import type { MapEach, ResultMapper } from './map-each.js';

/**
 * The type of `flow(...steps)`: a function that passes each result to the next step.
 *
 * It has each overload of the first step, generic ones too, and each later step is resolved as a call would be. An
 * overload whose result a step refuses is dropped, and with none left it is `never`. Where only some type arguments
 * lead to a refusal, that step gives `never` for them.
 *
 * @example
 * ```ts
 * import type { Pipe } from 'ts-overloads';
 *
 * declare function flow<Steps extends ((...args: never) => unknown)[]>(...steps: Steps): Pipe<Steps>;
 *
 * declare function parse(day: Date): number;
 * declare function parse(text: string): string[];
 * declare function head<T>(items: T[]): T;
 *
 * const size = flow(parse, String)(new Date());
 * //=> string
 * // From here on, `ts-overloads/plain` would read each type parameter as its constraint.
 * const firstWord = flow(parse, head);
 * //=> (text: string) => string
 * const time = flow(head, parse)([new Date()]);
 * //=> number
 * ```
 */
export type Pipe<Steps extends readonly AnyFunction[]> = Edge<
  Steps[0],
  PipeSides<Steps>,
  Pair<Steps[number], Flow<Steps>>
>;

interface PipeSides<Steps extends readonly AnyFunction[]> {
  exact: Flow<Steps>;
  usual: OrWide<FirstToLast<Steps, this>, TakingAnything, this>;
  inputs: Steps;
}
type FirstToLast<Steps extends readonly AnyFunction[], Known> = Steps extends readonly [
  ...unknown[],
  ...infer Last extends [any],
]
  ? UsualFunction<Steps[0], AnyReturn<Last[0], Known>>
  : never;

type Flow<Steps> = Steps extends readonly [infer First, ...infer Later]
  ? Piped<First, Later>
  : Steps extends readonly []
    ? <T>(value: T) => T
    : TakingAnything;

type Piped<First, Later> = First extends Reading<First>['limit']
  ? Rebuild<
      MapEach<First, AsSignatures<Compact<Surviving<First, Reading<First>['toRebuild'], Later>>>, Into<Later>>,
      unknown,
      'look-alikes'
    >
  : TooMany<First>;

type Surviving<First, All extends Signatures, Later> = {
  [K in keyof All]: MayPass<LoosestResult<First, All[K]>, Later> extends true ? All[K] : never;
};

type MayPass<Value, Steps> = Steps extends readonly [infer Step extends AnyFunction, ...infer Later]
  ? FitsNow<IsCallableWith<Step, [Value]>, false, Later> extends true
    ? false
    : MayPass<IsAny<Value> extends true ? any : ReturnTypeFor<Step, [Value]>, Later>
  : true;

interface Into<Later> extends ResultMapper {
  result: (...args: this['parameters']) => Through<this['returnType'], Later>;
}

type Through<Value, Steps> = Steps extends readonly [infer Step extends AnyFunction, ...infer Later]
  ? Through<ReturnTypeFor<Step, [Value]>, Later>
  : Steps extends readonly []
    ? Value
    : unknown;
