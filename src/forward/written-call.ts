import type { Prepared } from '#engine/call.js';
import type { IndexOrAny, List } from '../basic/list.js';
import type { AnyFunction, Fits, None } from '../basic/logic.js';
import type { FitsNow, IsResolved } from '../compiler/now.js';
import type { AsAttempt, Attempt, Extent, Failed } from '../resolve/attempt.js';
import type { Call, Resolution } from '../resolve/search.js';
import type { Signatures } from '../signature/signature.js';
import type { Narrowest, Written, WrittenList } from '../signature/written.js';
import type { Attempted } from './attempt.js';
import type { HasExcess } from './excess.js';

/**
 * The overload that a direct call would come to with these arguments, or `Failed`.
 *
 *     { (to: { id: number }): 1; (to: object): 2 }   and   the literal { id: 1, name: 'a' }   gives   the second
 */
export type ChosenForWritten<F, All extends Signatures, Args extends WrittenList, How extends Extent> = AsAttempt<
  Resolution<F, All, WrittenCall<F, Args, How>>
>;

interface WrittenCall<in out F, in out Args extends WrittenList, in out How extends Extent> extends Call {
  arguments: Args;
  extent: How;
  types: How | Args[number]['form'] extends 'whole' | 'typed' | 'primitive' ? Narrowest<Args> : None;
  result: Prepared<F, this['turn']['signature'], How> extends boolean
    ? Admitted<Attempted<F, this['turn']['signature'], Args, How>, Args, this['turn']['pass']>
    : Failed;
}

type Admitted<Tried extends Attempt, Args extends WrittenList, Mode> = Tried['rank'] extends 4
  ? Failed
  : false extends TakesPending<Args, Tried['signature']['parameters'], Mode>
    ? Failed
    : Mode extends 'lenient' | 'alone'
      ? Tried
      : HasExcess<Args, Tried['signature']['parameters']> extends true
        ? Failed
        : Tried;

type TakesPending<Args extends WrittenList, Params extends List, Mode> = 'pending' extends Args[number]['form']
  ? {
      [K in keyof Args]: Args[K] extends Written<never, 'pending'> ? MayHold<Params[IndexOrAny<K>], Mode> : true;
    }[number]
  : true;

// What is pending is most likely a callback, and else an object with one in it.
type MayHold<Parameter, Mode> =
  IsResolved<Parameter, Mode> extends false
    ? true
    : FitsNow<() => never, Parameter, Mode> extends true
      ? true
      : Fits<true, Parameter extends object ? (Mode extends 'strict' ? IsBareFunction<Parameter> : true) : false>;

// A callback has no properties, so it is no `BooleanConstructor`.
type IsBareFunction<T> = T extends AnyFunction ? FitsNow<keyof T, never, T> : false;
