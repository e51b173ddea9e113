import type { TooMany } from '../core/limit.js';

// A call of a union is accepted only if every member accepts it. `never` would vanish among the other results.

/** The result for one member. */
export type OrRefused<Result> = [Result] extends [never] ? 'refused' : Result;

/** The results for all members, which are of the type `Expected`, or `never` if one refused. */
export type Unanimous<Results, Expected> = 'refused' extends Results
  ? never
  : [Results] extends [infer All extends Expected]
    ? All
    : TooMany<Results>;

/** The same, for a caller that does not need their type while they wait. */
export type UnlessRefused<Results> = 'refused' extends Results ? never : Results;
