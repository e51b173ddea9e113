import type { Inheriting, Seal } from '../compiler/inheriting.js';

/**
 * Something to infer into. The compiler lines signatures up from the end, so `Slots` meet the signatures that stand
 * before the last `Skip`-many.
 */
export interface Window<Slots extends object, Skip extends object> extends Inheriting<Slots, Skip> {}

/** A template, since inferring into one never opens up the return types of the user's signatures. */
export type StartMark<Text extends string> = `ts-overloads:${Text}`;

/** A signature that no real function has. Reading stops at it. */
export interface Start {
  (): StartMark<'start'>;
  new (): StartMark<'start'>;
}

interface WithStart<F extends object> extends Inheriting<Start, F | Seal> {}

/** `F` with `Start` before its first signature. It is a conditional type so that it waits while `F` is generic. */
export type FromStart<F> = [F] extends [object] ? WithStart<F> : Start;
