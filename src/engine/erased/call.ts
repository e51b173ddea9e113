import type { List } from '../../basic/list.js';
import type { Opaque } from '../../compiler/hold-back.js';
import type { Check, Signature } from '../../signature/signature.js';
import type { EachList, NarrowedToTag, TagsIn } from '../../signature/tag.js';
import type { Narrowest, WrittenList } from '../../signature/written.js';

// The answers of `ts-overloads/plain` to the questions in ../generic/call.ts. A type parameter reads as its constraint.

export type ForCall<_F, S extends Signature, _Args extends List, _How extends Check = 'checked'> = S;
export type ForPartialCall<
  _F,
  S extends Signature,
  _Args extends List,
  _How extends Check = 'checked',
  _Skipped extends List = [],
> = S;
export type Progress<_F, _S extends Signature, _Applied extends Signature> = 'decided';

export type Prepared<_F, _S extends Signature, _Known> = true;

export type TypedFor<_F, _S extends Signature, Args extends WrittenList, _By = 'context'> = Narrowest<Args>;

export type ForTag<_F, S extends Signature, Tag, Position extends number> = Tag extends unknown
  ? NarrowedToTag<EachList<S>, Tag, Position, TagsIn<S, Position>>
  : never;

export type TagsNamedBy<_F, S, Position extends number> = Opaque<TagsIn<S, Position>>;
