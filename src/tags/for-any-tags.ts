import type { List } from '../basic/list.js';
import type { AnyFunction, At, IntersectBoxed, SkipCheck } from '../basic/logic.js';
import type { HasThis } from '../signature/function-with.js';
import type { Signature } from '../signature/signature.js';
import type { ParametersByTag } from './parameters-by-tag.js';
import type { BeforeTag, ParameterAt } from './position.js';
import type { ReturnTypeByTag } from './return-type-by-tag.js';
import type { AnyTag } from './tag.js';
import type { TagsOf } from './tags-of.js';

// What waits for `Tag` here is spelt out in users' declaration files. So it refers to public types only.

/** One generic signature that takes any union of the tags of `F`, with arguments that suit every member. */
export type ForAnyTags<F extends AnyFunction, S extends Signature, Position extends number> = ForUnion<
  F,
  Position,
  IntersectBoxed<S extends unknown ? [S['this']] : never>,
  KeepingLiterals<ParameterAt<S['parameters'], Position>>,
  BeforeTag<unknown[], Position>
>;

// Under a constraint of `any` or `unknown`, a tag would be inferred as `string`.
type KeepingLiterals<Tags> = unknown extends Tags ? AnyTag : Tags;

type ForUnion<F extends AnyFunction, Position extends number, This, Tags, Before extends List> =
  HasThis<This> extends true
    ? <const Tag extends Tags>(
        this: This,
        ...args: ListForAnyTags<F, Tag, Position, Before>
      ) => ReturnTypeByTag<F, Tag, Position>
    : <const Tag extends Tags>(...args: ListForAnyTags<F, Tag, Position, Before>) => ReturnTypeByTag<F, Tag, Position>;

// An `Edge` without a name. A tag that is a type parameter needs what each member of its constraint does. With
// a list that nothing fits beside it, a list of the wrong length still shows in the error.
type ListForAnyTags<F extends AnyFunction, Tag, Position extends number, Before extends List> = [
  {
    [Key in Tag | 0 extends unknown ? string : never]: string extends Key
      ? 0 extends 1 & Tag
        ? [...Before, Tag, ...any[]]
        : ListsOfAll<F, Tag, Position, Before> | [never, ...never[]]
      : [...Before, Tag, ...unknown[]] & At<[ListsOfEachTag<F, Position, Before>, Tag]>;
  }['a'],
][0];

// The lists of all members, intersected. They stay whole, since an intersection cannot be spread into a tuple. An
// object is left to its own overload, which checks it for excess properties. `NoInfer` spares a check of cubic cost.
type ListsOfAll<F extends AnyFunction, Tag, Position extends number, Before extends List> = [Tag] extends [object]
  ? never
  : // `One` has to be inferred. In a declaration file, a second type parameter for the union would become `Tag` too.
    (
        [Tag, 0] extends [infer One, 0]
          ? One extends unknown
            ? (args: WithTag<ParametersByTag<F, One, Position>, Before, Tag>) => void
            : never
          : never
      ) extends ((args: infer All extends readonly unknown[]) => void) | SkipCheck<infer _>
    ? All
    : never;

// Not a mapped type, which the compiler spells out wrongly in a declaration file.
type WithTag<Lists, Before extends List, Tag = unknown> = Lists extends readonly [...Before, unknown, ...infer Rest]
  ? [...Before, tag: Tag, ...Rest] &
      (Before extends [] ? unknown : Pick<Lists, Extract<keyof Before, `${number}`> & keyof Lists>)
  : never;

type ListsOfEachTag<F extends AnyFunction, Position extends number, Before extends List> = [
  {
    [Tag in TagsOf<F, Position> & PropertyKey]: WithTag<ParametersByTag<F, Tag, Position>, Before>;
  } & Record<string, WithTag<ParametersByTag<F, string, Position>, Before>>,
][0];
