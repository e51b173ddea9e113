/**
 * Gives a `TaggedFunction` a return type for each tag. Tags that `Returns` lacks return `Otherwise`.
 *
 * Without this wrapper an object type is simply the return type of every tag.
 *
 * @example
 * ```ts
 * import type { PerTag, TaggedFunction } from 'ts-overloads';
 *
 * interface Queries {
 *   count: [];
 *   name: [id: number];
 * }
 * declare const query: TaggedFunction<Queries, PerTag<{ count: number; name: string }>>;
 *
 * const name = query('name', 7);
 * //=> string
 * ```
 */
export interface PerTag<Returns extends object, Otherwise = unknown> {
  'ts-overloads:per-tag': [Returns, Otherwise];
}
