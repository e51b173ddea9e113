import type { IsOverloaded } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { HasGenerics } from '../generics/classify.js';
import type { Verdict } from './verdict.js';

/** `unknown` if `F` is one plain signature, and while `F` waits. It does not ask for a return type. */
export type IfOnePlain<F> = Verdict<IsOnePlain<F>, unknown, never>;

type IsOnePlain<F> = false extends (
  F extends unknown ? ([IsOverloaded<F>, HasGenerics<F>] extends [false, false] ? true : false) : never
)
  ? false
  : true;

/** A signature to infer into. For a bare function type, the compiler would apply a generic argument and hide it. */
export interface Plain<Args extends List, Result> {
  (...args: Args): Result;
  length: number;
}
