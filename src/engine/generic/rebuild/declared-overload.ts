import type { AnyFunction, IsFound, OrElse } from '../../../basic/logic.js';
import type { Next } from '../../../basic/next.generated.js';
import type { HiddenObject, When } from '../../../compiler/hold-back.js';
import type { Members } from '../../../compiler/inheriting.js';
import type { Cleared, FitsNow, IsSameNow } from '../../../compiler/now.js';
import type { ReadAll } from '../../../signature/read.js';
import type { Rewrite, Rewritten } from '../../../signature/rewrite.js';
import type { Signature, Signatures } from '../../../signature/signature.js';
import type { ForAll, HasGenericRest } from '../apply/apply.js';
import type { Generic } from '../combine/generic.js';
import type { AsDeclared } from './in-place.js';
import type { GenericOf } from '../isolate/generic-of.js';
import type { IsSameGap } from '../isolate/take-out.js';
import type { AreAllProved, ConstraintsOf } from '../type-parameters/constraints.js';
import type { MayDiffer, WouldOvertake } from './fidelity.js';
import type { ReadResult } from './generalize.js';
import type { WithAdded, WithResultOf } from './in-place.js';

/**
 * One generic overload with the very type parameters that it declares: names, `const`, defaults and documentation.
 * `Index` is its place in `OverloadsOf<F>`. With `Like`, a signature with the same type parameters, it has that result.
 * With `Added` its parameters are narrowed by those of that function, and its result may be that function's too.
 *
 * You need not write it. `Asyncify`, `SetReturnType`, `MapOverloads` and `DeclaredOverloadsOf` give it where an ordinary
 * function type would lose something, and it is public so that a declaration file can name it. It has no signature if
 * the overload cannot be kept so.
 *
 * @example
 * ```ts
 * import type { Asyncify, DeclaredOverload } from 'ts-overloads';
 *
 * declare const load: Asyncify<<Data = any, Reply = { data: Data }>(url: string) => Reply>;
 *
 * const reply = load<Date>('/');
 * //=> Promise<{ data: Date }>
 *
 * declare const second: DeclaredOverload<{ (): null; <const Value>(value: Value): Value[] }, 1>;
 *
 * const values = second([1]);
 * //=> (readonly [1])[]
 * ```
 */
export interface DeclaredOverload<
  out F extends AnyFunction,
  out Index extends number,
  out Like extends AnyFunction = never,
  out Added extends AnyFunction = never,
> extends Members<HiddenObject<F, OrElse<Held<F, ReadAll<F, 'call'>[Index], Like, Added>, {}>>> {}

type Held<F extends object, S, Like extends object, Added> = S extends Signature
  ? FitsNow<Added, never, F> extends false
    ? WithAdded<AsDeclared<F, S>, GenericOf<F, S>, Added>
    : FitsNow<Like, never, Like> extends true
      ? AsDeclared<F, S>
      : Changed<AsDeclared<F, S>, GenericOf<F, S>, Like>
  : never;
type Changed<Lone extends object, G, Like extends object> = G extends Generic ? WithResultOf<Lone, G, Like> : never;

/** The overload `S` of `F` as it is declared, or `never`. */
export type Untouched<F, S extends Signature> = F extends AnyFunction
  ? [ReadAll<F, 'call'>['length'], keyof F, ReadAll<F, 'construct'>] extends [1, never, []]
    ? F
    : IsFound<AsDeclared<F, S>> extends true
      ? DeclaredOverload<F, IndexOf<ReadAll<F, 'call'>, S>>
      : never
  : never;

/** `Rebuilt`, the rewrite of `G`, on the declared type parameters if it has lost something of them and that can be done. */
export type OnOwnTypeParameters<F, S extends Signature, G extends Generic, How extends Rewrite, Rebuilt> = [
  F,
  Rebuilt,
] extends [infer Source extends AnyFunction, infer Like extends AnyFunction]
  ? IsFound<Like> extends false
    ? never
    : FitsNow<IsWorthHolding<G, How>, true, G> extends true
      ? WouldOvertake<S, ReadAll<F, 'call'>[number], G> extends true
        ? Rebuilt
        : IfErasesAlike<When<G, DeclaredOverload<Source, IndexOf<ReadAll<F, 'call'>, S>, Like>>, G, Like>
      : Rebuilt
  : Rebuilt;

// Combining can only narrow parameters, and flattens a generic rest parameter.
type IsWorthHolding<G extends Generic, How extends Rewrite> = [MayDiffer<G>, AreAllProved<ConstraintsOf<G>>] extends [
  true,
  true,
]
  ? HasGenericRest<G> extends true
    ? false
    : Cleared<When<G, <Scratch>() => KeepsInputs<ForAll<G, Scratch>, How>>>
  : false;
type KeepsInputs<
  S extends Signature,
  How extends Rewrite,
  Result extends Signature = ReadResult<Rewritten<How, S, never>, S>,
> = IsSameNow<[S['this'], S['parameters']], [Result['this'], Result['parameters']], S>;

// The check by another route, which also finds a result that was not replaced.
type IfErasesAlike<Holder extends object, G extends Generic, Like extends object> =
  ReadAll<Holder, 'call'> extends [infer Ours extends Signature]
    ? IsSameNow<Ours['returnType'], ReadAll<Like, 'call'>[0]['returnType'], G> extends true
      ? Holder
      : Like
    : Like;

export type IndexOf<All extends Signatures, S extends Signature, Index extends number = 0> = Index extends All['length']
  ? never
  : IsSameGap<All[Index]['skip'], S['skip']> extends true
    ? Index
    : IndexOf<All, S, Next[Index]>;
