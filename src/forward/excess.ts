import type { IndexOrAny, List } from '../basic/list.js';
import type { Fits, IsFound } from '../basic/logic.js';
import type { IsResolved, Pair } from '../compiler/now.js';
import type { IsConstObject, LiteralDepth, Primitive, WrittenList } from '../signature/written.js';

/**
 * Whether an object literal among the arguments has a property that its parameter lacks. A call then tries the next overload.
 *
 *     the literal { id: 1, name: 'a' }   and   [{ id: number }]   gives   true
 */
export type HasExcess<Args extends WrittenList, Params extends List> =
  IsFound<Extract<Args[number]['form'], 'literal' | 'pending'>> extends true
    ? Fits<
        true,
        {
          [K in keyof Args]: Args[K]['form'] extends 'literal' | 'pending'
            ? ExcessIn<Args[K]['type'], Params[IndexOrAny<K>], LiteralDepth<K>>
            : false;
        }[number]
      >
    : false;

type ExcessIn<T, Expected, Depth> = Depth extends [0, ...infer Below]
  ? Pair<IsResolved<T, Depth>, IsResolved<Expected, Depth>> extends [true, true]
    ? unknown extends T | Expected
      ? false
      : EachExcess<T, Exclude<Expected, Primitive>, Below>
    : false
  : false;

type EachExcess<T, Expected, Below> = T extends Primitive | unknown[]
  ? false
  : T extends List
    ? ExcessIn<T[number], Expected extends List ? Expected[number] : never, Below>
    : Pair<IsConstObject<T>, TakesAnyKey<Expected>> extends [true, false]
      ? ExcessAt<T, keyof T, Expected, Below>
      : false;

type TakesAnyKey<Expected> = Expected extends unknown ? Fits<keyof Expected, never> : never;

type ExcessAt<T, Key extends keyof T, Expected, Below> = Key extends unknown
  ? [BoxedProperty<Expected, Key>] extends [never]
    ? true
    : ExcessIn<T[Key], BoxedProperty<Expected, Key>[0], Below>
  : never;

type BoxedProperty<Expected, Key> = Expected extends unknown
  ? Key extends keyof Expected
    ? [Expected[Key]]
    : never
  : never;
