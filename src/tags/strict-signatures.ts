import type { TagsNamedBy } from '#engine/call.js';
import type { Assumed } from '#engine/overload.js';
import type { AsList, List, Tail } from '../basic/list.js';
import type { AnyFunction, At, Fits, IntersectBoxed } from '../basic/logic.js';
import type { Opaque } from '../compiler/hold-back.js';
import type { FitsNow, Pair } from '../compiler/now.js';
import type { OptionArgs } from '../option-maps/option-args.js';
import type { HasThis } from '../signature/function-with.js';
import type { DeclaresThis, Signature } from '../signature/signature.js';
import type { AfterTag, BeforeTag, ParameterAt, TagsIn, WideMembers } from '../signature/tag.js';
import type { ParametersByTag } from './parameters-by-tag.js';
import type { ReturnTypeByTag } from './return-type-by-tag.js';
import type { TagsOf } from './tags-of.js';

// What waits for `Tag` here is spelt out in users' declaration files. So it refers to public types only.

/** One generic signature that takes any union of the tags of `F`, with arguments that suit every member. */
export type ForAnyTags<F extends AnyFunction, S extends Signature, Position extends number> = ForUnion<
  F,
  Position,
  IntersectBoxed<S extends unknown ? [S['this']] : never>,
  TagConstraint<ParameterAt<S['parameters'], Position>, S['skip']>,
  BeforeTag<unknown[], Position>
>;

type ForUnion<F extends AnyFunction, Position extends number, This, Tags, Before extends List> =
  HasThis<This> extends true
    ? <const Tag extends Tags>(
        this: This,
        ...args: ListForAnyTags<F, Tag, Position, Before>
      ) => ReturnTypeByTag<F, Tag, Position>
    : <const Tag extends Tags>(...args: ListForAnyTags<F, Tag, Position, Before>) => ReturnTypeByTag<F, Tag, Position>;

// This is `Until`, written out: a declaration file would repeat the arguments of that alias, and could not name it.
// - `any` is what the compiler puts in to compare signatures. The overloads before this one answer for that.
// - With a list that nothing fits beside them, lists of the wrong length still show in the error. That list has
//   objects, since a `never` is widened wherever this signature is erased.
// - A tag that is a type parameter needs what each member of its constraint does.
type ListForAnyTags<F extends AnyFunction, Tag, Position extends number, Before extends List> = [
  {
    [Key in Tag | 0 extends unknown ? string : never]: string extends Key
      ? 0 extends 1 & Tag
        ? [never, ...never[]]
        : ListsOfAll<F, Tag, Position, Before> | [{ 'a known tag needs its own arguments': never }, { tag: never }]
      : [...Before, Tag, ...unknown[]] & At<[ListsOfEachTag<F, Position, Before>, Tag]>;
  }['a'],
][0];

// Only `Before` is mapped, which is known. A declaration file would spell out a mapped `Lists` wrongly.
type WithTag<Lists, Before extends List, Tag = unknown> = Lists extends readonly [...Before, unknown, ...infer Rest]
  ? [...{ [K in keyof Before]: Lists[K & keyof Lists] }, tag: Tag, ...Rest]
  : never;

type ListsOfEachTag<F extends AnyFunction, Position extends number, Before extends List> = [
  {
    [Tag in TagsOf<F, Position> & PropertyKey]: WithTag<ParametersByTag<F, Tag, Position>, Before>;
  } & Record<string, WithTag<ParametersByTag<F, string, Position>, Before>> &
    Record<number | symbol, never>,
][0];

// The lists that suit all members. An object is left to its own overload, which checks it for excess properties.
type ListsOfAll<F extends AnyFunction, Tag, Position extends number, Before extends List> = [Tag] extends [object]
  ? never
  : {
        [One in Keyed<Tag> as One['key']]: WithTag<ParametersByTag<F, One['tag'], Position>, Before, Tag>;
      } extends infer Lists extends Record<PropertyKey, List>
    ? Exclude<OptionArgs<Lists, keyof Lists>, [never, ...unknown[]]>
    : never;

// Each member, with a key for it. `One` has to be inferred: a declaration file would put the union in for `Tag`.
type Keyed<Tag> = [Tag, 0] extends [infer One, 0]
  ? One extends PropertyKey
    ? { tag: One; key: One }
    : { tag: One; key: One extends boolean | bigint ? `${One}` : 'ts-overloads:other' }
  : never;

/** A constraint that everything fits, and under which a literal stays one. `Opaque` keeps its name out of declaration files. */
type AnyTag = Opaque<string | number | bigint | boolean | symbol | {} | null | undefined | void>;

/**
 * The constraint for a type parameter that infers the argument for `Parameter`, and keeps it a literal. Where
 * `PropertyKey` will do, the engine can find it again when that signature is rewritten.
 */
export type TagConstraint<Parameter, Known> =
  Pair<FitsNow<unknown, Parameter, Known>, FitsNow<Parameter, PropertyKey, Known>> extends [false, true]
    ? PropertyKey
    : AnyTag;

/**
 * Where the first argument is a command and a later one the tag: the catch-alls again, for a tag that only other
 * commands reserve.
 *
 *     (command: 'event', name: 'login', params: object)   leaves   ('config', 'login')   to   (command: string, name: string)
 */
export type ForOtherCommands<F, S extends Signature, Position extends number> = Position extends 0
  ? unknown
  : [TagsIn<S, 0>] extends [never]
    ? unknown
    : IntersectBoxed<EachCatchAll<F, S, Position, Reservations<F, S, Position>>>;

// An overload whose first parameter is no command reserves its tags for all.
type Reservations<F, S, Position extends number> = S extends Signature
  ? [WideMembers<S['parameters'][0]>] extends [never]
    ? [S['parameters'][0], TagsNamedBy<F, S, Position>]
    : [unknown, TagsNamedBy<F, S, Position>]
  : never;

type EachCatchAll<F, S, Position extends number, Reserved> = S extends Signature
  ? true extends Fits<WideMembers<ParameterAt<S['parameters'], Position>>, never> | DeclaresThis<S>
    ? never
    : [UnlessReserved<Assumed<F, S>['parameters'], Assumed<F, S>['returnType'], Position, Reserved>]
  : never;

type UnlessReserved<Params extends List, Return, Position extends number, Reserved> = [
  <const Command extends Params[0], const Tag extends Params[Position]>(
    ...args: [
      command: Command,
      ...AsList<Tail<BeforeTag<Params, Position>>>,
      tag: Tag &
        ([
          Reserved extends [infer Owner, infer Owned]
            ? [Command & Owner] extends [never]
              ? never
              : Extract<Tag, Owned>
            : never,
        ] extends [never]
          ? unknown
          : never),
      ...AfterTag<Params, Position>,
    ]
  ) => Return,
][0];
