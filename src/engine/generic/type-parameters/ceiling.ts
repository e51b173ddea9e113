import type { List } from '../../../basic/list.js';
import type { AnyFunction, Fits, IsAny, IsFound, None } from '../../../basic/logic.js';
import type { Evaluate, TypeFunction } from '../../../compiler/type-function.js';
import type { Mark } from '../apply/type-arguments.js';
import type { AssignableTo, Resolved } from './constraint-test.js';
import type { TakingMore } from './taking-more.js';

/**
 * For a constraint that could not be proved: a type that takes every argument which the constraint does. `Question`
 * tests the type parameter, and `Erased` is what erasure made of the constraint.
 *
 * Where `Erased` may be too narrow it still stays in the union, since it tells the compiler which literals and tuples
 * to keep, and gives a callback its context. Nothing can be proved of a constraint that passes even for a `Mark`.
 *
 *     K extends keyof T | 'none'   gives   PropertyKey
 */
export type CeilingFor<Question extends TypeFunction, Erased> =
  Evaluate<Question, AssignableTo<Mark<0>>> extends true
    ? Untested<Erased>
    : IsAny<Erased> extends true
      ? FirstProvedCeiling<Question, Keys, Untested<Erased>>
      : unknown extends Erased
        ? FirstProvedCeiling<Question, Keys, unknown>
        : IsCeiling<Question, Erased> extends true
          ? WithOpenCallbacks<Erased, 'same result'>
          : FirstProvedCeiling<Question, Keys, None> extends None
            ? WithContextKept<Erased> | FirstProvedCeiling<Question, Objects, Untested<never>>
            : FirstProvedCeiling<Question, Keys, None>;

/** The same with few tests: it finds only that no primitive is taken. */
export type QuickCeilingFor<Question extends TypeFunction, Erased> = unknown extends Erased
  ? Untested<Erased>
  : [IsFound<Erased>, Erased] extends [true, object]
    ? Evaluate<Question, AssignableTo<Mark<0>>> extends true
      ? Untested<Erased>
      : WithContextKept<Erased> | FirstProvedCeiling<Question, [object], Untested<never>>
    : Untested<Erased>;

// A ceiling that needs no proof. The tests around these unions keep their names out of a hover.
type Untested<Erased> = unknown extends Erased
  ? ((...args: any[]) => any) | {} | null | undefined | void
  : WithContextKept<Erased> | {} | null | undefined | void;
type WithContextKept<Erased> = Erased extends readonly []
  ? Erased | readonly ('' | 0)[]
  : WithOpenCallbacks<Erased, 'any result'>;

type Keys = [string, PropertyKey];
type Objects = [readonly PropertyKey[], readonly unknown[], object];

type FirstProvedCeiling<Question extends TypeFunction, Ceilings, Fallback> = Ceilings extends [
  infer First,
  ...infer Others,
]
  ? Evaluate<Question, AssignableTo<First>> extends true
    ? First
    : FirstProvedCeiling<Question, Others, Fallback>
  : Fallback;

// A type that waits passes for what it gives on the constraints, which need not cover what it gives on other types.
//
// The compiler lets `Record<K, number>` pass for an index signature, though an interface fits only the first. Having
// no keys yet, it also passes for an index signature of `never`, which a declared one does not.
type IsCeiling<Question extends TypeFunction, Erased> = false extends
  Evaluate<Question, Resolved> | Evaluate<Question, AssignableTo<Erased>>
  ? false
  : true extends HasIndexSignature<Erased, []>
    ? Fits<Evaluate<Question, AssignableTo<Record<number, never>>>, false>
    : true extends HasIndexSignature<Erased, [0, 0]>
      ? false
      : true;

type HasIndexSignature<T, Depth> = unknown extends T
  ? false
  : T extends AnyFunction
    ? false
    : T extends List
      ? HasIndexSignatureWithin<T[number], Depth>
      : T extends object
        ? string extends keyof T
          ? true
          : HasIndexSignatureWithin<T[keyof T], Depth>
        : false;
type HasIndexSignatureWithin<T, Depth> = Depth extends [0, ...infer Less] ? HasIndexSignature<T, Less> : false;

// What a callback is passed depends on the other type arguments, so the erased parameters could refuse its body.
type WithOpenCallbacks<T, Result> = T extends (...args: never) => infer Return
  ? IsFound<keyof T> extends true
    ? T
    : (...args: any[]) => Result extends 'same result' ? TakingMore<Return> : any
  : TakingMore<T>;
