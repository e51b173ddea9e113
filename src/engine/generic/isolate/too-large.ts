import type { Fits, IsFound } from '../../../basic/logic.js';
import type { Kind, ReadAll } from '../../../signature/read.js';
import type { Signature } from '../../../signature/signature.js';

/** Whether the overloads of `F` are erased without a try, since comparing each with each would cost too much. */
export type IsTooLarge<F, Of extends Kind = 'call'> = Fits<'64', keyof ReadAll<F, Of>>;

/** Whether `F` has an overload for each number of arguments up to ten, as a `pipe` or a chain of handlers has. */
export type IsLadder<F, Of extends Kind> = '9' extends keyof ReadAll<F, Of>
  ? IsFound<WithTenParameters<ReadAll<F, Of>[number]>>
  : false;

type WithTenParameters<S> = S extends Signature
  ? S['parameters']['length'] extends 10
    ? ReadAll<S['skip'], 'call'>['length']
    : never
  : never;
