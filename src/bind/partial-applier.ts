import type { WithinLimit } from '../core/limit.js';
import type { AsList, List } from '../core/list.js';
import type { AnyFunction, IsFound, IsUnion } from '../core/logic.js';
import type { SignaturesOf } from '../core/read.js';
import type { Remaining } from '../resolve/remaining.js';
import type { Bind } from './bind.js';
import type { LiteralArguments } from './literal-arguments.js';

/**
 * The type for your own one-line `partial(fn, ...args)`.
 *
 * An overloaded function keeps its overloads, as with `Bind`. A generic function is applied by the compiler itself
 * for up to four bound arguments, and as `Bind` applies it past that. Wrong arguments are an error at the call.
 *
 * @example
 * ```ts
 * import type { PartialApplier } from 'ts-overloads';
 *
 * const partial = ((fn: (...args: unknown[]) => unknown, ...bound: unknown[]) =>
 *   (...rest: unknown[]) => fn(...bound, ...rest)) as PartialApplier;
 *
 * declare function label<T>(value: T, tag: string): { value: T; tag: string };
 *
 * const labelled = partial(label, new Date())('today');
 * //=> { value: Date; tag: string }
 * ```
 */
export interface PartialApplier {
  // One signature: the compiler applies it. That takes a form for each count, as `[...Bound, ...Rest]` loses `Rest`.
  <Rest extends unknown[], Result, F = never>(
    fn: ((...rest: Rest) => Result) | Seen<F>,
    ...noMore: IfLone<F, []>
  ): (...rest: Rest) => Result;
  <A, Rest extends unknown[], Result, F = never>(
    fn: ((a: A, ...rest: Rest) => Result) | Seen<F>,
    a: A,
    ...noMore: IfLone<F, [0]>
  ): (...rest: Rest) => Result;
  <A, B, Rest extends unknown[], Result, F = never>(
    fn: ((a: A, b: B, ...rest: Rest) => Result) | Seen<F>,
    a: A,
    b: B,
    ...noMore: IfLone<F, [0, 0]>
  ): (...rest: Rest) => Result;
  <A, B, C, Rest extends unknown[], Result, F = never>(
    fn: ((a: A, b: B, c: C, ...rest: Rest) => Result) | Seen<F>,
    a: A,
    b: B,
    c: C,
    ...noMore: IfLone<F, [0, 0, 0]>
  ): (...rest: Rest) => Result;
  <A, B, C, D, Rest extends unknown[], Result, F = never>(
    fn: ((a: A, b: B, c: C, d: D, ...rest: Rest) => Result) | Seen<F>,
    a: A,
    b: B,
    c: C,
    d: D,
    ...noMore: IfLone<F, [0, 0, 0, 0]>
  ): (...rest: Rest) => Result;

  // Overloads. The first form gives a bound callback its contextual type.
  <F extends AnyFunction, const Args extends LiteralArguments, Callback extends NextCallback<F, Args>>(
    fn: F & IfBindable<F, [...Args, Callback]>,
    ...args: [...Args, Callback]
  ): Bind<F, [...Args, Callback]>;
  <F extends AnyFunction, const Args extends LiteralArguments>(
    fn: F,
    ...args: Args & IfBindable<F, Args>
  ): Bind<F, Args>;
}

// Infers `F` and adds nothing. The compiler applies a generic argument only if the parameter, less `undefined`, is
// one plain signature.
type Seen<F> = F extends undefined ? F : never;

// No further arguments if `F` is one signature with room for `Count`. Otherwise no call fits. `F` is `never` in the
// compiler's first pass, which skips generic functions.
type IfLone<F, Count> = [F] extends [never]
  ? []
  : ReadableSignatures<F> extends [{ parameters: infer Params }]
    ? [IsUnion<Params>, IsFound<Remaining<Params, Count, 'unchecked'>>] extends [false, true]
      ? []
      : [refused: never]
    : [refused: never];

type ReadableSignatures<F> = F extends WithinLimit<F> ? SignaturesOf<F> : [];

type IfBindable<F extends AnyFunction, Args extends List> =
  IsFound<Bind<F, Args>> extends true ? unknown : 'No overload takes these arguments';

type NextCallback<F, Args> = Extract<
  AsList<Remaining<ReadableSignatures<F>[number]['parameters'], Args>>[0],
  AnyFunction
>;
