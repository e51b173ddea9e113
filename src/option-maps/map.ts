import type { List } from '../basic/list.js';
import type { At, Fits, IsAny, IsUnion } from '../basic/logic.js';
import type { Seal } from '../compiler/inheriting.js';
import type { Boxed, FitsNow, IsResolved, IsSameNow } from '../compiler/now.js';
import type { AnyKey, AtAnyKey } from '../compiler/staged-type.js';
import type { TooManyOverloads } from '../signature/limit.js';

/** The keys that are written out. `keyof` loses them if there is an index signature. */
export type WrittenKeys<Map> = keyof { [Key in keyof Map as {} extends Record<Key, 0> ? never : Key]: 0 };

// With an index signature, `string` has a form that leaves the other tags for an editor to complete.
type MapTags<Map> = Map extends TooManyOverloads
  ? Map
  : Fits<string, keyof Map> extends true
    ? WrittenKeys<Map> | (string & {}) | number | symbol
    : keyof Map;

/**
 * The constraint of the tag of a `TaggedFunction`, which is `Tag` itself.
 *
 * `Parameters` reads a tag as its constraint, which would look like a call with a union of tags. It gets there by putting
 * in `any` for `Tag`, and the constraint then has a `Seal` among its members. That reduces to `never`, so nobody else sees it.
 */
export type TagIn<Map, Fallback, Tag> = AtAnyKey<{
  [Key in AnyKey<Tag>]:
    | TagsTaken<Map, Fallback>
    | (string extends Key
        ? IsErasedTag<Tag> extends true
          ? SealAmongSeveral<TagsTaken<Map, Fallback>, Tag>
          : never
        : never);
}>;

// One tag cannot be taken for a union. Nor would distributing drop a `Seal` beside it.
type SealAmongSeveral<Tags, Known> = IsSameNow<IsUnion<Tags>, false, Known> extends true ? never : Seal;

// A map that is a type parameter has plain `keyof`, which is what an error then shows.
type TagsTaken<Map, Fallback> = [
  | (IsResolved<Map, Boxed<Fallback>> extends true ? MapTags<Map> : keyof Map)
  | ([Fallback] extends [never] ? never : string & {}),
][0];

/**
 * Whether `Tag` stands for whichever tag: it is `any`, or the erased constraint. Distributing drops the `Seal` of that,
 * given two other members. The `[]` is there to be the second.
 */
export type IsErasedTag<Tag, Members = Tag | []> =
  IsAny<Tag> extends true
    ? true
    : [Members] extends [(Members extends unknown ? Members : never) | infer Dropped]
      ? Fits<Dropped, never>
      : false;

// `Map[Tag]`, as it is written by hand. An optional entry may be missing.
export type ListAt<Of extends [any, any], Known> =
  FitsNow<At<Of>, List, Known> extends true ? At<Of> : NonNullable<At<Of>>;
