import type { List } from './list.js';
import type { AnyFunction, IsFound } from './logic.js';

/**
 * Whether one value can be of both types.
 *
 * It leaves out what holds only on paper: an empty array is not taken to join `string[]` and `number[]`, and two
 * instances of unrelated classes, such as `Date` and `RegExp`, are taken to be apart.
 */
export type Overlaps<A, B, Depth extends List = []> = unknown extends A | B
  ? true
  : true extends MembersOverlap<A, B, Depth>
    ? true
    : false;

type MembersOverlap<A, B, Depth extends List> = A extends B
  ? true
  : B extends A
    ? true
    : [A, B] extends [PrimitiveOrVoid, unknown] | [unknown, PrimitiveOrVoid]
      ? PrimitivesOverlap<A, B>
      : ObjectsOverlap<A, B, [...Depth, 0]>;

type PrimitiveOrVoid = string | number | bigint | boolean | symbol | null | void;

// Two patterns or brands can meet though neither contains the other.
type PrimitivesOverlap<A, B> = [A, B] extends [PrimitiveOrVoid, PrimitiveOrVoid] ? IsFound<A & B> : false;

// Past this depth the answer is yes, which is the sound one, and ends the walk through recursive types.
type ObjectsOverlap<A, B, Depth extends List> = Depth['length'] extends 4
  ? true
  : [A, B] extends [infer ListA extends List, infer ListB extends List]
    ? ListsOverlap<ListA, ListB, Depth>
    : [A, B] extends [AnyFunction, AnyFunction]
      ? true
      : [A, B] extends [PromiseLike<infer ValueA>, PromiseLike<infer ValueB>]
        ? Overlaps<ValueA, ValueB, Depth>
        : RecordsOverlap<A, B, Depth>;

type ListsOverlap<A extends List, B extends List, Depth extends List> = [A['length'] & B['length']] extends [never]
  ? false
  : Overlaps<A[number], B[number], Depth> extends true
    ? PropertiesOverlap<A, B, keyof A & keyof B & `${number}`, Depth>
    : false;

// Instances meet only if one has all the members of the other, as two kinds of `Set` do.
type RecordsOverlap<A, B, Depth extends List> = true extends IsInstance<A> | IsInstance<B>
  ? true extends IsShapeOf<A, B> | IsShapeOf<B, A>
    ? InstancesOverlap<A, B, Depth>
    : false
  : PropertiesOverlap<A, B, keyof A & keyof B, Depth>;

type InstancesOverlap<A, B, Depth extends List> = [A, B] extends [Iterable<infer ItemA>, Iterable<infer ItemB>]
  ? Overlaps<ItemA, ItemB, Depth>
  : PropertiesOverlap<A, B, keyof A & keyof B, Depth>;

// An option bag may have callbacks, so methods are no sign. Private members are, and what the built-in classes have.
export type IsInstance<T> = T extends AnyFunction
  ? true
  : { [K in keyof T]: T[K] } extends T
    ? IsFound<Extract<Exclude<keyof T, typeof Symbol.iterator>, symbol | 'toString' | 'then' | 'addEventListener'>>
    : true;

type IsShapeOf<Part, Whole> = Whole extends { [K in keyof Part as K]: unknown } ? true : false;

type PropertiesOverlap<A, B, Shared extends keyof A & keyof B, Depth extends List> = false extends (
  Shared extends unknown ? Overlaps<ValueAt<A, Shared>, ValueAt<B, Shared>, Depth> : never
)
  ? false
  : true;

// What an index signature stands for may be missing.
type ValueAt<T, Key extends keyof T> = string extends keyof T ? T[Key] | undefined : T[Key];
