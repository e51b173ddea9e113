import type { TagsNamedBy } from '#engine/call.js';
import type { IsGeneric } from '#engine/classify.js';
import type { ExtendedRewrite, Kept } from '#engine/overload.js';
import type { Repeat } from '../basic/list.js';
import type { AnyFunction, IsUnion, OwnProperties } from '../basic/logic.js';
import type { Next } from '../basic/next.generated.js';
import type { Edge, Until } from '../compiler/edge.js';
import type { DropNow, FitsNow, TakeNow } from '../compiler/now.js';
import type { Reading } from '../order/reading.js';
import type { TooMany } from '../signature/limit.js';
import type { Rebuild } from '../signature/rebuild.js';
import type { FunctionNow, Rewrite } from '../signature/rewrite.js';
import type { Signature, Signatures } from '../signature/signature.js';
import type { ParameterAt, WideMembers } from '../signature/tag.js';
import type { KnownTags } from './for-tag.js';
import type { ForAnyTags, ForOtherCommands, TagConstraint } from './strict-signatures.js';

/**
 * The same function, but a known tag with the wrong arguments is an error and no longer falls through to the
 * catch-all. A union of tags needs arguments that suit every member.
 *
 * It takes a cast to apply. Generic overloads stay generic. Where the first argument is a command and a later one the tag,
 * each command reserves only its own tags.
 *
 * @example
 * ```ts
 * import type { StrictTags } from 'ts-overloads';
 *
 * interface Send {
 *   (tag: 'move', x: number, y: number): void;
 *   (tag: 'say', text: string): boolean;
 *   (tag: string, payload?: unknown): null;
 * }
 * declare const send: StrictTags<Send>;
 *
 * send('say', 'hello');
 * send('jump');
 * // @ts-expect-error 'say' needs its text.
 * send('say');
 * ```
 */
export type StrictTags<F extends AnyFunction, Position extends number = 0> = Edge<
  F,
  { exact: Strictly<F, Position>; usual: F }
> &
  // An intersection keeps its name. Spelt out, the checks would fill a hover.
  Until<Strictly<F, Position>, unknown, unknown>;

type Strictly<F extends AnyFunction, Position extends number> = F extends Reading<F>['limit']
  ? WithKnownTags<F, Position, KnownTags<F, Position>>
  : TooMany<F>;

// The result has the overloads, of which some get a type parameter for the tag so that they can refuse one. Then comes
// one signature for a union of tags.
type WithKnownTags<F extends AnyFunction, Position extends number, Known> = [Known] extends [never]
  ? F
  : Rebuild<
      EachStrict<F, Reading<F>['toRebuild'], Position, Known>,
      ForOtherCommands<F, Reading<F>['declared'][number], Position> &
        ForAnyTags<F, Reading<F>['declared'][number], Position> &
        OwnProperties<F>
    >;

type EachStrict<F, All extends Signatures, Position extends number, Known> = {
  [K in keyof All]: Strict<F, All[K], Position, Known, TagsNamedBy<F, All[K], Position>>;
};

type Strict<F, S extends Signature, Position extends number, Known, Own> = Checking<
  F,
  S,
  Position,
  FallingTo<NonNullable<WideMembers<ParameterAt<S['parameters'], Position>>>, Known, Own>,
  // One literal takes no union, and without the check the editor still completes it.
  IsUnion<ParameterAt<S['parameters'], Position>> extends false ? never : IsGeneric<F, S> extends true ? Own : never
>;

type FallingTo<Wide, Known, Own> = [Wide] extends [never] ? never : Extract<Exclude<Known, Own>, Wide>;

// `Refused` has the tags of other overloads that would fall through to this one. `Alone` has the tags of a generic
// overload, which would take a union of them with the arguments of any one.
type Checking<F, S extends Signature, Position extends number, Refused, Alone> = [Refused | Alone] extends [never]
  ? Kept<F, S>
  : ExtendedRewrite<
      F,
      S,
      CheckingTag<Position, Refused, Alone>,
      TagConstraint<ParameterAt<S['parameters'], Position>, S>
    >;

interface CheckingTag<Position extends number, Refused, Alone> extends Rewrite {
  result: FunctionNow<
    Signature<
      this['source']['this'],
      WithCheck<this['source'], Position, OwnTagOnly<this['extra'], Refused, Alone>>,
      this['source']['returnType']
    >
  >;
}

// This is `Until`, written out: users' declaration files spell it out, and could not name that alias. A tag that is
// a type parameter has to pass for each member of its constraint.
type OwnTagOnly<Tag, Refused, Alone> = [
  {
    [Key in Tag | 0 extends unknown ? string : never]: string extends Key
      ? [
          Extract<Tag, Refused> | (Tag[] extends (Tag extends Alone ? Tag[] : never) ? never : Extract<Tag, Alone>),
        ] extends [never]
        ? unknown
        : Tag & { 'a known tag needs its own arguments': never }
      : Tag & [never, unknown][Tag extends Refused ? 0 : 1];
  }['a'],
][0];

type WithCheck<S extends Signature<unknown, any>, Position extends number, Check> = Spliced<
  [WithCheckAt<UpTo<S, Position>, `${Position}`, Check>],
  [DropNow<S['parameters'], Repeat<0, Next[Position]>, S>]
>;
type Spliced<Start extends [any], End extends [any]> = [...Start[0], ...End[0]];

// An `any` would swallow the check.
type WithCheckAt<Params, Key, Check> = {
  [K in keyof Params]: K extends Key
    ? (FitsNow<unknown, Params[K], Params> extends true ? unknown : Params[K]) & Check
    : Params[K];
};

type UpTo<S extends Signature<unknown, any>, Position extends number> = TakeNow<
  S['parameters'],
  Repeat<0, Next[Position]>,
  S
>;
