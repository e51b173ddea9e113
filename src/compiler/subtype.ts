/**
 * The compiler's subtype relation, which is stricter than `extends`: `any` is a subtype of `any` and `unknown` only,
 * and an optional property of the target must exist in the source.
 *
 * Given two candidates in parameter position, inference takes the second only if it is a subtype of the first. The
 * `true` and `boolean` make the comparison fail when it takes the first.
 */
export type IsSubtype<Source, Target> =
  CommonSubtype<Source, Target> extends (first: Offer<[Target, boolean]>, second: Offer<[Source, true]>) => void
    ? true
    : false;

// Conditional, so that the comparison waits while either type is generic.
type CommonSubtype<Source, Target> = [Source] extends [Target] ? Inferring : unknown;
type Inferring = <T>(first: Sink<T, boolean>, second: Sink<T, boolean>) => void;
type Offer<T> = Sink<T, true>;

// The marks keep these one-way without `strictFunctionTypes`, where parameters are compared both ways.
export interface Sink<in T, out Direction> {
  take: (value: T) => Direction;
}
