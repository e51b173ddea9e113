import type { FunctionOf } from '../core/function-of.js';
import type { HasThis } from '../core/function-with.js';
import type { TooMany, WithinLimit } from '../core/limit.js';
import type { List, Replace } from '../core/list.js';
import type { AnyFunction, IsFound } from '../core/logic.js';
import type { OwnProperties } from '../core/properties.js';
import type { SignaturesOf } from '../core/read.js';
import type { Rebuild } from '../core/rebuild.js';
import type { Signature, Signatures } from '../core/signature.js';
import type { InSafeOrder } from '../resolve/safe-order.js';
import type { ForAnyTags } from './for-any-tags.js';
import type { AfterTag, ParameterAt, UpToTag } from './position.js';
import type { TagMembers, TagsIn, WideMembers } from './tag.js';

/**
 * The same function, but a known tag with the wrong arguments is an error and no longer falls through to the
 * catch-all. A union of tags needs arguments that suit every member.
 *
 * It takes a cast to apply. The type parameters of its overloads read as their constraints.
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
export type StrictTags<F extends AnyFunction, Position extends number = 0> =
  F extends WithinLimit<F>
    ? [TagsIn<SignaturesOf<F>[number], Position>] extends [never]
      ? F
      : WithOverloads<F, Position, ForAnyTags<F, SignaturesOf<F>[number], Position> & OwnProperties<F>>
    : TooMany<F>;

// The result has the overloads, of which the catch-alls are made generic so that they can refuse a known tag. Then
// comes one signature for a union of tags.
type WithOverloads<F, Position extends number, Last> =
  false extends true
    ? Last
    : Rebuild<EachStrict<F, InSafeOrder<SignaturesOf<F>>, Position, TagsIn<SignaturesOf<F>[number], Position>>, Last>;

type EachStrict<F, All extends Signatures, Position extends number, Known> = {
  [K in keyof All]: Strict<F, All[K], Position, Known, ParameterAt<All[K]['parameters'], Position>>;
};

type Strict<F, S extends Signature, Position extends number, Known, Parameter> =
  IsFound<NonNullable<WideMembers<Parameter>>> extends true
    ? Refusing<F, S, Position, Parameter, Extract<Exclude<Known, TagMembers<Parameter>>, Parameter>>
    : FunctionOf<F, S>;

// An overload that takes no known tag, such as one for an options object, stays as it is.
type Refusing<F, S extends Signature, Position extends number, Parameter, Refused> =
  IsFound<Refused> extends true ? CatchAll<S, Position, Parameter, Refused> : FunctionOf<F, S>;

type CatchAll<S extends Signature, Position extends number, Parameter, Refused> =
  HasThis<S['this']> extends true
    ? <const Tag extends Parameter>(
        this: S['this'],
        ...args: WithTag<S['parameters'], Position, Exclude<Tag, Refused>>
      ) => S['returnType']
    : <const Tag extends Parameter>(
        ...args: WithTag<S['parameters'], Position, Exclude<Tag, Refused>>
      ) => S['returnType'];

type WithTag<Params extends List, Position extends number, Tag> = `${Position}` extends keyof Params
  ? Replace<Params, `${Position}`, Tag>
  : [...UpToTag<Params, Tag, Position>, ...AfterTag<Params, Position>];
