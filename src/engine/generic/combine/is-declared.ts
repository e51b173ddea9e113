import type { Kind, ReadAll } from '../../../signature/read.js';

/** Whether `F` declares a signature identical to `Candidate`. An intersection then drops that one. */
export type IsDeclared<F, Candidate, Of extends Kind = 'call'> = [Candidate] extends [never]
  ? false
  : ReadAll<F & Candidate, Of>['length'] extends ReadAll<F & Nothing, Of>['length']
    ? true
    : false;

// It makes an intersection, which drops the repeats within `F` as well.
interface Nothing {
  'ts-overloads:nothing'?: never;
}
