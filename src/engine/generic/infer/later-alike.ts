import type { List } from '../../../basic/list.js';
import type { Overlaps } from '../../../basic/overlap.js';
import type { ReadAll } from '../../../signature/read.js';
import type { Signature } from '../../../signature/signature.js';
import type { IsTooLarge } from '../isolate/take-out.js';
import type { Loosened } from './loosened.js';

/**
 * The overloads of `F` after `S` that may take arguments which `Params` take too, as a union. It runs for each pair of
 * overloads, so past 64 it looks at literals and lengths alone, and finds more than there are.
 *
 *     the first of { (a: unknown[]): 1; (a: Date[]): 2; (a: Date, b: 1): 3 }   gives   the second
 */
export type LaterAlike<F, S extends Signature, Params extends List> = Overlapping<
  F,
  Candidates<Summary<F, ReadAll<F, 'call'>[number]>, keyof ReadAll<S['skip'], 'call'>, LiteralsOf<Params>>,
  Params,
  IsTooLarge<F>
>;

/** What is compared of an overload, worked out once. A later overload has fewer `followers`. */
interface Summarized<S = Signature, Literals = unknown, Followers = string> {
  signature: S;
  literals: Literals;
  followers: Followers;
}
type Summary<F, S> = S extends Signature
  ? Summarized<S, LiteralsOf<Loosened<F, S>['parameters']>, `${ReadAll<S['skip'], 'call'>['length']}`>
  : never;

// The intersection of two of these is `never` if their lengths differ, or their literals at some position.
type LiteralsOf<Params> = Params extends List
  ? { [K in keyof Params & (`${number}` | 'length') as Params[K] extends string | number ? K : never]: Params[K] }
  : never;

type Candidates<Other extends Summarized<unknown>, Fewer, Literals> = Other extends unknown
  ? Other['followers'] extends Fewer
    ? [Other['literals'] & Literals] extends [never]
      ? never
      : Other['signature']
    : never
  : never;

type Overlapping<F, Other, Params, IsAssumed> = IsAssumed extends true
  ? Other
  : Other extends Signature
    ? Overlaps<Loosened<F, Other>['parameters'], Params> extends true
      ? Other
      : never
    : never;
