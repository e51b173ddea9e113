import type { AsList, List } from '../../../basic/list.js';
import type { IsSame } from '../../../basic/logic.js';
import type { Next } from '../../../basic/next.generated.js';
import type { Signature, Signatures } from '../../../signature/signature.js';

/** The indexes of the signatures that read as `Wanted` does. */
export type ErasedAlike<All extends Signatures, Wanted extends Signature> = AsList<IndexesAlike<All, Wanted>>;

type IndexesAlike<
  All extends Signatures,
  Wanted extends Signature,
  Index extends number = 0,
  Found extends List = [],
> = Index extends All['length']
  ? Found
  : IndexesAlike<
      All,
      Wanted,
      Next[Index],
      IsSame<Look<All[Index]>, Look<Wanted>> extends true ? [...Found, Index] : Found
    >;

type Look<S extends Signature> = Signature<S['this'], S['parameters'], S['returnType']>;
