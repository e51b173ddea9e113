/** A constraint for an `infer` parameter. Everything fits it, and one that nothing decides becomes it. */
export type Undecided = {} | null | undefined | void | UndecidedMark;

interface UndecidedMark {
  'ts-overloads:undecided': true;
}
