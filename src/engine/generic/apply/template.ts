import type { List, Picked, Repeat } from '../../../basic/list.js';
import type { DropNow } from '../../../compiler/list-now.js';
import type { Signature } from '../../../signature/signature.js';
import type { Generic } from '../combine/generic.js';
import type { Applied } from './apply.js';
import type { OrFrom } from './type-arguments.js';

/**
 * A part of the signature, with `infer` parameters for its type arguments. `Part` is `'whole'` or a `Range`.
 *
 *     <T>(items: T[]) => T   and   [infer A]   gives   (call: (items: A[]) => void) => void
 */
export type Template<G extends Generic, TypeArgs extends List, Part> = Part extends Range
  ? Arguments<
      [
        DropNow<
          InRange<
            Applied<G, Part['known'] extends List ? OrFrom<Part['known'], TypeArgs> : TypeArgs>['parameters'],
            G,
            Part['rest']
          >,
          Part['skipped'],
          G
        >,
      ]
    >
  : Whole<Applied<G, TypeArgs>>;

/** The parameters after as many as `Skipped` is long, with or without the rest parameter. */
export interface Range<Skipped extends List = List, Rest extends boolean = boolean, Known = unknown> {
  skipped: Skipped;
  rest: Rest;
  /** What an earlier pass has decided, if there was one. */
  known: Known;
}
type InRange<Params extends List, G extends Generic, Rest> = Rest extends true
  ? Params
  : Picked<Repeat<0, G['length']>, Params>;

export type Whole<S extends Signature> = [S['this'], S['parameters'], S['returnType']];

/** Parameters, since those are matched one by one as in a call. Of a callback, to undo their contravariance. */
type Arguments<Args extends [any]> = (call: (...args: Args[0]) => void) => void;
