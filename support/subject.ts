/** An error, at a line that counts from 0. */
export interface Problem {
  line: number;
  code: number;
  message: string;
}

/** One source text, compiled in memory against src/. This much is asked of it alike on TypeScript 5.9 and 7.1. */
export abstract class Subject<Type> {
  constructor(readonly source: string) {}

  abstract problems(): Problem[];

  /** The line of a top-level declaration. */
  abstract lineOf(name: string): number;

  /** The type of a top-level declaration. */
  abstract type(name: string): Type;

  /** The type of the expression that a top-level function ends by returning. */
  abstract returned(name: string): Type;

  abstract elements(tuple: Type): readonly Type[];

  abstract print(type: Type): string;

  abstract isAssignable(source: Type, target: Type): boolean;

  /** Whether two types are one, or print alike and are assignable both ways. */
  isSame(a: Type, b: Type): boolean {
    return a === b || (this.isAssignable(a, b) && this.isAssignable(b, a) && this.print(a) === this.print(b));
  }

  /** Frees what the garbage collector cannot. */
  close(): void {}
}
