import type { List, Picked, Repeat } from '../../../basic/list.js';
import type { SkipCheck } from '../../../basic/logic.js';
import type { When } from '../../../compiler/hold-back.js';
import type { Members } from '../../../compiler/inheriting.js';
import type { Cleared, DropNow } from '../../../compiler/now.js';
import type { Signature } from '../../../signature/signature.js';
import type { Generic, Positions } from '../combine/generic.js';
import type { Twice } from '../combine/sets.js';
import type { IsFlattened, IsGenericRest, Restored } from './restore-parameters.js';
import type { CallReaders, ConstructReaders, StandIns } from './stand-ins.generated.js';
import type { Arbitrary, NoneDecided, OrFrom } from './type-arguments.js';

/**
 * The signature with these type arguments, which may be type parameters themselves. Constraints are not checked.
 *
 * 1. Combine it with a stand-in, whose type parameters take the place of its own.
 * 2. Read the result, which erases those to their constraints.
 * 3. Restore the parameter list, while those constraints are still generic.
 * 4. Erase the scratch type parameter, which turns each constraint into its type argument.
 *
 *     <T>(item: T) => T[]   and   [Date]   gives   (item: Date) => Date[]
 */
export type Applied<G extends Generic, TypeArgs extends List> =
  When<G, <Scratch>() => Restore<G['erased'], PositionsOf<G, TypeArgs, Scratch>>> extends
    (() => infer Result extends Signature<unknown, any>) | SkipCheck<infer _>
    ? Result
    : never;

/** The signature for all type arguments at once, for as long as `Scratch` is generic. */
export type ForAll<G extends Generic, Scratch> = Applied<G, Arbitrary<NoneDecided<G>, Scratch>>;

/** Whether its rest parameter is generic itself: `...args: Args` or `[...Args, Date]`, but not `...items: Item[]`. */
export type HasGenericRest<G extends Generic> = Cleared<
  When<G, <Scratch>() => IsFlattened<PositionsOf<G, unknown[], Scratch>>>
>;

/** Whether, besides, nothing follows it. */
export type EndsInGenericRest<G extends Generic> = Cleared<
  When<G, <Scratch>() => IsGenericRest<PositionsOf<G, unknown[], Scratch>>>
>;

/** Steps 1 and 2. */
export type PositionsOf<G extends Generic, TypeArgs extends List, Scratch> = Readers<
  When<G, Members<Twice<StandIns<TypeArgs, Scratch, G['constrained']>[G['count']]> | G['lone']>>
>[G['kind']][G['length']];

interface Readers<F> {
  call: CallReaders<F>;
  construct: ConstructReaders<F>;
}

type Restore<Erased extends Signature, Found extends Positions> = Eagerly<
  Found['this'],
  Restored<Erased['parameters'], Found>,
  Found['returnType'],
  Erased['skip']
>;

// With another alias among its type arguments, the compiler would put off `Signature<…>` until after step 4.
type Eagerly<This, Params, Return, Skip extends object> = Unboxing<This, [Params], Return, Skip>;
type Unboxing<This, Params extends [any], Return, Skip extends object> = Signature<This, Params[0], Return, Skip>;

/**
 * A part of the signature, with `infer` parameters for its type arguments. `Part` is `'whole'` or a `Range`.
 *
 *     <T>(items: T[]) => T   and   [infer A]   gives   (call: (items: A[]) => void) => void
 */
export type Template<G extends Generic, TypeArgs extends List, Part> = Part extends Range
  ? Arguments<
      [
        DropNow<
          InRange<
            Applied<G, Part['known'] extends List ? OrFrom<Part['known'], TypeArgs> : TypeArgs>['parameters'],
            G,
            Part['rest']
          >,
          Part['skipped'],
          G
        >,
      ]
    >
  : Whole<Applied<G, TypeArgs>>;

/** The parameters after as many as `Skipped` is long, with or without the rest parameter. */
export interface Range<Skipped extends List = List, Rest extends boolean = boolean, Known = unknown> {
  skipped: Skipped;
  rest: Rest;
  /** What an earlier pass has decided, if there was one. */
  known: Known;
}
type InRange<Params extends List, G extends Generic, Rest> = Rest extends true
  ? Params
  : Picked<Repeat<0, G['length']>, Params>;

export type Whole<S extends Signature> = [S['this'], S['parameters'], S['returnType']];

/** Parameters, since those are matched one by one as in a call. Of a callback, to undo their contravariance. */
type Arguments<Args extends [any]> = (call: (...args: Args[0]) => void) => void;
