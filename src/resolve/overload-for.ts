import type { TooMany } from '../core/limit.js';
import type { List } from '../core/list.js';
import type { AnyFunction } from '../core/logic.js';
import type { AsFunction } from '../core/rebuild.js';
import type { AppliedFunction } from '../generics/overload.js';
import type { Choice, Choices } from './choose.js';

/**
 * The overload that a call with these arguments resolves to, or `never` if the call is refused.
 *
 * It follows the compiler: overloads with a literal parameter go first, and a match by subtype beats a match by
 * assignability. A generic overload is applied to the arguments.
 *
 * @example
 * ```ts
 * import type { OverloadFor } from 'ts-overloads';
 *
 * declare function read(path: string, encoding: 'utf8'): string;
 * declare function read(path: string): Uint8Array;
 *
 * type ReadText = OverloadFor<typeof read, [string, 'utf8']>;
 * //=> (path: string, encoding: 'utf8') => string
 * ```
 */
export type OverloadFor<F extends AnyFunction, Args extends List> = [F, Args[number]] extends [unknown, unknown]
  ? Chosen<Choices<F, Args>>
  : never;

type Chosen<Found> = Found extends Choice
  ? AsFunction<AppliedFunction<Found['callee'], Found['signature']>>
  : TooMany<Found>;
