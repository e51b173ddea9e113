/** The built-in generic types that a proposal can be put inside, or taken out of. */
export interface Wrappers<Value, Key> {
  Promise: Promise<Value>;
  PromiseLike: PromiseLike<Value>;
  Set: Set<Value>;
  ReadonlySet: ReadonlySet<Value>;
  Map: Map<Key, Value>;
  ReadonlyMap: ReadonlyMap<Key, Value>;
  Iterable: Iterable<Value>;
  IterableIterator: IterableIterator<Value>;
}
export type WrapperName = keyof Wrappers<unknown, unknown>;

/** `[name, value, key]` if `T` is exactly one of the wrappers, else `never`. */
export type Unwrapped<T, Name extends WrapperName = WrapperName> = Name extends unknown
  ? T extends Wrappers<infer Value, infer Key>[Name]
    ? Wrappers<Value, Key>[Name] extends T
      ? [Name, Value, Key]
      : never
    : never
  : never;
