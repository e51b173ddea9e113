/**
 * Its `type` has more than one face. Once `Subject` is known it is `Faces['erased']`. Until then it is `Faces['shown']`
 * on one side of a comparison, and the index signature of `Faces` on the other.
 *
 * The compiler simplifies an index into a generic mapped type by putting in each key. For the source of a comparison,
 * and for a constraint, it unites the results. For the target it intersects them. Evaluated, the mapped type has only
 * an index signature. `Again` must leave `'shown'` as it is: only an index into a union is simplified twice.
 */
export interface Faced<Faces extends Table, Again extends Table, Subject, Side extends string> extends Indexed<
  Faces | Again,
  [BothKeys<FaceNames<Subject, Side>>]
> {}

/** The values for `Side`. Each is what `'shown'` survives being combined with. */
export type AsTarget = string;
export type AsSource = never;

type FaceNames<Subject, Side> = {
  [Key in AnyKey<Subject>]: string extends Key ? 'erased' : Key extends 'a' ? 'shown' : Side;
};

/** `string`, but generic for as long as `Subject` is. */
export type AnyKey<Subject> = (keyof Subject & string) | string;

// The compiler cannot check these keys where they are written. `any` in a constraint lets them through.
type Table = Record<string, any>;
type BothKeys<Names extends Table> = Names['a' | 'b'];

// An interface, since an alias would mention its type arguments once more.
interface Indexed<Faces extends Table, Key extends [any]> {
  type: Faces[Key[0]];
}
