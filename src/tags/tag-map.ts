import type { TagsNamedBy } from '#engine/call.js';
import type { HasGenerics } from '#engine/classify.js';
import type { HasHead, List, Tail } from '../basic/list.js';
import type { Fits, IntersectBoxed, IsUnion, Lookup } from '../basic/logic.js';
import type { FitsNow, IsResolved } from '../compiler/now.js';
import type { Declarations } from '../order/reading.js';
import type { ArgumentsOf } from '../signature/function-with.js';
import type { TooMany } from '../signature/limit.js';
import type { Signature } from '../signature/signature.js';
import type { AfterTag } from '../signature/tag.js';
import type { EachList, TagsIn } from '../signature/tag.js';
import type { EachServing, WithoutFallbacks } from './for-tag.js';

/** What a map can hold for a signature that serves a tag. */
interface Contents<S extends Signature, Args> {
  arguments: Args;
  listenerArguments: ListenerArguments<Args>;
  result: S['returnType'];
}

// The listener is the first function after the tag. `Function` says nothing of its parameters.
type ListenerArguments<Args> = Args extends List
  ? [ArgumentsOf<Args[0]>] extends [never]
    ? true extends IsUntypedFunction<Args[0]>
      ? any[]
      : HasHead<Args> extends true
        ? ListenerArguments<Tail<Args>>
        : never
    : ArgumentsOf<Args[0]>
  : never;

type IsUntypedFunction<T> = T extends Untyped ? Fits<Untyped, T> : false;

type Untyped = typeof Function.prototype;

/** What may wait in a map from `F`: its keys, or its entries, which are worked out only if a parameter waits. */
export type EntriesIfWaiting<F, Map> =
  IsResolved<Map, F> extends false
    ? Map
    : F extends Declarations<F>['limit']
      ? IsResolved<Declarations<F>['declared'][number]['parameters'][number], F> extends true
        ? never
        : Map[keyof Map]
      : never;

/**
 * A map from each tag of `F`. One pass over the signatures builds it, since equal keys merge into a union.
 *
 * `SignaturesForTag` cannot build it, since that takes a pass for each tag. Nor can this replace that: it has no key for a
 * catch-all, and `true` and `'true'` would share one. Both use `ForTag` and `WithoutFallbacks`, so they agree.
 */
export type TagMap<
  F,
  Position extends number,
  Content extends keyof Contents<Signature, unknown>,
> = F extends Declarations<F>['limit']
  ? HasGenerics<F> extends true
    ? {
        [One in EachTag<F, Declarations<F>['declared'][number], Position> as AsKey<TagOfPair<One>>]: Entry<
          EachServing<F, WithoutFallbacks<F, SignatureOfPair<One>, TagOfPair<One>, Position>, TagOfPair<One>, Position>,
          Position,
          Content
        >;
      }
    : {
        [S in EachList<Declarations<F>['declared'][number]> as AsKey<TagsIn<S, Position>>]: Entry<
          true extends IsUnion<S> ? WithoutFallbacks<F, S, SharedTags<S, Position>, Position> : S,
          Position,
          Content
        >;
      }
  : TooMany<F>;

// A generic signature gives each of its tags other arguments. An entry is worked out only when it is asked for.
type EachTag<F, S, Position extends number> = S extends Signature ? Pairs<S, TagsNamedBy<F, S, Position>> : never;
type Pairs<S extends Signature, Tag> = Tag extends unknown ? Tagged<S, Tag> : never;
interface Tagged<S extends Signature, Tag> {
  signature: S;
  tag: Tag;
}

// Not conditional types, which would go through the whole signature again for each tag.
type TagOfPair<One> = Lookup<One & {}, 'tag'>;
type SignatureOfPair<One> = Lookup<One & {}, 'signature'>;
type SharedTags<S, Position extends number> = IntersectBoxed<S extends unknown ? [TagsIn<S, Position>] : never>;

type AsKey<Tag> = Tag extends PropertyKey ? Tag : `${Tag & (boolean | bigint)}`;

type Entry<S, Position extends number, Content extends keyof Contents<Signature, unknown>> = S extends Signature
  ? Contents<S, AfterTag<S['parameters'], Position>>[Content]
  : never;

/**
 * What the compiler is told of a map while it waits for a type argument, so that an entry can be a rest parameter.
 * With `any`, checking this does not work out every entry.
 */
export type AnyMap<Source> = [Source] extends [infer _Known] ? Record<PropertyKey, any> : never;

/** Whether `F` is known and has a key in its maps for every value of `Tag`, which may be a type parameter. */
export type IsKeyOfTags<F, Tag, Position extends number, Known> =
  IsResolved<F, Known> extends true ? FitsNow<Tag, keyof TagMap<F, Position, 'result'>, Known> : false;
