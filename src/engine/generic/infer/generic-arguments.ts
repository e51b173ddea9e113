import type { AsList, List, Replace } from '../../../basic/list.js';
import type { AnyFunction, IsAny, IsFound, IsUnion } from '../../../basic/logic.js';
import type { Next } from '../../../basic/next.generated.js';
import type { FitsNow, IsResolved } from '../../../compiler/now.js';
import type { ReadAll } from '../../../signature/read.js';
import type { Signature } from '../../../signature/signature.js';
import type { Range } from '../apply/apply.js';
import type { Generic } from '../combine/generic.js';
import type { GenericOf, HasGenerics } from '../isolate/generic-of.js';
import type { Inferred } from './infer.js';

/**
 * The arguments, with each generic function applied to what its parameter will pass it, from left to right. A call
 * does that. Inference alone would erase it, so that `map(rows, identity)` gave `unknown[]`.
 *
 *     [Date[], <V>(value: V) => V]   for   map   gives   [Date[], (value: Date) => Date]
 */
export type WithGenericsApplied<G extends Generic, Args extends List, Where extends Range> =
  FitsNow<true, FlagsFor<Args>[number], Args> extends true
    ? AsList<FromLeft<G, Args, Where, AsList<Blanked<Args>>>>
    : Args;

type FlagsFor<Args> = { [K in keyof Args]: IsLoneGeneric<Args[K], Args> };
type IsLoneGeneric<T, Known> =
  FitsNow<T, AnyFunction, Known> extends false
    ? false
    : IsResolved<T, Known> extends false
      ? false
      : HasGenerics<T> extends true
        ? [IsUnion<T>, ReadAll<T, 'call'>['length']] extends [false, 1]
          ? true
          : false
        : false;
// Nothing is inferred from `never` for a parameter that is a function.
type Blanked<Args> = { [K in keyof Args]: IsLoneGeneric<Args[K], Args> extends true ? never : Args[K] };

type FromLeft<
  G extends Generic,
  Args extends List,
  Where extends Range,
  Done extends List,
  Index extends number = 0,
> = `${Index}` extends keyof Args
  ? FromLeft<
      G,
      Args,
      Where,
      IsLoneGeneric<Args[Index], Args> extends true
        ? AsList<
            Replace<
              Done,
              `${Index}`,
              AppliedInContext<Args[Index], NonNullable<Inferred<G, Done, Where>['parameters'][Index]>>
            >
          >
        : Done,
      Next[Index]
    >
  : Done;

type AppliedInContext<F, Context, G = GenericOf<F, ReadAll<F, 'call'>[0]>> = G extends Generic
  ? [IsAny<Context>, IsFound<Context>, Context] extends [false, true, (...args: infer Passed extends List) => unknown]
    ? IfFits<Inferred<G, Passed, Range<[], true>>, Passed, F>
    : F
  : F;
// A predicate would be lost, and its erased form says as much.
type IfFits<S extends Signature, Passed extends List, F> = [S['returnType']] extends [boolean]
  ? F
  : ((...args: S['parameters']) => void) extends (...args: AndMore<Passed>) => void
    ? (...args: S['parameters']) => S['returnType']
    : F;

type AndMore<Passed extends List> = number extends Passed['length'] ? Passed : [...Passed, ...never[]];
