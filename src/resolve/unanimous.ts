// A call of a union is accepted only if every member accepts it. `never` would vanish among the other results.

/** The result for one member. */
export type OrRefused<Result> = [Result] extends [never] ? 'refused' : Result;

/** The results for all members, or `never` if one refused. */
export type UnlessRefused<Results> = 'refused' extends Results ? never : Results;
