import type { Fits } from '../core/logic.js';
import type { SignaturesOf } from '../core/read.js';
import type { Signature } from '../core/signature.js';
import type { Generic, GenericOf, Origin } from '../generics/classify.js';

// A direct call types each argument by the parameter that it is for. A function that passes arguments on has to infer
// them first, and no one way of doing that suits every callee. So it has a series of signatures, each with a guard:
//
// 1. One plain signature: the compiler does it all.
// 2. Signatures that give callbacks their contextual types, and then give way (context.ts).
// 3. `plain`: with every literal kept, if that leads to a plain overload.
// 4. `widened`: with no literal kept, for a generic callee that has no use for one.
// 5. `shallow`: with literals kept outside arrays and objects, for any other generic callee.
// 6. `literal`: with every literal kept, for whatever is left.

export type Mode = 'plain' | 'widened' | 'shallow' | 'literal';

/** The modes that may be used for arguments that lead to these signatures of `F`. */
export type ModesFor<F, S> = [S] extends [never]
  ? never
  : true extends WasGeneric<S>
    ? 'shallow' | 'literal' | (true extends KeepsLiterals<F, SignaturesOf<F>[number]> ? never : 'widened')
    : 'plain' | 'literal';

type WasGeneric<S> = S extends Signature ? Fits<S['origin'], Origin> : never;

// A call keeps a literal for a constraint, and for a type parameter that is the whole result.
type KeepsLiterals<F, S> = S extends Signature
  ? GenericOf<F, S> extends infer G extends Generic
    ? G['constrained'] | ReturnsArgument<S>
    : never
  : never;
type ReturnsArgument<S extends Signature> = unknown extends S['returnType'] ? Fits<S['parameters'], [unknown?]> : false;

/** `unknown` if `Wanted` is among the modes, else `never`. While they wait, nothing is assignable to it. */
export type IfMode<Modes, Wanted extends Mode> = [Modes] extends [infer Known]
  ? Wanted extends Known
    ? unknown
    : never
  : never;
