import type { List } from '../../core/list.js';
import type { AnyFunction, IsAny } from '../../core/logic.js';

/**
 * What a type parameter may have been inferred as: the arguments and their parts, three levels down. Each is in a
 * box, so that a union stays whole and a wide part does not swallow a narrow one.
 */
export type PartsOfArguments<Args extends List> =
  | [Args]
  | { [K in keyof Args]: Parts<Args[K], [0, 0, 0]> | LookedUp<Args[K], Args[number]> | Wrapped<Args[K]> }[number];

// `any` would pass every proof.
type Parts<T, Levels> =
  IsAny<T> extends true ? never : [T] | (Levels extends [0, ...infer Below] ? InnerParts<T, Below> : never);

type InnerParts<T, Levels> = T extends List
  ? Parts<T[number], Levels> | PartsOfMembers<T, keyof T & `${number}`, Levels>
  : T extends (...args: infer Params extends List) => infer Return
    ? Parts<Return, Levels> | Parts<Params, [0]>
    : T extends object
      ? ObjectParts<T, Levels>
      : never;

type ObjectParts<T, Levels> =
  T extends PromiseLike<infer Value>
    ? Parts<Value, Levels>
    : T extends Iterable<infer Element>
      ? Parts<Element, Levels>
      : [keyof T] | PropertyParts<T, Levels>;

// Going on through the methods and properties of an interface or a class could lead to thousands of types.
type PropertyParts<T, Levels> =
  T extends Record<string, unknown>
    ? Parts<T[keyof T], []> | PartsOfMembers<T, keyof T, Levels>
    : PartsOfMembers<T, DataKeys<T, keyof T>, []>;

type DataKeys<T, Key extends keyof T> = Key extends unknown ? (T[Key] extends AnyFunction ? never : Key) : never;

// Erasure turns `T | T[]` and `T | Promise<T>` into plain `unknown`, so these are not found inside the erased type.
type Wrapped<T> = unknown extends T ? never : [T[]] | [Promise<T>];

// What one argument holds under a key that is another argument.
type LookedUp<T, Key> = T extends object ? Parts<T[Extract<Key, keyof T>], [0]> : never;

type PartsOfMembers<T, Key extends keyof T, Levels> = Key extends unknown ? Parts<T[Key], Levels> : never;
