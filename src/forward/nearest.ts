import type { ForPartialCall, TypedFor } from '#engine/call.js';
import type { IsGeneric } from '#engine/classify.js';
import type { AsList, Fill, List, Picked, Replace } from '../basic/list.js';
import type { IsFound, IsUnion, OrElse } from '../basic/logic.js';
import type { Next } from '../basic/next.generated.js';
import type { TakeNow } from '../compiler/list-now.js';
import type { FitsNow, IsResolved } from '../compiler/now.js';
import type { Attempt, Extent, Failed, HasRoom } from '../resolve/attempt.js';
import type { Remaining } from '../signature/remaining.js';
import type { ParametersOf, Signature, Signatures, WithParameters } from '../signature/signature.js';
import type { WrittenList } from '../signature/written.js';

/**
 * For a refused call, the overload to report it against: the first of those that take the most leading arguments.
 * It is `Failed` if none has the right number of parameters.
 *
 *     { (id: number, as: 'a'): 1; (name: string, as: 'a'): 2 }   and   ['x', 'typo']   gives   the second
 */
export type Nearest<
  F,
  All extends Signatures,
  Args extends WrittenList,
  How extends Extent,
  Index extends number = 0,
  Best extends Attempt = Failed,
  Most = [],
> = Index extends All['length']
  ? Best
  : HasRoom<All[Index], Args, How> extends false
    ? Nearest<F, All, Args, How, Next[Index], Best, Most>
    : LongestStartTaken<F, All[Index], TypedFor<F, All[Index], Args>> extends infer Start extends List
      ? [0, ...Fill<Start, 0>] extends [...AsList<Most>, 0, ...0[]]
        ? Nearest<
            F,
            All,
            Args,
            How,
            Next[Index],
            Shown<F, All[Index], TypedFor<F, All[Index], Args>, Start>,
            [0, ...Fill<Start, 0>]
          >
        : Nearest<F, All, Args, How, Next[Index], Best, Most>
      : never;

type LongestStartTaken<F, S extends Signature, Types, Start extends List = []> = Types extends readonly [
  infer First,
  ...infer Later,
]
  ? TakesStart<F, S, [...Start, First]> extends true
    ? LongestStartTaken<F, S, Later, [...Start, First]>
    : Start
  : Start;

type TakesStart<
  F,
  S extends Signature,
  Start extends List,
  Test = IsFound<Remaining<ParametersOf<ForPartialCall<F, S, Start>>, Start>>,
> =
  IsResolved<Test, S> extends true
    ? Test
    : FitsNow<Start, TakeNow<ParametersOf<ForPartialCall<F, S, Start, 'unchecked'>>, Start, S>, S>;

// If it takes each start of the arguments but not the whole, the last is blamed.
type Shown<F, S extends Signature, Types extends List, Start extends List> = Start extends [...infer Earlier, unknown]
  ? Start['length'] extends Types['length']
    ? After<F, S, Types, Earlier>
    : After<F, S, Types, Start>
  : After<F, S, Types, Start>;

// A generic one is applied to the arguments that it takes, so that the error says what the next one should have been.
// A union of lists is narrowed to those that take them, since each argument is checked by itself.
type After<F, S extends Signature, Types extends List, Start extends List> =
  ForPartialCall<F, S, Start, 'unchecked'> extends infer Applied extends Signature
    ? Attempt<
        0,
        true extends IsGeneric<F, S> | FitsNow<true, IsUnion<S['parameters']>, S>
          ? Refusing<WithParameters<Applied, ListsTaking<Applied['parameters'], Start, S>>, Types, Start['length']>
          : S,
        Types
      >
    : never;

// Where a constraint is hidden, the parameter would take the argument that the overload refuses.
type Refusing<S extends Signature, Types extends List, Index extends number> = `${Index}` extends keyof Types
  ? FitsNow<Types[Index], S['parameters'][Index], S> extends true
    ? Signature<S['this'], AsList<Replace<Picked<Types, S['parameters']>, `${Index}`, never>>, S['returnType']>
    : S
  : S;

export type ListsTaking<Params, Types extends List, Known> =
  FitsNow<IsUnion<Params>, true, Known> extends true
    ? OrElse<
        Params extends unknown
          ? FitsNow<Types, TakeNow<Params, Types, Known>, Known> extends true
            ? Params
            : never
          : never,
        Params
      >
    : Params;
