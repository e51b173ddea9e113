/**
 * Its `type` reads differently at two stages. Once `Subject` is known it is `Stages['erased']`. Until then, it is
 * `Stages['compared']` on the `Side` of a comparison that is asked for, and the index signature of `Stages` on the other.
 *
 * It is an index into a mapped type whose keys wait for `Subject`. Worked out, that has only an index signature, which
 * gives `'erased'`. To compare it sooner, the compiler puts in the keys `'a'` and `'b'`, which give `'compared'` and
 * `Side`. It unites the two for a source, and intersects them for a target.
 *
 * `Again` is a second declaration of `Stages`: only an index into a union is simplified all the way.
 */
export interface Staged<Stages extends Table, Again extends Table, Subject, Side extends string> extends Indexed<
  Stages | Again,
  [BothKeys<StageNames<Subject, Side>>]
> {}

/** For a target, since `'compared' & string` is `'compared'`. */
export type AsTarget = string;
/** For a source, since `'compared' | never` is `'compared'`. */
export type AsSource = never;

type StageNames<Subject, Side> = {
  [Key in AnyKey<Subject>]: string extends Key ? 'erased' : Key extends 'a' ? 'compared' : Side;
};

/** `string`, but generic for as long as `Subject` is. */
export type AnyKey<Subject> = Subject | 0 extends unknown ? string : never;

// The compiler cannot check these keys where they are written. `any` in a constraint lets them through.
type Table = Record<string, any>;
type BothKeys<Names extends Table> = Names['a' | 'b'];

// An interface, since an alias would mention its type arguments once more.
interface Indexed<Stages extends Table, Key extends [any]> {
  type: Stages[Key[0]];
}

/** An index into a type mapped over `AnyKey`: the member for `'a'` while that waits, and then the one for `string`. */
export type AtAnyKey<Mapped extends Table> = Mapped['a'];
