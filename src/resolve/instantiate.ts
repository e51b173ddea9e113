import type { WithTypeArguments } from '#engine/call.js';
import type { List } from '../basic/list.js';
import type { AnyFunction } from '../basic/logic.js';
import type { OwnProperties } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { OrWide, Pair } from '../compiler/now.js';
import type { Reading } from '../order/reading.js';
import type { TooMany } from '../signature/limit.js';
import type { Rebuild } from '../signature/rebuild.js';
import type { Signature, Signatures } from '../signature/signature.js';
import type { AppliedFunction } from './choose.js';

/**
 * `typeof fn<A, B>` for a function type: the overloads that take these type arguments, with them put in. It is `never`
 * if none does.
 *
 * An overload takes them if their number suits it and they meet its constraints. Those left out take their defaults.
 * A default of `unknown` cannot be told from no default, so in `<Data, Failure>(key: string)` you may leave out `Failure`.
 * Parameter names, `this`, predicates and a callable's own properties stay.
 *
 * @example
 * ```ts
 * import type { Instantiate } from 'ts-overloads';
 *
 * type Index = <Item, Key = string>(items: Item[], keyOf: (item: Item) => Key) => Map<Key, Item>;
 *
 * type IndexDates = Instantiate<Index, [Date]>;
 * //=> (items: Date[], keyOf: (item: Date) => string) => Map<string, Date>
 * ```
 */
export type Instantiate<F extends AnyFunction, TypeArgs extends List> = Edge<
  F,
  InstanceSides<F, TypeArgs>,
  Pair<Instantiated<F, TypeArgs>, OnceAllKnown<TypeArgs>>
>;

interface InstanceSides<F extends AnyFunction, TypeArgs extends List> {
  exact: Instantiated<F, TypeArgs>;
  usual: OrWide<this['exact'], F, this>;
}

// A union of the type arguments could collapse, and not wait for a generic one.
type OnceAllKnown<TypeArgs extends List> = {
  [K in keyof TypeArgs]: [TypeArgs[K]] extends [infer _Known] ? 0 : never;
}[number];

type Instantiated<F, TypeArgs extends List> = F extends Reading<F>['limit']
  ? TypeArgs extends unknown
    ? Rebuild<EachInstance<F, Reading<F>['toRebuild'], [...TypeArgs]>, OwnProperties<F>>
    : never
  : TooMany<F>;

type EachInstance<F, All extends Signatures, TypeArgs extends List> = {
  [K in keyof All]: InstanceIfTaken<F, WithTypeArguments<F, All[K], TypeArgs>>;
};

type InstanceIfTaken<F, S> = S extends Signature ? AppliedFunction<F, S> : never;
