import type { SignaturesOf } from '../../src/signature/read.js';
import type { GenericOf } from '../../src/engine/generic/isolate/generic-of.js';

// The example that the README of each folder in src/engine/generic follows.

export interface Row {
  id: number;
  name: string;
}

export interface Get {
  <T, K extends keyof T>(from: T, key: K): T[K];
  <T>(from: T[]): T;
}

export type ErasedGet = SignaturesOf<Get>[0];

/** The first overload, taken out. */
export type GenericGet = GenericOf<Get, ErasedGet>;
