import type { AllPassed, AsList, Fill, HasHead, Head, List, RestElement, Tail } from '../basic/list.js';
import type { IsSubtype } from '../compiler/subtype.js';
import type { Signature } from './signature.js';

/** The members of `T` that are tags: literals, enum members, unique symbols and template patterns. */
type TagMembers<T> = unknown extends T
  ? never
  : boolean extends T
    ? NarrowMembers<Exclude<T, boolean>>
    : NarrowMembers<T>;

/** The members of `T` that take more than tags, such as `string`. */
export type WideMembers<T> = unknown extends T ? T : UnnamedAmong<T, TagMembers<T>>;

// A brand extends `object`.
type NarrowMembers<T> = T extends object
  ? never
  : T extends PropertyKey | bigint | boolean
    ? IsWide<T> extends true
      ? never
      : T
    : never;

// By subtype, since `number` is assignable to any member of a numeric enum.
type IsWide<T> = string extends T
  ? true
  : symbol extends T
    ? true
    : bigint extends T
      ? true
      : number extends T
        ? IsSubtype<number, T>
        : false;

/** The members of `T` that are one of `Tags`, or fit a pattern among them. */
export type NamedAmong<T, Tags> = T extends Tags ? (IsWideNumber<T> extends true ? never : T) : never;

/** The other members. */
export type UnnamedAmong<T, Tags> = T extends Tags ? (IsWideNumber<T> extends true ? T : never) : T;

type IsWideNumber<T> = T extends number ? IsWide<T> : false;

/** The tags that erased or applied signatures name. */
export type TagsIn<S, Position extends number> = S extends Signature ? TagsInLists<S['parameters'], Position> : never;
export type TagsInLists<Params, Position extends number> = Params extends unknown
  ? TagMembers<ParameterAt<Params, Position>>
  : never;

// Of a union of lists, one that names the tag goes before one that catches all.
export type NarrowedToTag<S, Tag, Position extends number, Named> = S extends Signature
  ? Tag extends (Tag extends Named ? TagsIn<S, Position> : ParameterAt<S['parameters'], Position>)
    ? WithEach<S, [...UpToTag<S['parameters'], Tag, Position>, ...AfterTag<S['parameters'], Position>]>
    : never
  : never;

/** A signature whose rest parameter is a union of lists, as one signature for each. */
export type EachList<S> = S extends Signature ? WithEach<S, S['parameters']> : never;

type WithEach<S extends Signature, Params> = Params extends List
  ? Signature<S['this'], Params, S['returnType'], S['skip'], S['origin']>
  : never;

/** The type of the parameter at `Position`, or `never` if there is none. */
export type ParameterAt<Params, Position extends number> = Params extends List
  ? `${Position}` extends keyof Params
    ? Params[Position]
    : number extends Params['length']
      ? Params[Position]
      : never
  : never;

/** The parameters before the tag, all required. */
export type BeforeTag<Params, Position extends number> = AsList<Split<Params, Position>['before']>;

/** The parameters up to and including the tag, all required, with `Tag` as the tag's type. */
type UpToTag<Params, Tag, Position extends number> = Params extends unknown
  ? [...BeforeTag<Params, Position>, ...AsList<Fill<Split<Params, Position>['tag'], Tag>>]
  : never;

/** The parameters that follow the tag. */
export type AfterTag<Params, Position extends number> = AsList<Split<Params, Position>['after']>;

type Split<Params, Position extends number> =
  SplitAt<Params, Position, []> extends infer Found extends Pieces ? Found : never;

type SplitAt<Params, Position extends number, Before extends List> = Params extends readonly []
  ? never
  : Before['length'] extends Position
    ? Pieces<Before, First<Params>, Tail<Params>>
    : SplitAt<Tail<Params>, Position, [...Before, ...AsList<First<Params>>]>;

interface Pieces<Before = unknown, Tag = unknown, After = unknown> {
  before: Before;
  tag: Tag;
  after: After;
}

type First<Params> = HasHead<Params> extends true ? AllPassed<Head<Params>> : [RestElement<Params>];
