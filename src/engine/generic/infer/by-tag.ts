import type { AsList, Fill, IsIrregular, List, Repeat, Tail, Take } from '../../../basic/list.js';
import type { Fits, IsFound, IsSame, IsUnion, SkipCheck } from '../../../basic/logic.js';
import type { Opaque, When } from '../../../compiler/hold-back.js';
import type { Cleared, FitsNow, IsSameNow, Pair } from '../../../compiler/now.js';
import type { Kind } from '../../../signature/read.js';
import type { NewSignature, Signature, WithParameters } from '../../../signature/signature.js';
import type { ParameterAt, TagsIn, TagsInLists, WideMembers } from '../../../signature/tag.js';
import type { Applied, EndsInGenericRest, HasGenericRest, PositionsOf } from '../apply/apply.js';
import type { Deciding, IsUndecided } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { Length } from '../combine/sizes.generated.js';
import type { Constant, Proposed } from '../forms/proposal.js';
import type { GenericOf, HasGenerics } from '../isolate/generic-of.js';
import type { AreAllProved, ConstraintsOf } from '../type-parameters/constraints.js';
import type { Noted } from './infer.js';

// `<K extends keyof Map>(tag: K, ...args: Map[K])` is one signature for each tag. Erased, it would give each tag the
// arguments of all, and inference would be slow or find nothing. So the tag itself is put in for `K`.

/** The tags that are named by the signatures `S` of `F`, also beside a type parameter that would swallow them. */
export type TagsNamedBy<F, S, Position extends number> = Opaque<
  TagsIn<S, Position> | (HasGenerics<F> extends true ? HiddenTags<F, S, Position> : never)
>;

// In `Name | keyof Events`, the constraint of `Name` hides the keys. Only a wide parameter can hide any, or a list
// that erases to `never` because its rest parameter takes no other name.
type HiddenTags<F, S, Position extends number> = S extends Signature
  ? [IsFound<S['parameters']>, WideMembers<ParameterAt<S['parameters'], Position>>] extends [true, never]
    ? never
    : TagsInLists<BesideTypeParameters<GenericOf<F, S>>, Position>
  : never;

/** The parameters before the rest one with `never` for each type parameter, which leaves `'a'` of `T | 'a'`. */
export type BesideTypeParameters<G> = G extends Generic
  ? Cleared<When<G, <Scratch>() => PositionsOf<G, never[], Scratch>['fixed']>>
  : never;

/** Whether the parameter at `Index` is the only type parameter, and `Tag` may be its type argument. */
export type IsTypeArgument<G extends Generic, Tag, Index extends number> =
  Pair<G['count'], G['constrained']> extends [1, true]
    ? IsLoneTypeParameter<G, Index> extends true
      ? FitsNow<Tag, PropertyKey & Proposed<ConstraintsOf<G>[0], any[]>, G>
      : StartsOneList<G, Tag, Index>
    : false;

type IsLoneTypeParameter<G extends Generic, Index extends number> = `${Index}` extends keyof Repeat<0, G['length']>
  ? Cleared<When<G, <Scratch>() => IsSameNow<Applied<G, [Scratch]>['parameters'][Index], Scratch, G>>> extends true
    ? AreAllProved<ConstraintsOf<G>>
    : false
  : false;

// Nothing is inferred into `{ [K in keyof Map]: [K, ...Map[K]] }[Tag]`. But it erases to a union of lists, and applied to
// a tag it has just that tag in its place.
type StartsOneList<G extends Generic, Tag, Index extends number> =
  true extends IsUnion<G['erased']['parameters']>
    ? FitsNow<
        Tag,
        G['erased']['parameters'][Index] & PropertyKey & Proposed<ConstraintsOf<G>[0], any[]>,
        G
      > extends true
      ? IsSameNow<Applied<G, [Tag]>['parameters'][Index], Tag, G>
      : false
    : false;

/** The signature for one tag. What erasure has made of the other tags is left out, or each would pay for all. */
export type AppliedToTag<G extends Generic, Tag> =
  // Not written as a reference to `Noted`, or the signature would be named after this alias and hold on to all of `G`.
  WithoutErasedTypes<G> extends (infer Bare extends Generic) | SkipCheck<infer _> ? Noted<Bare, [Tag], [Tag]> : never;

type WithoutErasedTypes<G extends Generic> = true extends HasGenericRest<G> | IsIrregular<G['erased']['parameters']>
  ? WithoutErasedRest<G>
  : Remade<
      G['lone'],
      NewSignature<
        unknown,
        AsList<Fill<G['erased']['parameters'], unknown>>,
        unknown,
        G['erased']['skip'],
        unknown
      >['signature'],
      G['constrained'],
      G['length'],
      G['kind']
    >['generic'];

// `...args: Map[K]` erases to a list for each tag, and the compiler goes through those at every step that mentions `G`.
// They play no part once the tag is known.
export type WithoutErasedRest<G extends Generic> =
  FitsNow<Pair<G['count'], IsUnion<G['erased']['parameters']>>, [1, true], G> extends true
    ? EndsInGenericRest<G> extends true
      ? Remade<
          G['lone'],
          WithParameters<
            G['erased'],
            [...AsList<Take<G['erased']['parameters'], Repeat<0, G['length']>>>, ...unknown[]]
          >,
          G['constrained'],
          G['length'],
          G['kind']
        >['generic']
      : G
    : G;

// An interface, since an alias would hold on to all of `G`.
interface Remade<
  Lone extends object,
  Erased extends Signature,
  Constrained extends boolean,
  Fixed extends Length,
  Of extends Kind,
> {
  generic: Generic<Lone, Erased, 1, Constrained, Fixed, Of>;
}

/** One list for each tag, if the first type parameter is an undecided tag that the rest parameter depends on. */
export type ListsOfOpenTags<G extends Generic, Decided extends List> = ListForEach<
  G,
  OpenTags<G, Decided>,
  Tail<Deciding<Decided, any>>
>;

type OpenTags<G extends Generic, Decided extends List> = false extends
  G['constrained'] | IsUndecided<Decided[0], Decided> | HasGenericRest<G>
  ? never
  : ConstraintsOf<G>[0] extends Constant<infer Tags> | SkipCheck<infer _>
    ? FitsNow<IsTag<Tags>, true, G> extends true
      ? Tags
      : never
    : never;

type ListForEach<G extends Generic, Tag, Others> = Tag extends unknown
  ? Applied<G, [Tag, ...AsList<Others>]>['parameters']
  : never;

// `string & {}` counts, since it stands for the tags that a map lacks.
type IsTag<T> = T extends PropertyKey ? Fits<IsSame<T, string> | IsSame<T, number> | IsSame<T, symbol>, false> : false;
