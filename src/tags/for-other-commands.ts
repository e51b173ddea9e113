import type { Assumed } from '#engine/overload.js';
import type { AsList, List, Tail } from '../basic/list.js';
import type { Fits, IntersectBoxed } from '../basic/logic.js';
import type { DeclaresThis, Signature } from '../signature/signature.js';
import type { AfterTag, BeforeTag, ParameterAt } from './position.js';
import type { TagsIn, TagsNamedBy, WideMembers } from './tag.js';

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
