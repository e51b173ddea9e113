export type * from './plain.js';

// These have no meaning without generics, or are too large to inline.
export type { DeclaredOverload } from './engine/generic/rebuild/declared-overload.js';
export type { DeclaredOverloadsOf } from './inspect/declared-overloads-of.js';
export type { Instantiate } from './resolve/instantiate.js';
export type { Invoker } from './forward/invoker.js';
export type { PartialApplier } from './forward/partial-applier.js';
export type { LoosenedOverloads } from './safety/loosened-overloads.js';
