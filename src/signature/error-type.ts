import type { AsSignatures, Signatures, WithParameters } from './signature.js';

/**
 * The signatures, with `unknown` in the place of the compiler's error type.
 *
 * Reading spreads a rest parameter into a list. For one that no list fits, such as `[1] & [1, 2]`, the compiler puts in
 * its error type without a word. That shows as `any`, and turns every conditional type that tests it into itself.
 */
export type WithoutErrors<All extends Signatures> =
  IsTheErrorType<All[number]['parameters'][number], All> extends true
    ? AsSignatures<{ [K in keyof All]: WithParameters<All[K], EachWithoutError<All[K]['parameters']>> }>
    : All;

type EachWithoutError<Params> = {
  [K in keyof Params]: IsTheErrorType<Params[K], K> extends true ? unknown : Params[K];
};

// Only the error type makes this conditional type give something other than 0. It also survives a union with `unknown`,
// which swallows a type parameter that the test would wait for.
type IsTheErrorType<T, Known> = [0 extends T | (Known extends unknown ? unknown : never) ? 0 : 0] extends [1]
  ? true
  : false;
