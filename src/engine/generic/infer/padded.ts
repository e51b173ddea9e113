import type { AsList, Fill, List } from '../../../basic/list.js';
import type { DropNow, TakeNow } from '../../../compiler/list-now.js';
import type { FitsNow } from '../../../compiler/now.js';
import type { Signature } from '../../../signature/signature.js';
import type { Applied } from '../apply/apply.js';
import type { Deciding } from '../apply/type-arguments.js';
import type { Origin } from '../combine/generic.js';

// Only a whole call can be checked, so the arguments that are not bound yet get fillers.

/** The arguments, with `Filler` for each of the others. */
export type PaddedWith<Args extends List, Skipped extends List, Filler> = number extends Args['length']
  ? [...Fill<Skipped, Filler>, ...Args]
  : [...Fill<Skipped, Filler>, ...Args, ...Filler[]];

/** The arguments, with the others from the same places in `Fillers`. */
export type PaddedFrom<Fillers, Args extends List, Skipped extends List> = [
  ...AsList<TakeNow<Fillers, Skipped, Fillers>>,
  ...Args,
  ...(number extends Args['length'] ? [] : AsList<DropNow<Fillers, [...Skipped, ...Args], Fillers>>),
];

/**
 * Arguments that make `any` of each type parameter that the applied signature `S` leaves open.
 *
 *     <T, K extends keyof T>(key: K, rows: T[]) => void   with T open   gives   [any, any[]]
 */
export type ArgumentsWithAny<S extends Signature> = ObjectsOrAny<ParametersWith<S, any>>;
type ObjectsOrAny<Params> = {
  [K in keyof Params]: FitsNow<Params[K], object | null | undefined, K> extends true ? Params[K] : any;
};

/** The parameters of the applied signature `S`, with `Open` for each type parameter that it leaves open. */
export type ParametersWith<S extends Signature, Open> =
  S['origin'] extends Origin<infer G, infer Decided>
    ? Applied<G, AsList<Deciding<Decided, Open>>>['parameters']
    : never;
